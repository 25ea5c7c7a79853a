package cress.compiler.source;

import cress.compiler.emitter.Linker;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.Hashes;
import cress.lang.Namespace;
import cress.runtime.base.Frames;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.Definition;
import cress.runtime.link.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** What this process knows of a file that it has loaded, or is loading. It holds the file's part of the graph. */
public final class LoadedFile implements Origin {
    /** Where its code comes from in this process. */
    public enum Mode {
        /** Compiled, and not stored. Nothing is known of what it relied on. */
        UNTRACKED,
        /** Compiled, and stored in the cache. */
        RECORDED,
        /** Compiled, and written out as classes. */
        COMPILED_AHEAD,
        /** Loaded from the cache or from classes. */
        REPLAYED
    }

    public final String display;
    public final long sourceHash;
    public final boolean isReload;
    public final boolean isInJar;

    /** The units whose code is in use. */
    public final List<CodeUnit> units = new CopyOnWriteArrayList<>();

    /** Where the functions that were compiled in this process are in the stored form. */
    public final Map<Definition, Linker.Target> storedTargets = new ConcurrentHashMap<>();

    /** The classes that are written out with it, if it is compiled ahead of time. */
    public final Set<String> typesCompiledAhead = ConcurrentHashMap.newKeySet();

    private final LoadedFiles all;
    private final String key;
    private final boolean bundled;
    private final Set<LoadedFile> dependencies = new LinkedHashSet<>();
    private @Nullable Namespace lastNamespace;
    private volatile Mode mode = Mode.UNTRACKED;
    private volatile long fingerprint;
    private volatile boolean finished;
    private volatile @Nullable Boolean hasInitClass;

    private final List<Node> nodes = new ArrayList<>();
    private volatile boolean opaque;

    // What its functions do is settled by these, and by the same for its dependencies.
    private long forms;
    private volatile long redefinitions;
    private long dependenciesHash;
    private long dependenciesHashedAt = -1;

    LoadedFile(LoadedFiles all, String key, String display, long sourceHash, boolean bundled, boolean isInJar) {
        this.all = all;
        this.key = key;
        this.display = display;
        this.sourceHash = sourceHash;
        this.bundled = bundled;
        this.isInJar = isInJar;
        this.isReload = all.withKey(key) != null;
    }

    public void definesIn(@Nullable Namespace ns) {
        if (ns == lastNamespace || ns == null) {
            return;
        }
        lastNamespace = ns;
        if (!bundled) {
            Frames.noteSource(ns.toString(), display);
        }
        all.noteDefiner(ns, this);
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean isBundled() {
        return bundled;
    }

    /** Whether the class path also has the classes that Clojure compiled from it. */
    public boolean hasInitClass() {
        Boolean known = hasInitClass;
        if (known == null) {
            known = !Source.isFileKey(key) && all.hasInitClass(key);
            hasInitClass = known;
        }
        return known;
    }

    public Mode mode() {
        return mode;
    }

    public void setMode(Mode newMode) {
        mode = newMode;
    }

    /** Identifies its stored form. */
    public long fingerprint() {
        return fingerprint;
    }

    public void setFingerprint(long newFingerprint) {
        fingerprint = newFingerprint;
    }

    public void finish() {
        finished = true;
        all.noteFinished();
    }

    public boolean isFinished() {
        return finished;
    }

    /** Notes a file that has finished loading, and whose functions this one may call directly. */
    public synchronized void dependOn(LoadedFile other) {
        if (dependencies.add(other)) {
            dependenciesHashedAt = -1;
        }
    }

    /** Returns the file of this key, if this one may call it directly. */
    public synchronized @Nullable LoadedFile dependency(String otherKey) {
        for (LoadedFile dependency : dependencies) {
            if (dependency.key.equals(otherKey)) {
                return dependency;
            }
        }
        return null;
    }

    /** Notes that it may directly call code which no file answers for, such as a type that {@code eval} made. */
    public void dependOnUnknown() {
        opaque = true;
    }

    public synchronized boolean dependsOn(LoadedFile other) {
        return dependencies.contains(other);
    }

    /** Adds the form that is about to take effect. */
    public synchronized void add(Node node) {
        nodes.add(node);
        forms = Hashes.mix(forms, node.hash);
    }

    /** Returns its forms so far. It has none unless it is compiled or replayed with the cache. */
    public synchronized List<Node> nodes() {
        return new ArrayList<>(nodes);
    }

    @Override
    public synchronized @Nullable Node currentForm() {
        return nodes.isEmpty() || mode == Mode.UNTRACKED ? null : nodes.get(nodes.size() - 1);
    }

    @Override
    public synchronized void toggleRedefinition(long hash) {
        redefinitions ^= hash;
        all.noteRedefinition(this, hash);
    }

    /** Returns a hash of which of its functions their vars no longer hold. */
    public long redefinitions() {
        return redefinitions;
    }

    /** Returns a hash of what all its functions do, which is the same whether they were compiled or replayed. */
    public synchronized long codeHash() {
        if (opaque || mode == Mode.UNTRACKED) {
            return Input.UNKNOWN;
        }
        long now = all.redefinitionCount();
        if (dependenciesHashedAt != now) {
            dependenciesHash = nodes.isEmpty() ? all.hashOfCompiled(this) : 0;
            for (LoadedFile dependency : dependencies) {
                long hash = dependency.codeHash();
                dependenciesHash = hash == Input.UNKNOWN || dependenciesHash == Input.UNKNOWN
                        ? Input.UNKNOWN
                        : dependenciesHash + hash;
            }
            dependenciesHashedAt = now;
        }
        return dependenciesHash == Input.UNKNOWN
                ? Input.UNKNOWN
                : Hashes.mix(forms, Hashes.mix(redefinitions, dependenciesHash));
    }

    /** Returns the name that the user knows it by: a namespace's, or a script's path. */
    public String describe() {
        return Source.isFileKey(key) ? display : key.replace('/', '.').replace('_', '-');
    }
}
