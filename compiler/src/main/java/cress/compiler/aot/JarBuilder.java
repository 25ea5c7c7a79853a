package cress.compiler.aot;

import cress.compiler.emitter.LauncherClasses;
import cress.compiler.loader.Session;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Packs a program, all that is on its class path, and Cress into one jar. Sources go in beside their classes, so that
 * errors can quote them and a namespace that is first required at run time still loads.
 */
public final class JarBuilder {
    private static final String COMMAND_LINE_CLASSES = "cress/cli/";
    private static final String UNFINISHED_SUFFIX = ".partial";

    private final List<Path> runtime;
    private final List<Path> classPath;
    private final List<Path> standardJars;
    private final Path cacheFolder;

    /**
     * Describes what goes into the jar.
     *
     * @param runtime the jars and folders of Cress itself
     * @param classPath the program's class path, which the session must already use
     * @param standardJars the libraries that come with Clojure, whose sources go in unless the class path has its own
     * @param cacheFolder left out, should it lie within a folder of the class path
     */
    public JarBuilder(List<Path> runtime, List<Path> classPath, List<Path> standardJars, Path cacheFolder) {
        this.runtime = runtime;
        this.classPath = classPath;
        this.standardJars = standardJars;
        this.cacheFolder = cacheFolder;
    }

    /** Compiles the program and writes its jar. On any failure, a file already at {@code output} stays as it was. */
    public void build(String mainNamespace, Path output, Consumer<String> progress) throws IOException {
        refuseToOverwriteInputs(output);
        removeAbandoned(output.toAbsolutePath());
        try (ScratchFolder scratch = ScratchFolder.create("cress-jar");
                JarContents contents = new JarContents(List.of(output, cacheFolder))) {
            Path compiled = scratch.path();
            int rootsBefore = Session.current().roots().size();
            ProjectCompiler.compile(List.of(mainNamespace), compiled, progress);
            String mainClass = mainClassOf(mainNamespace, compiled);
            contents.add(compiled, JarContents.COMPILED_PROGRAM, name -> true);
            for (Path entry : runtime) {
                contents.add(entry, "Cress", name -> !name.startsWith(COMMAND_LINE_CLASSES));
            }
            for (Path entry : withAdditions(rootsBefore)) {
                contents.add(entry, entry.toString(), name -> true);
            }
            for (Path entry : standardJars) {
                contents.add(entry, entry.toString(), name -> name.endsWith(".clj") && !contents.has(name));
            }
            replace(output.toAbsolutePath(), contents, mainClass);
            for (String warning : contents.warnings()) {
                CoreVars.warn("warning: " + warning);
            }
        }
    }

    private static String mainClassOf(String namespace, Path compiled) throws IOException {
        String name = Names.munge(namespace);
        if (Files.exists(compiled.resolve(name.replace('.', '/') + ".class"))) {
            return name;
        }
        Namespace loaded = Namespace.find(Symbol.intern(null, namespace));
        if (loaded == null || loaded.findInternedVar(Symbol.intern(null, "-main")) == null) {
            throw new IOException("the namespace " + namespace + " has no -main function to start the jar");
        }
        // It came compiled, and may have a class of its own name for other purposes.
        String launcher = name + "__main";
        Path file = compiled.resolve(launcher.replace('.', '/') + ".class");
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, LauncherClasses.mainClass(launcher, namespace));
        return launcher;
    }

    /** A program may add libraries to its class path as it loads. */
    private Set<Path> withAdditions(int rootsBefore) {
        Set<Path> entries = new LinkedHashSet<>(classPath);
        Session.current().roots().stream().skip(rootsBefore).forEach(root -> entries.add(root.toPath()));
        standardJars.forEach(entries::remove);
        return entries;
    }

    private void refuseToOverwriteInputs(Path output) throws IOException {
        if (Files.isDirectory(output)) {
            throw new IOException(output + " is a folder; name the jar to write");
        }
        for (List<Path> inputs : List.of(runtime, classPath)) {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                    throw new IOException(output + " is on the class path, so it cannot also be the jar to write");
                }
            }
        }
    }

    private static String unfinishedPrefix(Path output) {
        return "." + output.getFileName() + ".";
    }

    /** A build that was killed leaves half a jar, which the next would pack if that folder is on the class path. */
    private static void removeAbandoned(Path output) {
        Pattern unfinished = Pattern.compile(
                Pattern.quote(unfinishedPrefix(output)) + "(\\d{1,18})" + Pattern.quote(UNFINISHED_SUFFIX));
        File[] siblings = output.toFile().getParentFile().listFiles();
        for (File sibling : siblings == null ? new File[0] : siblings) {
            Matcher name = unfinished.matcher(sibling.getName());
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                sibling.delete();
            }
        }
    }

    private static void replace(Path output, JarContents contents, String mainClass) throws IOException {
        Files.createDirectories(output.getParent());
        // Not Files.createTempFile, whose result only its owner may read.
        Path unfinished = output.resolveSibling(
                unfinishedPrefix(output) + ProcessHandle.current().pid() + UNFINISHED_SUFFIX);
        try {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(unfinished))) {
                contents.writeTo(stream, mainClass);
            }
            Files.move(unfinished, output, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
