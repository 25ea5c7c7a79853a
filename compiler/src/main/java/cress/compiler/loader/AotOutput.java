package cress.compiler.loader;

import cress.compiler.cache.CacheEntry;
import cress.compiler.cache.StoredForm;
import cress.compiler.cache.StoredForms;
import cress.compiler.emitter.LauncherClasses;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Precompiled;
import cress.compiler.source.Source;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Collects the files that are compiled ahead of time, and writes their classes. */
public final class AotOutput {
    private record Compiled(LoadedFile file, CacheEntry entry) {}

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

    synchronized void add(LoadedFile file, CacheEntry entry) {
        if (!Source.isFileKey(file.key())) {
            compiled.add(new Compiled(file, entry));
        }
    }

    /**
     * Writes the classes, and a Java {@code main} for each namespace with a {@code -main}. Returns a line on each form that
     * will need the compiler when the program starts.
     */
    public synchronized List<String> writeTo(Path folder) throws IOException {
        List<String> notes = new ArrayList<>();
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (Compiled one : compiled) {
            String carrier = Precompiled.carrierName(one.file().key());
            classes.putAll(one.entry().classes());
            classes.put(
                    carrier,
                    LauncherClasses.imageCarrier(
                            carrier, Precompiled.stamped(one.entry().image())));
            addNotes(one.file(), StoredForms.decode(one.entry().forms()), notes);
        }
        for (Compiled one : bundled ? List.<Compiled>of() : compiled) {
            addMainClass(one.file().key(), classes);
        }
        for (Map.Entry<String, byte[]> named : classes.entrySet()) {
            Path file = folder.resolve(named.getKey().replace('.', '/') + ".class");
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, named.getValue());
        }
        return notes;
    }

    private static void addNotes(LoadedFile file, List<StoredForm> forms, List<String> notes) {
        for (StoredForm form : forms) {
            if (form.trust() != StoredForm.Trust.STORED) {
                String what = form.trust() == StoredForm.Trust.LIVE ? "compiled" : "expanded again";
                notes.add("line " + form.node().line + " of " + file.describe() + " will be " + what
                        + " when the program starts, since " + form.reason());
            }
            addNotes(file, Objects.requireNonNullElse(form.parts(), List.of()), notes);
        }
    }

    /** A class of that name from {@code gen-class} is left as it is. */
    private static void addMainClass(String path, Map<String, byte[]> classes) {
        for (ISeq rest = Namespace.all(); rest != null; rest = rest.next()) {
            Namespace ns = (Namespace) Objects.requireNonNull(rest.first());
            if (Names.pathOf(ns.toString()).equals(path) && ns.findInternedVar(Symbol.intern(null, "-main")) != null) {
                String className = path.replace('/', '.');
                classes.putIfAbsent(className, LauncherClasses.mainClass(className, ns.toString()));
            }
        }
    }
}
