package cress.compiler.loader;

import cress.compiler.emitter.Linker;
import cress.lang.Namespace;
import cress.runtime.link.CodeUnit;
import cress.runtime.link.Definition;
import cress.runtime.link.Frames;
import cress.runtime.link.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** What this process knows of a file that it has loaded, or is loading. Files that depend on it are checked against this. */
final class LoadedFile implements Origin {
    private static final Map<String, LoadedFile> BY_KEY = new ConcurrentHashMap<>();
    private static final Map<Namespace, Set<LoadedFile>> BY_NAMESPACE = new HashMap<>();

    final String display;
    final long sourceHash;
    final boolean isReload;

    /** The units whose code is in use. */
    final List<CodeUnit> units = new CopyOnWriteArrayList<>();

    /** Where the functions that were compiled in this process are in the stored form. */
    final Map<Definition, Linker.Target> storedTargets = new ConcurrentHashMap<>();

    final Set<LoadedFile> dependencies = new LinkedHashSet<>();
    private final String key;
    private final boolean bundled;
    private @Nullable Namespace lastNamespace;
    private volatile long fingerprintSoFar;
    private volatile long finalFingerprint;
    private volatile boolean finished;
    private volatile boolean inJar;
    private volatile boolean runsStoredCode;
    private volatile @Nullable String whyNotCached;
    private volatile @Nullable String whyNotReplayable;

    private LoadedFile(String key, String display, long sourceHash, boolean bundled) {
        this.key = key;
        this.display = display;
        this.sourceHash = sourceHash;
        this.bundled = bundled;
        this.fingerprintSoFar = bundled ? 0 : sourceHash;
        this.isReload = BY_KEY.containsKey(key);
    }

    static LoadedFile begin(String key, String display, long sourceHash, boolean bundled) {
        LoadedFile file = new LoadedFile(key, display, sourceHash, bundled);
        BY_KEY.put(key, file);
        return file;
    }

    void markInJar() {
        inJar = true;
    }

    boolean isInJar() {
        return inJar;
    }

    static @Nullable LoadedFile withKey(String key) {
        return BY_KEY.get(key);
    }

    /** Returns the files that have put something into the namespace. */
    static List<LoadedFile> defining(Namespace ns) {
        synchronized (BY_NAMESPACE) {
            return new ArrayList<>(BY_NAMESPACE.getOrDefault(ns, Set.of()));
        }
    }

    void definesIn(@Nullable Namespace ns) {
        if (ns == lastNamespace || ns == null) {
            return;
        }
        lastNamespace = ns;
        if (!bundled) {
            Frames.noteSource(ns.toString(), display);
        }
        synchronized (BY_NAMESPACE) {
            Set<LoadedFile> files = BY_NAMESPACE.getOrDefault(ns, new LinkedHashSet<>());
            for (Iterator<LoadedFile> earlier = files.iterator(); isReload && earlier.hasNext(); ) {
                if (earlier.next().key.equals(key)) {
                    earlier.remove();
                }
            }
            files.add(this);
            BY_NAMESPACE.put(ns, files);
        }
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean isBundled() {
        return bundled;
    }

    @Override
    public long fingerprint() {
        return finished ? finalFingerprint : fingerprintSoFar;
    }

    void advanceFingerprint(long soFar) {
        fingerprintSoFar = soFar;
    }

    void setFinalFingerprint(long fingerprint) {
        finalFingerprint = bundled ? 0 : fingerprint;
    }

    void finish() {
        finished = true;
    }

    void fail() {
        cannotReplay("it failed to load");
        finished = true;
    }

    boolean isFinished() {
        return finished;
    }

    /** Whether other stored code can link to it, because its classes are those of its stored form. */
    boolean runsStoredCode() {
        return runsStoredCode;
    }

    void setRunsStoredCode(boolean stored) {
        runsStoredCode = stored;
    }

    /** The result could be replayed, but there is no telling when it goes stale. */
    void cannotCache(String reason) {
        if (whyNotCached == null) {
            whyNotCached = reason;
        }
    }

    /** Running the result would not have the effect that compiling had, so it cannot go into a jar either. */
    void cannotReplay(String reason) {
        cannotCache(reason);
        if (whyNotReplayable == null) {
            whyNotReplayable = reason;
        }
    }

    @Nullable
    String whyNotCached() {
        return whyNotCached;
    }

    @Nullable
    String whyNotReplayable() {
        return whyNotReplayable;
    }

    /** Returns the name that the user knows it by: a namespace's, or a script's path. */
    String describe() {
        return Source.isFileKey(key) ? display : key.replace('/', '.').replace('_', '-');
    }
}
