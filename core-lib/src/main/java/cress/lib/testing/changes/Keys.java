package cress.lib.testing.changes;

import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.inputs.World;
import cress.compiler.loader.Session;
import cress.compiler.source.Precompiled;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.InputKind;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns inputs into keys. A var's value, metadata and code are one key, of the kind {@code CODE}, as a class is. {@code META}
 * adds a var's line. Of a namespace, {@code ALIASES} stands for all that it has from elsewhere. {@code SETTINGS} stands for
 * the standard library and the JVM.
 */
final class Keys {
    final Key platform;

    private final Session session;
    private final Ledger ledger;

    private final Map<String, Boolean> bundled = new HashMap<>();
    private final long startedAt = System.currentTimeMillis();

    Keys(Session session, Ledger ledger) {
        this.session = session;
        this.ledger = ledger;
        this.platform = ledger.key(InputKind.SETTINGS, "");
    }

    private boolean isBundled(String namespace) {
        if (!namespace.startsWith("clojure.") && !namespace.startsWith("cress.")) {
            return false;
        }
        if (!bundled.containsKey(namespace)) {
            bundled.put(namespace, Precompiled.bundled(Names.pathOf(namespace)) != null);
        }
        return bundled.getOrDefault(namespace, false);
    }

    /** Returns the key of the references that a form has made. */
    Key stateOf(Activity form) {
        return ledger.key(InputKind.VALUE, form.file.key + " " + Long.toHexString(form.id));
    }

    Key provided(Var var) {
        return isBundled(String.valueOf(var.ns)) ? platform : ledger.key(InputKind.CODE, Input.nameOf(var));
    }

    /** Returns the key of a class, or of a part of a namespace. */
    Key provided(InputKind part, String name) {
        if (part == InputKind.CLASS) {
            return ledger.key(InputKind.CODE, name);
        }
        return isBundled(name) && part != InputKind.NAMESPACE
                ? platform
                : ledger.key(part == InputKind.NAMES ? InputKind.ALIASES : part, name);
    }

    long shapeOf(Set<Key> provided) {
        long shape = 0;
        for (Key key : provided) {
            if (key.kind == InputKind.CODE) {
                shape += session.world.hashOf(key.name.indexOf('/') < 0 ? InputKind.CLASS : InputKind.NAME, key.name);
            }
        }
        return shape;
    }

    /** A form that is not in its file's own namespace is compiled among the names that another file gave it. */
    void addContext(Activity form) {
        String namespace = CoreVars.currentNamespace().toString();
        if (!Names.pathOf(namespace).equals(form.file.key)) {
            form.needs.add(ledger.key(InputKind.ALIASES, namespace));
        }
    }

    void addEdges(Node node, Activity form) {
        List<String> uses = node.uses();
        for (String name : uses) {
            addCode(name, form.uses);
        }
        List<List<Input>> details = node.inputs.isEmpty() ? List.of() : node.details();
        for (int i = 0; i < details.size(); i++) {
            for (Input input : details.get(i).isEmpty() ? List.of(node.inputs.get(i)) : details.get(i)) {
                boolean isShape = input.kind() == InputKind.NAME || input.kind() == InputKind.CLASS;
                if (input.kind() == InputKind.LIBRARY) {
                    form.requires.add(Names.pathOf(input.name()));
                } else if (!isShape || !uses.contains(input.name())) {
                    addRead(input.kind(), input.name(), false, form.needs);
                }
            }
        }
    }

    private void addCode(String name, Collection<Key> found) {
        if (name.indexOf('/') < 0 || !isBundled(World.namespaceOf(name))) {
            found.add(ledger.key(InputKind.CODE, name));
        }
    }

    /** @param mayBeOwn whether the reader has written files */
    void addRead(InputKind kind, String name, boolean mayBeOwn, Collection<Key> found) {
        switch (kind) {
            case CODE, VALUE, BOUND, CLASS -> addCode(name, found);
            case NAME -> addName(name, found);
            case META -> {
                if (!isBundled(name.indexOf('/') < 0 ? name : World.namespaceOf(name))) {
                    found.add(ledger.key(kind, name));
                }
            }
            case NAMESPACE, ALIASES, NAMES -> {
                if (!isBundled(name)) {
                    found.add(ledger.key(kind, name));
                    found.add(ledger.key(kind == InputKind.NAMES ? InputKind.ALIASES : kind, name));
                }
            }
            case NAMESPACES, LIBRARIES -> found.add(ledger.key(InputKind.NAMESPACES, ""));
            // A spec is in spec's registry, which this function reads.
            case SPEC -> addCode("clojure.spec.alpha/get-spec", found);
            case SOURCE -> {
                FileRecord file = ledger.file(name);
                if (file.isStale) {
                    file.sourceHash = session.world.hashOf(kind, name);
                }
                if (file.isStale && file.sourceHash == Input.ABSENT) {
                    file.isStale = false;
                    file.forms = List.of();
                }
            }
            case FILE, ATTRIBUTES -> {
                if (!isCovered(new File(name), mayBeOwn)) {
                    found.add(outside(kind, name));
                }
            }
            case RESOURCE, ENVIRONMENT, OUTSIDE -> found.add(outside(kind, name));
            // The rest are the platform's, or the class path's, or come with one of the above.
            default -> {}
        }
    }

    private void addName(String name, Collection<Key> found) {
        String namespace = World.namespaceOf(name);
        if (isBundled(namespace)) {
            return;
        }
        found.add(ledger.key(InputKind.CODE, name));
        Object target = World.mapping(name);
        if (!(target instanceof Var var && String.valueOf(var.ns).equals(namespace))) {
            found.add(ledger.key(InputKind.ALIASES, namespace));
        }
        if (target instanceof Var var) {
            addCode(Input.nameOf(var), found);
        } else if (target instanceof Class<?> type && Classes.generated(type.getName()) != null) {
            addCode(type.getName(), found);
        }
    }

    /** A jar of the class path counts for all tests, and a temporary file that the reader has made counts for none. */
    private boolean isCovered(File file, boolean mayBeOwn) {
        Path path = file.toPath().toAbsolutePath().normalize();
        for (File root : file.getName().endsWith(".jar") ? session.roots() : List.<File>of()) {
            if (root.toPath().toAbsolutePath().normalize().equals(path)) {
                return true;
            }
        }
        return mayBeOwn
                && path.startsWith(System.getProperty("java.io.tmpdir"))
                && !path.startsWith(Path.of("").toAbsolutePath())
                && file.lastModified() > startedAt;
    }

    /** One that has had two values in a run counts as changed in the next. */
    private Key outside(InputKind kind, String name) {
        boolean isKnown = ledger.find(kind, name) != null;
        Key key = ledger.key(kind, name);
        long hash = key.hash == Input.UNKNOWN ? Input.UNKNOWN : session.world.hashOf(kind, name);
        ledger.isChanged |= key.hash != hash;
        key.hash = isKnown && key.hash != hash ? Input.UNKNOWN : hash;
        return key;
    }
}
