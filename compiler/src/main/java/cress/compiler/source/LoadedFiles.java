package cress.compiler.source;

import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.Hashes;
import cress.compiler.image.Image;
import cress.lang.Namespace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The files that a session has loaded, or is loading. */
public final class LoadedFiles {
    /** The key of {@code clojure.core}. */
    public static final String CORE = "clojure/core";

    // The namespaces that ship with Cress are loaded once in a process, and so belong to every session.
    private static final Map<String, LoadedFile> BUNDLED = new ConcurrentHashMap<>();
    private static final AtomicLong BUNDLED_REDEFINITIONS = new AtomicLong();

    private final Map<String, LoadedFile> byKey = new ConcurrentHashMap<>();
    private final Map<Namespace, Map<String, LoadedFile>> byNamespace = new WeakHashMap<>();
    private final AtomicLong redefinitionCount = new AtomicLong();
    private final AtomicInteger finishedCount = new AtomicInteger();
    private final SourcePath sources;

    /** A form, and the file that it is in. */
    public record Use(LoadedFile file, Node form) {}

    public LoadedFiles(SourcePath sources) {
        this.sources = sources;
    }

    /** Returns all but the bundled ones, by their keys. */
    public Collection<LoadedFile> all() {
        return new TreeMap<>(byKey).values();
    }

    /** Returns the forms whose code or macro calls name a var, as in {@code my.app/handler}, or a generated class. */
    public List<Use> usersOf(String name) {
        List<Use> users = new ArrayList<>();
        for (LoadedFile file : all()) {
            for (Node form : file.nodes()) {
                if (form.mentions(name)) {
                    users.add(new Use(file, form));
                }
            }
        }
        return users;
    }

    public LoadedFile begin(Source source, boolean bundled) {
        boolean isInJar = source.location().contains("!/");
        return add(new LoadedFile(this, source.key(), source.display(), source.hash(), bundled, isInJar));
    }

    /** For a file that was compiled ahead of time. */
    public LoadedFile begin(String key, Image image) {
        return add(new LoadedFile(this, key, image.resource(), image.sourceHash(), image.sourceHash() == 0, true));
    }

    /** For a file that Clojure compiled. Its hash stands for both its source and its stored form. */
    public LoadedFile begin(InitClass classes) {
        long hash = classes.hash();
        LoadedFile file = new LoadedFile(this, classes.key(), classes.key() + ".clj", hash, false, classes.isInJar());
        file.setMode(LoadedFile.Mode.REPLAYED);
        file.setFingerprint(hash);
        return add(file);
    }

    private LoadedFile add(LoadedFile file) {
        (file.isBundled() ? BUNDLED : byKey).put(file.key(), file);
        return file;
    }

    public @Nullable LoadedFile withKey(String key) {
        LoadedFile file = byKey.get(key);
        return file != null ? file : BUNDLED.get(key);
    }

    /** Returns the files that have put something into the namespace. */
    public synchronized List<LoadedFile> defining(Namespace ns) {
        return new ArrayList<>(byNamespace.getOrDefault(ns, Map.of()).values());
    }

    /** Lets go of a namespace that has been removed, which the code of its files would otherwise keep for ever. */
    public synchronized void forget(Namespace ns) {
        byNamespace.remove(ns);
    }

    synchronized void noteDefiner(Namespace ns, LoadedFile file) {
        Map<String, LoadedFile> definers = byNamespace.getOrDefault(ns, new LinkedHashMap<>());
        definers.put(file.key(), file);
        byNamespace.put(ns, definers);
    }

    void noteRedefinition(LoadedFile file, long hash) {
        redefinitionCount.incrementAndGet();
        if (file.isBundled()) {
            synchronized (BUNDLED_REDEFINITIONS) {
                BUNDLED_REDEFINITIONS.set(BUNDLED_REDEFINITIONS.get() ^ hash);
            }
        }
    }

    void noteFinished() {
        finishedCount.incrementAndGet();
    }

    /** Returns how many loads have ended. */
    public int finishedCount() {
        return finishedCount.get();
    }

    /** The roots answer many times faster than a class loader, but an embedded program has none. */
    boolean hasInitClass(String key) {
        try {
            return sources.size() == 0 ? InitClass.find(key) != null : sources.has(key.concat("__init.class"));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Code that was compiled ahead of time may directly call any that was compiled with it. */
    long hashOfCompiled(LoadedFile file) {
        try {
            long root = sources.hashOfRootWith(
                    Precompiled.carrierName(file.key()).replace('.', '/').concat(".class"));
            return Hashes.mix(root, file.fingerprint());
        } catch (IOException unreadable) {
            return Input.UNKNOWN;
        }
    }

    public long redefinitionCount() {
        return redefinitionCount.get();
    }

    /** Returns a hash of which bundled functions are redefined. */
    public long bundledRedefinitions() {
        return BUNDLED_REDEFINITIONS.get();
    }
}
