package cress.maven;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A copy of examples/maven-app with a local repository of its own, which holds the modules just built. Its only remote
 * repository is the local one of the build that runs the tests, so it needs no network and installs nothing there.
 */
final class ExampleProject {
    static final Path SOURCE = TestEnvironment.root().resolve("examples/maven-app");

    private static final String VERSION = System.getProperty("cress.version");
    private static final Map<String, String> MODULE_FOLDERS = Map.of(
            "cress-runtime", "runtime",
            "cress-compiler", "compiler",
            "cress-core-lib", "core-lib",
            "cress-io-lib", "io-lib",
            "cress-json-lib", "json-lib",
            "cress", "bundle",
            "cress-maven-plugin", "maven-plugin");

    final Workspace files;
    private final Path repository;
    private final Path settings;

    ExampleProject(Path folder) throws IOException {
        files = new Workspace(folder.resolve("the shop"))
                .env("JAVA_HOME", System.getProperty("java.home"))
                .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        repository = folder.resolve("repository");
        settings = Files.writeString(folder.resolve("settings.xml"), """
                <settings>
                  <mirrors>
                    <mirror><id>outer-build</id><mirrorOf>*</mirrorOf><url>%s</url></mirror>
                  </mirrors>
                </settings>""".formatted(
                        Path.of(System.getProperty("maven.repository")).toUri()));
        copy(SOURCE.resolve("pom.xml"), files.path("pom.xml"));
        try (Stream<Path> sources = Files.walk(SOURCE.resolve("src"))) {
            for (Path file : sources.filter(Files::isRegularFile).toList()) {
                copy(file, files.path(SOURCE.relativize(file).toString()));
            }
        }
        installCress();
    }

    private void installCress() throws IOException {
        Path root = TestEnvironment.root();
        copy(root.resolve("pom.xml"), installed("cress-parent", "pom"));
        for (Map.Entry<String, String> module : MODULE_FOLDERS.entrySet()) {
            Path folder = root.resolve(module.getValue());
            Path jar = installed(module.getKey(), "jar");
            copy(folder.resolve("pom.xml"), installed(module.getKey(), "pom"));
            copy(folder.resolve("target").resolve(jar.getFileName()), jar);
        }
    }

    private Path installed(String artifact, String extension) {
        return repository.resolve("dev/cress/%1$s/%2$s/%1$s-%2$s.%3$s".formatted(artifact, VERSION, extension));
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }

    Outcome maven(String... arguments) {
        String launcher = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
        command.addAll(List.of("--batch-mode", "--no-transfer-progress", "--lax-checksums"));
        command.addAll(List.of("--settings", settings.toString(), "--global-settings", settings.toString()));
        command.add("-Dmaven.repo.local=" + repository);
        command.add("-Dcress.jvmOptions=-XX:TieredStopAtLevel=1,-XX:+UseSerialGC");
        command.addAll(List.of(arguments));
        return files.run(command);
    }

    /** Returns the project's jar and its dependencies, as Maven gave them to the compile goal. */
    String applicationClassPath() {
        String arguments = files.read("target/cress/compile-default/class-path.args");
        String entries = arguments.substring(arguments.indexOf('"') + 1, arguments.lastIndexOf('"'));
        // The first two are folders of the build.
        return "target/shop-1.0.jar" + File.pathSeparator + entries.split(File.pathSeparator, 3)[2];
    }
}
