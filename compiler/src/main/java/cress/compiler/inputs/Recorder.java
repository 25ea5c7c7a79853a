package cress.compiler.inputs;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.Hashes;
import cress.compiler.source.LoadedFile;
import cress.lang.DynamicClassLoader;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.environment.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the reading and analysis of one top-level form, and in the end gives its {@link Node}. The analyzer says which
 * vars and classes it uses, and a {@link MacroObserver} what the macros read and change.
 */
public final class Recorder {
    /** Ends the reason for a doubt that passes once the code in question is cached. */
    public static final String UNCACHED_CODE = ", whose code is not all in the cache";

    private static final Keyword TAG = Keyword.intern(null, "tag");
    private static final Keyword ARGLISTS = Keyword.intern(null, "arglists");

    /** An input, and a cheaper one that answers for it, if there is one. */
    record Read(Input input, @Nullable Input summary) {}

    /** A hash of the namespace and flags, or 0 if the form means the same in any. */
    public final long context;

    /** The state that its macros changed, in order. */
    public final List<StateChange> changes = new ArrayList<>();

    /** The calls that made those changes, each as {@link Reexpansion#of} takes it. */
    public final List<ISeq> changingCalls = new ArrayList<>();

    /** The libraries that its macros, or the names in it, asked for. */
    public final Set<Symbol> libraries = new LinkedHashSet<>();

    /** The vars and generated classes that its code names. */
    public final Set<String> uses = new LinkedHashSet<>();

    public final MacroCalls macros;

    /** Where the form starts, once that is known. */
    public int line;

    final Checker checker;
    final Namespace namespace = CoreVars.currentNamespace();

    /** False for code that is compiled ahead of time, which is never checked, so that only changes count. */
    final boolean hasInputs;

    final List<Read> reads = new ArrayList<>();

    /** The vars that the form's own {@code def}s have interned so far. */
    final Set<Var> interned = new LinkedHashSet<>();

    /** The classes that the form defines. */
    final Set<String> types = new LinkedHashSet<>();

    boolean hasForeignObject;
    boolean hasDate;
    boolean hasLooseChange;
    private final Set<Object> noted = new HashSet<>();
    private final Set<Var> named = new HashSet<>();
    private final Set<Class<?>> classes = new LinkedHashSet<>();

    /** The shape of the namespace before the form's own {@code def}s, as a replay finds it. */
    private long ownNames = NameInternals.shapeOf(namespace);

    private long hash;
    private @Nullable String doubt;
    private @Nullable String whyRepeated;
    private @Nullable String whyNotStored;

    /** The enclosing recorder, if any, is that of the {@code do} which the form is part of. */
    public Recorder(Checker checker, long context, @Nullable Recorder enclosing) {
        this.checker = checker;
        this.hasInputs = checker.file.mode() != LoadedFile.Mode.COMPILED_AHEAD;
        this.context = hasInputs ? context : 0;
        this.macros = new MacroCalls(this);
        this.hash = context == 0 ? 0 : Shapes.mix(namespace.toString(), World.flags());
        if (enclosing != null) {
            hasDate = enclosing.hasDate;
            hasForeignObject = enclosing.hasForeignObject;
            doubt = hasForeignObject ? "it is part of an expansion that holds a live object" : null;
        }
    }

    /** Takes in one more of the things that settle what the form's code does. */
    public void digest(long part) {
        hash = Hashes.mix(hash, part);
    }

    public long hash() {
        return hash;
    }

    /** Returns whether this is the first time that the inputs have to cover it. */
    boolean isNew(Object subject) {
        return noted.add(subject) && hasInputs;
    }

    /** Records an input, unless the form has it. Returns false if it can never be shown to hold. */
    boolean read(InputKind kind, String name) {
        if (!isNew(new Input(kind, name, 0))) {
            return true;
        }
        if (kind == InputKind.NAME) {
            readName(name);
            return true;
        }
        Effects.Observer observer = Effects.observeWith(null);
        try {
            boolean isOwn = kind == InputKind.NAMES && name.equals(namespace.toString()) && ownNames != Input.UNKNOWN;
            Input input = isOwn ? namesOf(namespace) : checker.now(kind, name);
            reads.add(new Read(input, null));
            return input.hash() != Input.UNKNOWN;
        } finally {
            Effects.observeWith(observer);
        }
    }

