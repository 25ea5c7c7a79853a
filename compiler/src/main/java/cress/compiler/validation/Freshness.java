package cress.compiler.validation;

import cress.compiler.cache.BuildId;
import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.CacheStore;
import cress.compiler.cache.Check;
import cress.compiler.image.Image;
import cress.compiler.source.InitClass;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Precompiled;
import cress.compiler.source.Source;
import cress.runtime.process.Sandbox;
import cress.runtime.process.Stopping;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before any of it runs, whether a file's cache entry is worth replaying: whether its source and all that it
 * depends on, transitively, are as they were. Whatever the program itself may still change is checked form by form.
 */
public final class Freshness {
    /** Either an entry or the reason that there is none to use. */
    public record Verdict(@Nullable CacheEntry entry, long sourceHash, String reason) {}

    private final CacheStore cache;
    private final Conditions conditions;

    /** Verdicts on files that have been examined for the sake of a dependent, and are likely to be loaded next. */
    private final Map<String, Verdict> ahead = new ConcurrentHashMap<>();

    private volatile String environment = "";
    private volatile @Nullable Function<Source, String> variants;

    public Freshness(CacheStore cache, Conditions conditions) {
        this.cache = cache;
        this.conditions = conditions;
        noteClassPath();
    }

    /** Takes in all that affects every compilation alike. */
    public void noteClassPath() {
        StringBuilder text = new StringBuilder(BuildId.current());
        text.append('\n').append(System.getProperty("java.specification.version"));
        // A type hint may name a class that is not there, and such a class has no content to check.
        for (File root : conditions.sources.roots()) {
            if (root.getName().endsWith(".jar")) {
                text.append('\n').append(root.getName());
            }
        }
        environment = text.toString();
        ahead.clear();
    }

    /** Gives a source an entry of its own for each text that the function returns for it. */
    public void setVariants(Function<Source, String> newVariants) {
        variants = newVariants;
    }

    /** Returns the key of a source's cache entry. */
    public String keyOf(Source source) {
        Function<Source, String> variant = variants;
        String mode = (Stopping.ENABLED ? "stoppable " : "")
                + Sandbox.describe()
                + (variant == null ? "" : variant.apply(source));
        return source.location() + '\n' + source.display() + '\n' + environment + '\n' + mode;
    }

    public Verdict of(Source source) {
        Verdict known = ahead.remove(source.key());
        return known != null && known.entry() != null && known.sourceHash() == source.hash()
                ? known
                : examine(source, new Checker(conditions));
    }

    /** Called when the outermost load ends, since files may change before the next. */
    public void forget() {
        ahead.clear();
    }

    private Verdict examine(Source source, Checker checker) {
        CacheEntry entry = cache.read(keyOf(source));
        if (entry == null || entry.sourceHash() != source.hash()) {
            return new Verdict(null, source.hash(), entry == null ? "not in the cache" : "its source changed");
        }
        for (Check check : entry.checks()) {
            if (!holds(check, checker)) {
                return new Verdict(null, source.hash(), check.describeFailure());
            }
        }
        return new Verdict(entry, source.hash(), "");
    }

    private boolean holds(Check check, Checker checker) {
        if (check.kind() == Check.Kind.PROPERTY) {
            return conditions.isInitial(check);
        }
        boolean isFile = check.kind() == Check.Kind.DEPENDENCY || check.kind() == Check.Kind.ENCLOSING;
        LoadedFile loaded = isFile ? conditions.files.withKey(check.name()) : null;
        if (check.kind() == Check.Kind.DEPENDENCY && loaded == null) {
            return willBeReplayed(check, checker);
        }
        return (loaded == null || loaded.mode() != LoadedFile.Mode.RECORDED) && checker.holds(check);
    }

    private boolean willBeReplayed(Check dependency, Checker checker) {
        String key = dependency.name();
        Verdict verdict = ahead.get(key);
        if (verdict == null) {
            Source source = locate(key);
            if (source == null) {
                Image image = Precompiled.find(key);
                if (image != null) {
                    return image.contentHash() == dependency.hash();
                }
                InitClass classes = InitClass.find(key);
                return classes != null && classes.hash() == dependency.hash();
            }
            // Entered first, so that entries which depend on each other cannot send this round in a circle.
            ahead.put(key, new Verdict(null, 0, ""));
            verdict = examine(source, checker);
            ahead.put(key, verdict);
        }
        CacheEntry entry = verdict.entry();
        return entry != null && entry.fingerprint() == dependency.hash();
    }

    private @Nullable Source locate(String key) {
        try {
            return conditions.sources.locate(key);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
