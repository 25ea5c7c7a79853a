package cress.conformance.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.InWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** How many classes code becomes, what it keeps alive, and code that is too large for one method or class. */
class CodeShapeTest extends InWorkspace {
    private static String times(int count, IntFunction<String> form) {
        return IntStream.range(0, count).mapToObj(form).collect(Collectors.joining("\n"));
    }

    private void assertPrintsEveryWay(String forms, String expression, String expected) {
        workspace.write("src/big.clj", "(ns big)\n" + forms + "\n(defn -main [] (prn " + expression + "))");
        workspace.cress("run", "-m", "big").assertPrinted(expected + "\n");
        workspace
                .cress("run", "--verbose", "-m", "big")
                .assertPrinted(expected + "\n")
                .assertErrorContains("cached big");
        workspace.cress("jar", "-m", "big", "-o", "big.jar").assertSuccess();
        workspace.java("-jar", "big.jar").assertPrinted(expected + "\n");
    }

    @Test
    void aBodyThatIsLargeOnlyOnceExpandedCompiles() {
        String forms = """
                (def total (atom 0))
                (defmacro much [] `(try ~@(repeat 60 `(swap! total + 1 0 0)) (finally nil)))
                (defmacro more [] `(try ~@(repeat 12 `(much)) (finally nil)))
                (defn run [] (more) (more) (more) (more) (more) (more) @total)""";
        assertPrintsEveryWay(forms, "(run)", "4320");
    }

    @Test
    void aLongChainOfArithmeticFunctionsCompiles() {
        String chain = times(
                300,
                i -> "(defn f%d [x] (if (pos? x) (f%d (dec x)) (if (< x -5) (recur (inc x)) %d)))"
                        .formatted(i + 1, i, i + 1));
        assertPrintsEveryWay("(defn f0 [x] x)\n" + chain, "[(f9 3) (f300 100)]", "[6 200]");
    }

    @Test
    void recursionThroughLazySeqsGoesAsDeepAsInClojure() {
        String forms = """
                (defn mapped [d] (if (zero? d) 0 (first (doall (map mapped [(dec d)])))))
                (defn joined [d] (first (reduce concat (repeat d [1]))))""";
        assertPrintsEveryWay(forms, "[(mapped 750) (joined 1500)]", "[0 1]");
    }

    @Test
    void aProtocolKeepsItsExtensionsThroughAReload() {
        workspace.write("src/sizes.clj", "(ns sizes) (defprotocol Sized (size [x]))");
        String forms = """
                (require 'sizes)
                (defn reloaded []
                  (extend String sizes/Sized {:size count})
                  (require 'sizes :reload)
                  (sizes/size "four"))""";
        assertPrintsEveryWay(forms, "(reloaded)", "4");
    }