    private void readName(String name) {
        Namespace ns = NameInternals.find(World.namespaceOf(name));
        Object target = World.mapping(name);
        if (!interned.contains(target)) {
            Input meaning = new Input(InputKind.NAME, name, World.meaningIn(ns, target));
            reads.add(new Read(meaning, ns == null ? null : namesOf(ns)));
        }
        if (target instanceof Var var && var.ns != ns && var.ns != null && var.ns != CoreVars.CORE) {
            read(InputKind.NAME, Input.nameOf(var));
        }
    }

    private Input namesOf(Namespace ns) {
        return new Input(InputKind.NAMES, ns.toString(), ns == namespace ? ownNames : NameInternals.shapeOf(ns));
    }

    /** Records that a macro has run the var's function. Returns false if what that does cannot be known. */
    boolean readCode(Var var, LoadedFile origin) {
        String name = Input.nameOf(var);
        if (!isNew(new Input(InputKind.CODE, name, 0))) {
            return true;
        }
        Input exact = checker.now(InputKind.CODE, name);
        Input summary = checker.now(InputKind.FILE_CODE, origin.key());
        reads.add(new Read(exact, summary));
        return exact.hash() != Input.UNKNOWN || summary.hash() != Input.UNKNOWN;
    }

    /** Inputs have been taken out, or what they read may have changed since. */
    void startAfresh(boolean hadEffects) {
        noted.clear();
        if (hadEffects) {
            ownNames = Input.UNKNOWN;
            checker.unsettle();
            // The form's context no longer stands for its aliases and imports.
            read(InputKind.NAMES, namespace.toString());
        }
    }

    public void interned(Var var) {
        interned.add(var);
    }

    /** The code names this var. */
    public void useVar(Var var) {
        digest(var.hashCode());
        if (var.ns == null || var.ns == CoreVars.CORE || !hasInputs) {
            return;
        }
        String name = Input.nameOf(var);
        uses.add(name);
        if (!named.add(var) || interned.contains(var)) {
            return;
        }
        digest(VarInternals.shapeOf(var));
        read(InputKind.NAME, name);
        if (var.ns != namespace) {
            String simple = String.valueOf(var.sym);
            if (NameInternals.ownMapping(namespace, simple) == var || NameInternals.presetsOf(namespace) != null) {
                read(InputKind.NAME, namespace + "/" + simple);
            }
            if (VarInternals.hasHints(var)) {
                readHints(var);
            }
        }
    }

    /** A hint means what the imports of the var's own namespace say. */
    private void readHints(Var var) {
        List<@Nullable Object> tags = new ArrayList<>();
        tags.add(var.meta().valAt(TAG));
        Object arglists = var.meta().valAt(ARGLISTS);
        for (ISeq rest = arglists instanceof Sequential ? RT.seq(arglists) : null; rest != null; rest = rest.next()) {
            tags.add(RT.get(RT.meta(rest.first()), TAG));
        }
        for (Object tag : tags) {
            if (tag instanceof Symbol || tag instanceof String) {
                // An array's class is written as in String/1.
                read(InputKind.NAME, var.ns + "/" + tag.toString().split("/", -1)[0]);
            }
        }
    }

    /** The code relies on the members of this class. */
    public void useClass(Class<?> type) {
        digest(type.getName().hashCode());
        classes.add(type);
    }

    public void useResource(String name) {
        read(InputKind.RESOURCE, name);
    }

    /** The analyzer has looked for this class in vain, as it may for a hint. */
    public void missClass(String name) {
        if (!macros.isRunning()) {
            read(InputKind.CLASS, name);
        }
    }

    /** The form defines this class. If a macro generated it, these are its bytes. */
    public void defineClass(String name, byte @Nullable [] bytes) {
        types.add(name);
        if (bytes != null) {
            digest(Hashes.of(bytes));
        }
    }

    /** A warning other than a lint may quote the metadata of any var in the form. */
    public void warn(CompileError warning) {
        digest(Hashes.of(warning.problem() + warning.hint()));
        WarningKind kind = warning.kind();
        boolean mayQuote = warning.hint() != null && (kind == null || !kind.isLint());
        for (Var var : mayQuote ? named : Set.<Var>of()) {
            if (var.ns != namespace && !read(InputKind.META, Input.nameOf(var))) {
                doubt("it has a warning");
            }
        }
    }

