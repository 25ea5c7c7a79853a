package cress.compiler.loader;

import cress.compiler.cache.CacheEntry;
import cress.compiler.emitter.LauncherClasses;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the files that are compiled ahead of time, and writes their classes. */
public final class AotOutput {
    private record Compiled(
            LoadedFile file, Source source, @Nullable CacheEntry entry) {}

    private final boolean bundled;
    private final Consumer<String> progress;
    private final List<Compiled> compiled = new ArrayList<>();

    /** With {@code bundled}, the code is built as part of Cress. */
    public AotOutput(boolean bundled, Consumer<String> progress) {
        this.bundled = bundled;
        this.progress = progress;
    }

    boolean isBundled() {
        return bundled;
    }

    void starting(LoadedFile file) {
        progress.accept(file.describe());
    }

    synchronized void add(LoadedFile file, Source source, @Nullable CacheEntry entry) {
        if (!Source.isFileKey(file.key())) {
            compiled.add(new Compiled(file, source, entry));
        }
    }

    /**
     * Writes the classes, and a Java {@code main} for each namespace with a {@code -main}. A file whose compilation cannot
     * be replayed is written as source, to be compiled when the program starts. Returns a line on each such file.
     */
    public synchronized List<String> writeTo(Path folder) throws IOException {
        spreadUnreplayable();
        List<String> notes = new ArrayList<>();
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (Compiled one : compiled) {
            CacheEntry entry = one.entry();
            String carrier = Precompiled.carrierName(one.file().key());
            if (entry == null || one.file().whyNotReplayable() != null) {
                notes.add(one.file().describe() + " will be compiled when the program starts, since "
                        + one.file().whyNotReplayable());
                Files.deleteIfExists(fileOf(folder, carrier));
                write(folder.resolve(one.source().resource()), one.source().bytes());
            } else {
                classes.putAll(entry.classes());
                classes.put(carrier, LauncherClasses.imageCarrier(carrier, entry.image()));
            }
        }
        for (Compiled one : bundled ? List.<Compiled>of() : compiled) {
            addMainClass(one.file().key(), classes);
        }
        for (Map.Entry<String, byte[]> named : classes.entrySet()) {
            write(fileOf(folder, named.getKey()), named.getValue());
        }
        return notes;
    }

    /** Classes on the class path cannot refer to those that are made at run time. */
    private void spreadUnreplayable() {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Compiled one : compiled) {
                for (LoadedFile dependency : one.file().dependencies) {
                    if (dependency.whyNotReplayable() != null && one.file().whyNotReplayable() == null) {
                        one.file().cannotReplay("it depends on " + dependency.describe());
                        changed = true;
                    }
                }
            }
        }
    }

    /** A class of that name from {@code gen-class} is left as it is. */
    private static void addMainClass(String path, Map<String, byte[]> classes) {
        for (ISeq rest = Namespace.all(); rest != null; rest = rest.next()) {
            Namespace ns = (Namespace) Objects.requireNonNull(rest.first());
            if (Loader.pathOf(ns.toString()).equals(path) && ns.findInternedVar(Symbol.intern(null, "-main")) != null) {
                String className = path.replace('/', '.');
                classes.putIfAbsent(className, LauncherClasses.mainClass(className, ns.toString()));
            }
        }
    }

    private static Path fileOf(Path folder, String className) {
        return folder.resolve(className.replace('.', '/') + ".class");
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, bytes);
    }
}
