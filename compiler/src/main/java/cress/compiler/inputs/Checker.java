package cress.compiler.inputs;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.graph.Input;
import cress.compiler.source.LoadedFile;
import cress.lang.AReference;
import cress.lang.IPersistentMap;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.environment.InputKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The world as the load of one file sees it. What is slow to hash is hashed once, until some code runs. */
public final class Checker {
    final World world;
    final LoadedFile file;

    /** The Java classes that the file is compiled against. */
    private final Map<Class<?>, Input> classFiles = new LinkedHashMap<>();

    /** The file's stored classes share a class loader, in which a name has one meaning. */
    private final Map<String, ClassLoader> generated = new HashMap<>();

    private final Map<@Nullable Object, ValueHash> fixedValues = new IdentityHashMap<>();
    private final Map<@Nullable Object, ValueHash> changeableValues = new IdentityHashMap<>();
    private final Map<Input, Long> slowInputs = new HashMap<>();
    private final Set<String> linkedNamespaces = new HashSet<>();
    private final int initialClassPath;
    private int linkedAt;

    public Checker(World world, LoadedFile file) {
        this.world = world;
        this.file = file;
        this.initialClassPath = world.sources.size();
    }

    Input now(InputKind kind, String name) {
        return new Input(kind, name, hashOf(kind, name));
    }

    public boolean holds(Input input) {
        return input.hash() != Input.UNKNOWN && hashOf(input.kind(), input.name()) == input.hash();
    }

    private long hashOf(InputKind kind, String name) {
        if (kind == InputKind.VALUE || kind == InputKind.META) {
            return kind == InputKind.VALUE ? valueOf(name) : metaOf(name);
        }
        if (kind != InputKind.FILE && kind != InputKind.RESOURCE && kind != InputKind.SPEC) {
            return world.hashOf(kind, name);
        }
        Input key = new Input(kind, name, 0);
        Long hash = slowInputs.get(key);
        if (hash == null) {
            hash = world.hashOf(kind, name);
            slowInputs.put(key, hash);
        }
        return hash;
    }

    // A form's own def interns a var before its macros run. Such a var counts as the absent one that a replay finds.
    private long valueOf(String name) {
        return World.mapping(name) instanceof Var var && var.isBound()
                ? hashOf(var.deref()).result()
                : Input.ABSENT;
    }

    private long metaOf(String name) {
        Object owner = name.indexOf('/') < 0 ? NameInternals.find(name) : World.mapping(name);
        IPersistentMap meta = owner instanceof AReference reference ? reference.meta() : null;
        boolean onlyNamed = owner instanceof Var && RT.count(meta) <= 2;
        return owner == null || onlyNamed ? Input.ABSENT : hashOf(meta).result();
    }

    ValueHash hashOf(@Nullable Object value) {
        ValueHash hash = fixedValues.get(value);
        hash = hash != null ? hash : changeableValues.get(value);
        if (hash == null) {
            hash = new ValueHash(value, world.caches);
            (hash.canChange() ? changeableValues : fixedValues).put(value, hash);
        }
        return hash;
    }

    /** Code has run, so anything may have changed. */
    public void unsettle() {
        if (!changeableValues.isEmpty()) {
            changeableValues.clear();
        }
        slowInputs.clear();
    }

    /** Lets the file call directly the code behind an input of one of its forms. Its own hash then covers that code. */
    public void link(Input input) {
        if (input.kind() == InputKind.CLASS && Classes.definerOf(input.name()) instanceof GeneratedLoader loader) {
            if (!linkTo(loader.origin())) {
                file.dependOnUnknown();
            }
        } else if (input.kind() == InputKind.NAMES && isNewlyLinked(input.name())) {
            Namespace ns = NameInternals.find(input.name());
            for (LoadedFile definer : ns == null ? List.<LoadedFile>of() : world.files.defining(ns)) {
                linkTo(definer);
            }
        }
    }

    private boolean isNewlyLinked(String namespace) {
        if (linkedAt != world.files.finishedCount()) {
            linkedAt = world.files.finishedCount();
            linkedNamespaces.clear();
        }
        return linkedNamespaces.add(namespace);
    }

    private boolean linkTo(@Nullable LoadedFile other) {
        if (other == null || other == file || other.isBundled()) {
            return other != null;
        }
        boolean isSettled = other.isFinished() && other.mode() != LoadedFile.Mode.UNTRACKED;
        if (isSettled) {
            file.dependOn(other);
        }
        return isSettled;
    }

    /** Returns the class file as an input, or null if its name would not find it. */
    @Nullable
    Input classFileOf(Class<?> type) {
        Input input = classFiles.get(type);
        if (input == null && Classes.find(type.getName()) == type) {
            input = now(InputKind.JAVA_CLASS, type.getName());
            if (isCheckedAhead()) {
                classFiles.put(type, input);
            }
        }
        return input;
    }

    /** Once the program has added to its class path, what is on it cannot be known before the file loads. */
    boolean isCheckedAhead() {
        return world.sources.size() == initialClassPath;
    }

    public List<Input> classFiles() {
        return new ArrayList<>(classFiles.values());
    }

    /** Gives a name its meaning in the file's stored code. Returns false if it has another. */
    public boolean means(String className, ClassLoader definer) {
        ClassLoader earlier = generated.putIfAbsent(className, definer);
        return earlier == null || earlier == definer;
    }
}
