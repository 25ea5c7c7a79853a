package cress.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.TestEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The compiler's packages depend on each other in one direction only. */
class PackageDependenciesTest {
    /** A package may use those before it. */
    private static final List<String> ORDER = List.of(
            "diagnostic",
            "members",
            "sandbox",
            "host",
            "callsite",
            "reader",
            "macros",
            "ast",
            "analyzer",
            "passes",
            "lint",
            "classgen",
            "emitter",
            "image",
            "graph",
            "cache",
            "report",
            "source",
            "relink",
            "classloading",
            "inputs",
            "replay",
            "loader",
            "launch",
            "check",
            "completion",
            "serial",
            "compat",
            "aot");

    private static final List<String> WITHOUT_BYTECODE =
            List.of("diagnostic", "reader", "macros", "ast", "analyzer", "passes");
    private static final Path SOURCES = TestEnvironment.root().resolve("compiler/src/main/java/cress/compiler");
    private static final Pattern PACKAGE_NAME = Pattern.compile("\\bcress\\.compiler\\.([a-z]+)\\.");
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"|//.*|(?s:/\\*.*?\\*/)");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertEquals(
                new TreeSet<>(ORDER), new TreeSet<>(List.of(SOURCES.toFile().list())));
    }

    @Test
    void noPackageUsesALaterOne() throws IOException {
        Set<String> violations = new TreeSet<>();
        for (String user : ORDER) {
            for (Path file : sourcesOf(user)) {
                Matcher used = PACKAGE_NAME.matcher(codeOf(file));
                while (used.find()) {
                    if (ORDER.indexOf(used.group(1)) > ORDER.indexOf(user)) {
                        violations.add(SOURCES.relativize(file) + " uses " + used.group(1));
                    }
                }
            }
        }
        assertEquals(Set.of(), violations);
    }

    @Test
    void theFrontEndKnowsNothingOfAsm() throws IOException {
        for (String name : WITHOUT_BYTECODE) {
            for (Path file : sourcesOf(name)) {
                assertFalse(codeOf(file).contains("org.objectweb.asm"), file::toString);
            }
        }
    }

    private static List<Path> sourcesOf(String name) throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES.resolve(name))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    /** Strings are left out: generated code may call a package that its generator does not depend on. */
    private static String codeOf(Path file) throws IOException {
        return STRING_OR_COMMENT.matcher(Files.readString(file)).replaceAll("");
    }
}