    /** The form has asked for a library, which may or may not be loaded yet. */
    public void required(Symbol library) {
        libraries.add(library);
        macros.countReport();
        read(InputKind.LIBRARY, library.toString());
    }

    /** Called once the form is analyzed. */
    public void finish() {
        for (Class<?> type : classes) {
            addClass(type, types.contains(type.getName()));
        }
        for (Read read : reads) {
            checker.link(read.summary() != null ? read.summary() : read.input());
        }
    }

    private void addClass(Class<?> type, boolean isOwn) {
        if (type.isArray()) {
            addClass(type.getComponentType(), isOwn);
            return;
        }
        Classes.Generated latest = Classes.generated(type.getName());
        if (latest != null || type.getClassLoader() instanceof GeneratedLoader) {
            if (!isOwn) {
                addGenerated(type, latest);
            }
        } else if (World.isLibraryClass(type)) {
            addClassFile(type);
        } else {
            return;
        }
        for (Class<?> parent : type.getInterfaces()) {
            addClass(parent, types.contains(parent.getName()));
        }
        addClass(Objects.requireNonNullElse(type.getSuperclass(), Object.class), false);
    }

    private void addClassFile(Class<?> type) {
        Input classFile = checker.classFileOf(type);
        if (classFile == null) {
            cannotStore("it uses the class " + type.getName() + ", which is not on the class path");
            return;
        }
        digest(classFile.hash());
        if (!checker.isCheckedAhead()) {
            read(InputKind.JAVA_CLASS, type.getName());
        }
    }

    private void addGenerated(Class<?> type, Classes.@Nullable Generated latest) {
        String name = type.getName();
        uses.add(name);
        if (latest == null || latest.definer() != type.getClassLoader() || !checker.means(name, latest.definer())) {
            cannotStore("the name " + name + " also stands for another class");
            return;
        }
        digest(latest.layout());
        read(InputKind.CLASS, name);
        LoadedFile origin = type.getClassLoader() instanceof GeneratedLoader loader ? loader.origin() : null;
        boolean madeAtRunTime =
                type.getClassLoader() instanceof GeneratedLoader || type.getClassLoader() instanceof DynamicClassLoader;
        if (!hasInputs && madeAtRunTime && (origin == null || !origin.typesCompiledAhead.contains(name))) {
            // A class on the class path cannot refer to one that is not.
            cannotStore("it uses the class " + name + ", which is made at run time");
        }
    }

    /** Returns the form's node. The details of a summary are gathered only as far as the next input that has effects. */
    public Node toNode(int line, boolean runsCode) {
        List<Input> inputs = new ArrayList<>();
        List<List<Input>> details = new ArrayList<>();
        Map<Input, List<Input>> open = new HashMap<>();
        for (Read read : reads) {
            Input summary = read.summary();
            List<Input> group = summary == null ? null : open.get(summary);
            if (group == null) {
                group = summary == null ? List.of() : new ArrayList<>();
                inputs.add(summary == null ? read.input() : summary);
                details.add(group);
            }
            if (summary != null) {
                group.add(read.input());
                open.put(summary, group);
            } else if (read.input().kind() == InputKind.EXPANSION
                    || read.input().kind() == InputKind.LIBRARY) {
                open.clear();
            }
        }
        return Node.of(hash, line, runsCode, inputs, details, uses, types);
    }

    /** Returns why it has to be analyzed each time, if it does. */
    public @Nullable String doubt() {
        return doubt;
    }

    void doubt(String reason) {
        doubt = doubt != null ? doubt : reason;
    }

    /** Whether {@link #changingCalls} makes all of the changes. */
    public boolean callsMakeAllChanges() {
        return !hasLooseChange;
    }

    /** Returns why one of its macro calls has to be made again by itself, if one does. */
    public @Nullable String whyRepeated() {
        return whyRepeated;
    }

    void noteRepeated(String reason) {
        whyRepeated = whyRepeated != null ? whyRepeated : reason;
    }

    /** Returns why it has to be compiled each time, if it does. */
    public @Nullable String whyNotStored() {
        return whyNotStored;
    }

    public void cannotStore(String reason) {
        whyNotStored = whyNotStored != null ? whyNotStored : reason;
    }
}
