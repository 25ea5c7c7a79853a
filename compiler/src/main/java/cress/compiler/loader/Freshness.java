package cress.compiler.loader;

import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.CacheStore;
import cress.compiler.cache.Check;
import cress.compiler.image.Image;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before any of it runs, whether a file's cache entry is worth replaying: whether its source and all that it
 * depends on, transitively, are as they were. Whatever the program itself may still change is left to the checkpoints.
 */
final class Freshness {
    /** Either an entry or the reason that there is none to use. */
    record Verdict(@Nullable CacheEntry entry, long sourceHash, String reason) {}

    /** Verdicts on files that have been examined for the sake of a dependent, and are likely to be loaded next. */
    private static final Map<String, Verdict> AHEAD = new ConcurrentHashMap<>();

    private Freshness() {}

    static Verdict of(Source source, CacheStore cache) {
        Verdict known = AHEAD.remove(source.key());
        long hash = source.hash();
        return known != null && known.entry() != null && known.sourceHash() == hash
                ? known
                : examine(source, hash, cache);
    }

    /** Called when the outermost load ends, since files may change before the next. */
    static void forget() {
        AHEAD.clear();
    }

    private static Verdict examine(Source source, long hash, CacheStore cache) {
        CacheEntry entry = cache.read(Session.cacheKey(source));
        if (entry == null || entry.sourceHash() != hash) {
            return new Verdict(null, hash, entry == null ? "not in the cache" : "its source changed");
        }
        for (Check check : entry.checks()) {
            if (!(check.kind() == Check.DEPENDENCY ? isFresh(check, cache) : Conditions.holds(check))) {
                return new Verdict(null, hash, check.describeFailure());
            }
        }
        return new Verdict(entry, hash, "");
    }

    private static boolean isFresh(Check dependency, CacheStore cache) {
        String key = dependency.name();
        if (LoadedFile.withKey(key) != null) {
            return Conditions.holds(dependency);
        }
        Verdict verdict = AHEAD.get(key);
        if (verdict == null) {
            Source source = locate(key);
            if (source == null) {
                Image image = Precompiled.find(key);
                return image != null && image.contentHash() == dependency.hash();
            }
            // Entered first, so that entries which depend on each other cannot send this round in a circle.
            AHEAD.put(key, new Verdict(null, 0, ""));
            verdict = examine(source, source.hash(), cache);
            AHEAD.put(key, verdict);
        }
        CacheEntry entry = verdict.entry();
        return entry != null && entry.fingerprint() == dependency.hash();
    }

    private static @Nullable Source locate(String key) {
        try {
            return Loader.locate(key);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
