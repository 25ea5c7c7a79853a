package cress.compiler.loader;

import cress.compiler.cache.BuildId;
import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.CacheStore;
import cress.compiler.graph.Input;
import cress.compiler.inputs.World;
import cress.compiler.replay.Recording;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Source;
import cress.runtime.base.Stopping;
import cress.runtime.process.Sandbox;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One load of one source file: from the cache if it has a sound entry, and else by compiling it and storing the result. */
final class FileLoad implements Runnable {
    private final Session session;
    private final Source source;
    private final LoadedFile file;
    private final @Nullable CacheStore cache;
    private final @Nullable AotOutput output;
    private final @Nullable Examiner examiner;
    private final boolean isEdited;
    private String key = "";
    private @Nullable Compilation unstored;

    FileLoad(Session session, Source source, LoadedFile file) {
        this.session = session;
        this.file = file;
        this.cache = session.cache();
        this.output = session.output();
        Examiner any = session.examiner();
        this.examiner = any != null && any.covers(source) ? any : null;
        Source edited = examiner == null ? null : examiner.edited(source);
        this.isEdited = edited != null;
        this.source = edited != null ? edited : source;
    }

    /** Returns the value of the last form. A file whose value is wanted is always compiled, since a replay has none. */
    @Nullable
    Object load(boolean wantsValue) {
        if (output != null) {
            output.starting(file);
            return compile(LoadedFile.Mode.COMPILED_AHEAD, null);
        }
        if (cache == null) {
            return compile(LoadedFile.Mode.UNTRACKED, "the cache is off");
        }
        if (isEdited) {
            return compile(LoadedFile.Mode.UNTRACKED, "an editor has it open");
        }
        if (file.isReload || wantsValue) {
            String why = file.isReload ? "it is loaded a second time" : "it is loaded by load-file";
            return compile(LoadedFile.Mode.UNTRACKED, why);
        }
        key = entryKey();
        session.useEntry(key, file);
        CacheEntry entry = cache.read(key);
        String objection = entry == null ? "not in the cache" : objectionTo(entry);
        if (entry == null || objection != null) {
            return compile(LoadedFile.Mode.RECORDED, objection);
        }
        session.say("cached", file, null);
        new CheckedReplay(session, file, source, entry, new EntryUpkeep(cache, key, entry), examiner).run();
        return null;
    }

    /** A file in a jar goes by its content, so that every project and every version of the jar that has it share its entry. */
    private String entryKey() {
        return (source.jar() != null ? Long.toHexString(source.hash()) : source.location())
                + '\n'
                + source.display()
                + '\n'
                + BuildId.current()
                + '\n'
                + System.getProperty("java.specification.version")
                + '\n'
                + World.compilerOptions()
                + (Stopping.ENABLED ? " stoppable " : " ")
                + Sandbox.describe()
                + (examiner == null ? "" : examiner.variant());
    }

    /** All else that it relied on is checked form by form. */
    private @Nullable String objectionTo(CacheEntry entry) {
        if (entry.sourceHash() != source.hash()) {
            return "its source changed";
        }
        for (Input classFile : entry.classFiles()) {
            if (session.world.hashOf(classFile.kind(), classFile.name()) != classFile.hash()) {
                return classFile.describeChange();
            }
        }
        return null;
    }

    private @Nullable Object compile(LoadedFile.Mode mode, @Nullable String why) {
        session.say("compiled", file, why);
        file.setMode(mode);
        Compilation compilation = Compilation.ofFile(session, file, this);
        unstored = mode == LoadedFile.Mode.UNTRACKED ? null : compilation;
        Object result = examiner != null
                ? compilation.examine(source, examiner.begin(source), 0)
                : compilation.compileText(source.text(), source.resource(), source.display(), null);
        run();
        return result;
    }

    /** Stores the result, unless that has been done. */
    @Override
    public void run() {
        Compilation finished = unstored != null && unstored.isRecording() ? unstored : null;
        unstored = null;
        if (finished != null && output != null) {
            output.add(file, finished.endRecording(source).emit());
        } else if (finished != null && cache != null) {
            BackgroundStore.add(new Storing(cache, finished.endRecording(source)));
            if (finished.hasChangeableConstant()) {
                // The program must not get at it first.
                BackgroundStore.await();
            }
        }
    }

    private final class Storing implements Runnable {
        private final CacheStore store;
        private final Recording recording;

        Storing(CacheStore store, Recording recording) {
            this.store = store;
            this.recording = recording;
        }

        @Override
        public void run() {
            try {
                store.write(key, recording.emit());
            } catch (IOException | RuntimeException | Error e) {
                session.say("cannot cache", file, "writing to " + store.directory() + " failed: " + e);
            }
        }
    }
}
