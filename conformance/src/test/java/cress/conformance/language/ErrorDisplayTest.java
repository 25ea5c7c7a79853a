package cress.conformance.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.Golden;
import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ErrorDisplayTest extends InWorkspace {
    private static final Path GOLDEN_FOLDER = TestEnvironment.root().resolve("conformance/src/test/resources/errors");

    static List<String> faultyPrograms() throws IOException {
        try (Stream<Path> files = Files.list(GOLDEN_FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".clj"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faultyPrograms")
    void errorMatchesGoldenFile(String name) throws IOException {
        Files.copy(GOLDEN_FOLDER.resolve(name), workspace.path(name));
        Outcome outcome = workspace.cress("run", name).assertFailed(1);
        Golden.assertMatches(GOLDEN_FOLDER.resolve(name + ".expected"), outcome.err());
    }

    @Test
    void aTraceIsTheSameFromSourceFromTheCacheAndFromAJar() {
        workspace.write(
                "src/shop/cart_total.clj", "(ns shop.cart-total)\n\n(defn with-tax [price]\n  (* price 1.2))\n");
        workspace.write(
                "src/shop/main.clj",
                "(ns shop.main (:require [shop.cart-total :as cart]))\n(defn -main []\n  (prn (cart/with-tax nil)))\n");
        String fromSource = """
                src/shop/cart_total.clj:4:3: error: `*` expected a number, but got nil
                3 | (defn with-tax [price]
                4 |   (* price 1.2))
                  |   ^^^^^^^^^^^^^
                thrown: java.lang.NullPointerException
                  at shop.cart-total/with-tax (src/shop/cart_total.clj:4)
                  at shop.main/-main (src/shop/main.clj:3)
                """;
        assertEquals(fromSource, workspace.cress("run", "-m", "shop.main").err());
        assertEquals(fromSource, workspace.cress("run", "-m", "shop.main").err());

        workspace.cress("jar", "-m", "shop.main", "-o", "shop.jar").assertSuccess();
        workspace.delete("src");
        workspace
                .java("-jar", "shop.jar")
                .assertFailed(
                        1,
                        "error: `*` expected a number, but got nil",
                        "  at shop.cart-total/with-tax (shop/cart_total.clj:4)\n  at shop.main/-main (shop/main.clj:3)\n");
    }

    @Test
    void anErrorInARequiredNamespaceIsShownWhereItIs() {
        workspace.write("src/lib.clj", "(ns lib)\n(def x (nope))\n");
        workspace.write("main.clj", "(require 'lib)\n");
        workspace.cress("run", "main.clj").assertFailed(1, "src/lib.clj:2:9: error:", "2 | (def x (nope))\n");
    }

    @Test
    void anExpressionIsQuotedThoughItIsInNoFile() {
        workspace.cress("eval", "(prn (inc nil))").assertFailed(1, "1 | (prn (inc nil))\n  |      ^^^^^^^^^\n");
    }

    @Test
    void onlyTraceShowsTheJvmsFrames() {
        workspace.write("a.clj", "(inc nil)\n");
        assertFalse(workspace.cress("run", "a.clj").err().contains("cress.lang."));
        workspace.cress("run", "--trace", "a.clj").assertFailed(1, "a.clj:1:1: error:", "\tat cress.lang.Numbers.");
    }

    @Test
    void aUtf16FileWithCrlfRunsAndFailsAsTheCleanFileDoes() throws IOException {
        String source = "(prn \"é\nb\")\n(inc nil)\n";
        workspace.write("a.clj", source);
        Outcome clean = workspace.cress("run", "a.clj").assertFailed(1, "a.clj:3:1: error:");
        Files.writeString(workspace.path("a.clj"), "\uFEFF" + source.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
        assertEquals(clean, workspace.cress("run", "a.clj"));
    }
}
