package cress.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.TestEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The runtime is a stack of layers. Class files are read, so a use counts even if it needs no import. */
class LayersTest {
    /**
     * A layer may use those before it. Each is a package of cress.runtime, with the classes that belong there but cannot
     * be moved, because their names are released or are in serialized values.
     */
    private static final List<String> LAYERS = List.of(
            "jit",
            "base SerialFields",
            "numbers BigInt Ratio Murmur3 IHashEq",
            "arithmetic",
            "values lang DefaultComparator Callee Slice SerialTail",
            "process",
            "environment Var Namespace BindingFrame CollectableNamespaces VarInternals NameInternals"
                    + " AReference ARef CallableRef Atom Agent Ref LockingTransaction TransactionAttempt Delay Volatile"
                    + " DynamicClassLoader DeclaredDataReaders",
            "link",
            "dispatch MultiFn SerialMultiFn",
            "functions",
            "arrays",
            "seq",
            "collections",
            "text",
            "print",
            "io",
            "concurrent",
            "expansion",
            "serial",
            "trie",
            "RT RtArrays RtCasts RtNarrowCasts RtSources Numbers");

    private static final Set<String> EXCEPTIONS = Set.of(
            // A value's text is whatever the program's printer makes of it, and a function goes by its own name.
            "Describe uses Printer",
            "Describe uses AFunction",
            // Decimals round by *math-context*.
            "DecimalArithmetic uses CoreVars",
            "DecimalArithmetic uses Var",
            // The released class hashes collections as well as numbers.
            "Murmur3 uses Util",
            // A test for this class spares a slow test for an interface.
            "Kinds uses CompiledFn",
            "Values uses CompiledFn",
            // Which keywords exist is part of the program's state.
            "Keyword uses Effects",
            "Keyword uses KeywordTable",
            "Keyword uses LazyConstants",
            // A collection may be read from a stream inside a function that it holds.
            "SerialForm uses SerializedFn");

    private static final Path CLASSES = TestEnvironment.root().resolve("runtime/target/classes");
    private static final Pattern CLASS_NAME = Pattern.compile("cress/(?:lang|runtime)/(?:[a-z]+/)?[A-Z]\\w*");

    @Test
    void onlyTheExceptionsUseAHigherLayer() throws IOException {
        Set<String> upward = new TreeSet<>();
        try (Stream<Path> files = Files.walk(CLASSES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Matcher user = CLASS_NAME.matcher(file.toUri().getPath());
                if (user.find()) {
                    addUpwardUses(user.group(), Files.readString(file, StandardCharsets.ISO_8859_1), upward);
                }
            }
        }
        assertEquals(new TreeSet<>(EXCEPTIONS), upward);
    }

    private static void addUpwardUses(String user, String classFile, Set<String> upward) {
        for (Matcher used = CLASS_NAME.matcher(classFile); used.find(); ) {
            if (layerOf(used.group()) > layerOf(user)) {
                upward.add(lastPart(user) + " uses " + lastPart(used.group()));
            }
        }
    }

    private static int layerOf(String className) {
        String packageName = className.substring(0, className.lastIndexOf('/'));
        for (String name : List.of(lastPart(className), lastPart(packageName))) {
            for (int layer = 0; layer < LAYERS.size(); layer++) {
                if (List.of(LAYERS.get(layer).split(" ")).contains(name)) {
                    return layer;
                }
            }
        }
        throw new AssertionError(className + " is in no layer");
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }
}