    @Test
    void aClassInTheDefaultPackageNeedsNoImport() {
        workspace.write(
                "Helper.java",
                "public class Helper { public static int ONE = 1; public static int two() { return 2; } }");
        String[] arguments = {
            "-d",
            workspace.path("src").toString(),
            workspace.path("Helper.java").toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        assertPrintsEveryWay(
                "", "[(Helper/two) Helper/ONE (. Helper two) (instance? Helper (Helper.))]", "[2 1 2 true]");
    }

    @Test
    void aNamespaceIsAFewClassesHoweverItsFormsAreMixed() throws IOException {
        workspace.write(
                "src/app.clj",
                "(ns app)\n"
                        + times(100, i -> "(defn f" + i + " [x] (map #(+ % x) [1])) (def v" + i + " (f" + i + " 1))"));
        workspace.cress("compile", "-d", "out", "app").assertSuccess();
        try (Stream<Path> files = Files.list(workspace.path("out"))) {
            assertEquals(
                    List.of("app$$0.class", "app$$1.class", "app$$image.class"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void longLiteralsCompile() {
        String forms = "(def constant [" + times(20_000, i -> ":k" + i) + "])\n"
                + "(defn computed [x] [" + times(20_000, i -> "(+ x " + i + ")") + "])\n"
                + "(defn table [x] {" + times(10_000, i -> ":k" + i + " [x \"s" + i + "\"]") + "})\n"
                + "(defn spread [x] (list " + times(20_000, i -> "x") + "))\n"
                + "(def text \"" + "é".repeat(70_000) + "\")";
        assertPrintsEveryWay(
                forms,
                "(count constant) (peek (computed 1)) (:k9999 (table 2)) (count (spread 1)) (count text)",
                "20000 20000 [2 \"s9999\"] 20000 70000");
    }

    @Test
    void fiveThousandFunctionsAndALongBodyCompile() {
        String forms = times(5000, i -> "(defn f" + i + " [x] (+ x " + i + "))") + "\n(defn all [a] "
                + times(5000, i -> "(swap! a f" + i + ")") + ")";
        assertPrintsEveryWay(forms, "(all (atom 0))", "12497500");
    }

    @Test
    void deeplyNestedClosuresWithLongNamesCompile() {
        String forms =
                "(def nest " + times(60, i -> "(fn a-rather-long-name-for-the-closure-at-level-" + i + " [x" + i + "]")
                        + " (+ x0 x59)" + ")".repeat(61);
        assertPrintsEveryWay(forms, "(reduce #(%1 %2) nest (range 1 61))", "61");
    }

    @Test
    void whatCannotBeSplitIsNamed() {
        workspace.write("s.clj", "\n(defn huge [x] (let [" + times(12_000, i -> "x (str x " + i + ")") + "] x))");
        String error = workspace
                .cress("run", "s.clj")
                .assertFailed(1, "s.clj:2:1", "`huge` compiles to more code")
                .err();
        assertTrue(!error.contains("org.objectweb"), error);
    }

    @Test
    void namingTheLocalsOfALongLetTakesLittleMemory() {
        String bindings = times(12_000, i -> "x (str x " + i + ")").replace('\n', ' ');
        workspace.write("s.clj", "(defn huge [x] (let [" + bindings + "] x))");
        workspace.javaOption("-Xmx192m").cress("run", "s.clj").assertFailed(1, "`huge` compiles to more code");
    }

    @Test
    void noWayOfPassingALazySeqHoldsItsHead() {
        workspace.write("s.clj", """
                (defn numbers [] (map (fn [_] (byte-array 100)) (range 1000000)))
                (defn walk [xs] (loop [xs xs n 0] (if-let [s (seq xs)] (recur (rest s) (inc n)) n)))
                (defn rest-args [a & more] (walk a))
                (defn in-branch [xs t] (if t (walk xs) (count xs)))
                (defn in-try [xs] (+ 0 (try (walk xs) (catch Error _ 0))))
                (defprotocol Walker (go [w xs]) (own [w]))
                (defn walker [ys] (reify Walker (go [_ xs] (walk xs)) (own [_] (walk ys))))
                (prn (distinct [(walk (numbers))
                                (let [xs (numbers)] (count xs))
                                ((identity walk) (numbers))
                                ((identity rest-args) (numbers) 1)
                                (apply walk [(range 1000000)])
                                (in-branch (numbers) true)
                                (in-try (numbers))
                                (let [[_ & more] (cons 0 (numbers))] (walk more))
                                (let [xs (numbers)] (first (lazy-seq [(walk xs)])))
                                (let [xs (numbers)] @(delay (walk xs)))
                                (let [xs (numbers)] ((fn [] (walk xs))))
                                (go (walker nil) (numbers))
                                (own (walker (numbers)))
                                (with-redefs [in-branch (fn [xs _] (walk xs))] (in-branch (numbers) true))]))""");
        workspace.javaOption("-Xmx48m").cress("run", "s.clj").assertPrinted("(1000000)\n");
    }

    @Test
    void aLoopSeesAnotherThreadRedefineWhatItCalls() {
        workspace.write("s.clj", """
                (defn running? [] true)
                (def spinner (future (loop [] (if (running?) (recur) :stopped))))
                (Thread/sleep 400)
                (alter-var-root #'running? (constantly (constantly false)))
                (prn @spinner)""");
        workspace.cress("run", "s.clj").assertPrinted(":stopped\n");
    }
}
