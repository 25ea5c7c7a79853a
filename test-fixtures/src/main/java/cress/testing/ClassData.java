package cress.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A class-data archive of cress.jar, as the launcher would make. It halves the time of the many short runs in tests. */
final class ClassData {
    static final String OPENS = "--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED";

    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>my</groupId><artifactId>library</artifactId><version>1</version>
            </project>""";
    private static final String DEPENDENCIES = """
            {:deps {my/library {:local/root "library"}}
             :mvn/repos {"central" nil "clojars" nil}
             :mvn/local-repo "repository"}""";

    /** Empty if the tests run Cress from folders, which no archive can hold. */
    static final List<String> OPTIONS = options(Path.of(TestEnvironment.cressClassPath()));

    private ClassData() {}

    private static List<String> options(Path jar) {
        if (!Files.isRegularFile(jar)) {
            return List.of();
        }
        try {
            Path folder = Files.createDirectories(jar.resolveSibling("test-class-data"));
            String name =
                    Runtime.version() + "-" + Files.getLastModifiedTime(jar).toMillis() + ".jsa";
            Path archive = folder.resolve(name);
            // Tests run in several JVMs at once.
            try (FileChannel lock = FileChannel.open(
                    jar.resolveSibling("test-class-data.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.exists(archive)) {
                    make(jar.toString(), folder, archive);
                }
            }
            return List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off");
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static void make(String jar, Path folder, Path archive) throws IOException {
        Workspace work =
                new Workspace(folder).env("CLJ_CONFIG", folder.resolve("config").toString());
        work.delete("");
        Files.createDirectories(folder);
        work.java(OPENS, "-XX:DumpLoadedClassList=classes", "-cp", jar, "cress.cli.Training")
                .assertSuccess();
        String base = "-XX:SharedArchiveFile=" + work.path("base.jsa");
        work.java(OPENS, base, "-Xshare:dump", "-XX:SharedClassListFile=classes", "-cp", jar)
                .assertSuccess();
        // The launcher's archive leaves out Maven Resolver, which a hundred of the tests' runs load.
        work.write("library/pom.xml", POM);
        work.write("deps.edn", DEPENDENCIES);
        work.java(OPENS, base, "-XX:ArchiveClassesAtExit=new.jsa", "-cp", jar, "cress.cli.Main", "classpath")
                .assertSuccess();
        Files.move(work.path("new.jsa"), archive, StandardCopyOption.ATOMIC_MOVE);
    }
}
