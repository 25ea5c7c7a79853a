package cress.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the build tells the tests through system properties. */
public final class TestEnvironment {
    private static final List<String> ORACLE = List.of("clojure", "spec.alpha", "core.specs.alpha");

    private TestEnvironment() {}

    /** Returns the root of the repository. */
    public static Path root() {
        return Path.of(property("cress.root"));
    }

    /** Returns the {@code java} command of the JVM that runs the tests. */
    public static String java() {
        return javaIn(System.getProperty("java.home"));
    }

    static String javaIn(String jdk) {
        return Path.of(jdk, "bin", "java").toString();
    }

    /** Returns the JDK that runs the tests, and any others that {@code CRESS_TEST_JDKS} lists. */
    public static List<String> jdks() {
        String others = System.getenv().getOrDefault("CRESS_TEST_JDKS", "");
        return Stream.concat(Stream.of(System.getProperty("java.home")), Stream.of(others.split(File.pathSeparator)))
                .filter(jdk -> !jdk.isEmpty())
                .distinct()
                .toList();
    }

    public static List<String> otherJdks() {
        return jdks().subList(1, jdks().size());
    }

    /** Returns the class path of Cress: {@code cress.classpath} if set, as from an IDE, else the built jar. */
    public static String cressClassPath() {
        String classPath = System.getProperty("cress.classpath");
        return classPath != null ? classPath : property("cress.jar");
    }

    /** Returns the release archive, a tar.gz. */
    public static Path release() {
        return Path.of(property("cress.release"));
    }

    /** Returns the jar of an artifact, such as {@code data.csv}, that conformance/pom.xml lists for the tests. */
    public static Path jar(String artifact) {
        return jars().stream()
                .filter(jar -> artifactOf(jar).equals(artifact))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("conformance/pom.xml lists no test jar named " + artifact));
    }

    /** Returns the class path that runs {@code clojure.main}, the oracle. */
    public static String clojureClassPath() {
        return classPath(ORACLE.stream().map(TestEnvironment::jar).toList());
    }

    /** Returns the jars of the real libraries that Cress must run unchanged. */
    public static List<Path> libraryJars() {
        return jars().stream()
                .filter(jar -> !List.of("clojure", "core.specs.alpha").contains(artifactOf(jar)))
                .toList();
    }

    public static String classPath(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> jars() {
        try (Stream<Path> files = Files.list(Path.of(property("cress.test.jars")))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static String artifactOf(Path jar) {
        return String.valueOf(jar.getFileName()).replaceFirst("-\\d.*", "");
    }

    private static String property(String name) {
        String value = System.getProperty(name);
        if (value == null) {
            throw new IllegalStateException("the system property " + name + " is not set; `mvn verify` sets it");
        }
        return value;
    }
}
