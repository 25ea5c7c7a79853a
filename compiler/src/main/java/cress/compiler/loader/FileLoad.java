package cress.compiler.loader;

import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.CacheStore;
import cress.compiler.image.Image;
import cress.runtime.link.CodeUnit;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One load of one source file: from the cache if it has a sound entry, and else by compiling it and storing the result. */
final class FileLoad implements Runnable {
    private final Source source;
    private final LoadedFile file;
    private final @Nullable CacheStore cache = Session.cache();
    private final @Nullable AotOutput output = Session.output();
    private @Nullable Recording recording;
    private String whyCompiled = "the cache is off";

    FileLoad(Source source) {
        this.source = source;
        this.file =
                LoadedFile.begin(source.key(), source.display(), source.hash(), output != null && output.isBundled());
        if (source.location().contains("!/")) {
            file.markInJar();
        }
    }

    LoadedFile file() {
        return file;
    }

    /** Returns the value of the last form. A file whose value is wanted is always compiled, since a replay has none. */
    @Nullable
    Object load(boolean wantsValue) {
        if (cache == null) {
            return compile(null);
        }
        if (file.isReload || wantsValue) {
            file.cannotCache(file.isReload ? "it is loaded a second time" : "it is loaded by load-file");
            whyCompiled = "its entry is not used";
            return compile(null);
        }
        Freshness.Verdict verdict = Freshness.of(source, cache);
        CacheEntry entry = verdict.entry();
        if (entry == null) {
            whyCompiled = verdict.reason();
            return compile(null);
        }
        replay(entry, cache);
        return null;
    }

    private void replay(CacheEntry entry, CacheStore store) {
        Image image = new Image(entry.image());
        GeneratedLoader loader = new GeneratedLoader(file);
        loader.addClasses(entry.classes());
        for (CodeUnit unit : image.units()) {
            loader.link(unit);
        }
        file.setFinalFingerprint(entry.fingerprint());
        Session.say("cached", file, null);
        image.setLoader(loader);
        Replay replay = new Replay(image, file);
        Checkpoint stop = replay.run();
        if (stop == null) {
            return;
        }
        whyCompiled = replay.whyStopped();
        file.setRunsStoredCode(false);
        if (replay.ranAnything()) {
            // Half a file cannot be stored. Without an entry, the next run compiles all of it.
            store.remove(Session.cacheKey(source));
            file.cannotCache("only its end was compiled");
            compile(stop);
        } else {
            file.units.clear();
            file.advanceFingerprint(file.sourceHash);
            compile(null);
        }
    }

    private @Nullable Object compile(@Nullable Checkpoint start) {
        Session.say("compiled", file, output == null ? whyCompiled : null);
        if (output != null) {
            output.starting(file);
        }
        if (output != null || (cache != null && file.whyNotCached() == null)) {
            recording = new Recording(file, source.resource(), output == null);
        } else if (cache != null) {
            Session.say("cannot cache", file, file.whyNotCached());
        }
        Compilation compilation = new Compilation(file, recording, this);
        Compilation.makeCurrent(compilation);
        Object result = compilation.compileText(source.text(), source.resource(), source.display(), start, null);
        run();
        return result;
    }

    /** Stores the result, unless that has been done. */
    @Override
    public void run() {
        Recording finished = recording;
        recording = null;
        if (finished == null) {
            return;
        }
        CacheEntry entry = finished.finish();
        if (output != null) {
            output.add(file, source, entry);
        } else if (entry == null) {
            Session.say("cannot cache", file, file.whyNotCached());
        } else if (cache != null) {
            try {
                cache.write(Session.cacheKey(source), entry);
            } catch (IOException e) {
                Session.say("cannot cache", file, "writing to " + cache.directory() + " failed: " + e);
            }
        }
    }
}
