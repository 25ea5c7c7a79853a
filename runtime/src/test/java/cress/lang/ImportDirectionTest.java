package cress.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.TestEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** cress.runtime is built on cress.lang. This lists what cress.lang may use in return, and its interfaces may use none. */
class ImportDirectionTest {
    private static final Path SOURCES = TestEnvironment.root().resolve("runtime/src/main/java/cress/lang");
    private static final Pattern RUNTIME_NAME = Pattern.compile("\\bcress\\.runtime\\.((?:[a-z]+\\.)?[A-Z]\\w*)");

    /** These only give Clojure's names to what the runtime does. */
    private static final Pattern FACADES = Pattern.compile("RT|Rt[A-Z]\\w+|Numbers|Util");

    /** The parts that values are made of. A name that ends in a dot is a package. */
    private static final List<String> FOR_EVERY_CLASS = List.of(
            "Effects",
            "InputKind",
            "environment.ClassAliases",
            "serial.",
            "process.Stopping",
            "functions.Apply",
            "jit.OutOfLine",
            "names.Names",
            "seq.Callee",
            "seq.Cursor",
            "seq.Reduce",
            "seq.Seqs",
            "seq.Step");

    private static final Map<String, List<String>> FOR_ONE_CLASS = Map.ofEntries(
            Map.entry("Agent", List.of("concurrent.Pools", "environment.CoreVars")),
            Map.entry("DynamicClassLoader", List.of("environment.Classes")),
            Map.entry("ExceptionInfo", List.of("link.Frames")),
            Map.entry("Keyword", List.of("link.LazyConstants")),
            Map.entry("KeywordTable", List.of("link.LazyConstants")),
            Map.entry("MultiFn", List.of("dispatch.")),
            Map.entry("NameInternals", List.of("link.")),
            Map.entry("Namespace", List.of("ObservedMappings", "environment.", "link.", "process.StandardStreams")),
            Map.entry("PrimitiveVector", List.of("arrays.")),
            Map.entry("SerialForm", List.of("link.SerializedFn")),
            Map.entry("Var", List.of("link.")),
            Map.entry("VarInternals", List.of("link.")));

    @Test
    void theApiUsesOnlyTheListedPartsOfTheRuntime() throws IOException {
        Set<String> violations = new TreeSet<>();
        try (Stream<Path> files = Files.list(SOURCES)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                String source = Files.readString(file);
                boolean isInterface = source.contains("\npublic interface " + name);
                for (Matcher used = RUNTIME_NAME.matcher(source); used.find(); ) {
                    if (isInterface || !mayUse(name, used.group(1))) {
                        violations.add(name + " uses " + used.group(1));
                    }
                }
            }
        }
        assertEquals(Set.of(), violations);
    }

    private static boolean mayUse(String user, String used) {
        return FACADES.matcher(user).matches()
                || Stream.concat(FOR_EVERY_CLASS.stream(), FOR_ONE_CLASS.getOrDefault(user, List.of()).stream())
                        .anyMatch(allowed -> allowed.endsWith(".") ? used.startsWith(allowed) : used.equals(allowed));
    }
}
