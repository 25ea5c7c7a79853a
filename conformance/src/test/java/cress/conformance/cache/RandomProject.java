package cress.conformance.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * A project whose namespaces all define the same names, each in one of many ways and in terms of earlier ones. Every value
 * is a number, so any combination runs, and almost any stale code changes what it prints.
 */
final class RandomProject {
    static final int NAMESPACES = 3;

    /** The ways to define each name, in order. {@code $} is a term, and {@code @@} is an earlier namespace or this one. */
    private static final List<List<String>> DEFINITIONS = List.of(
            List.of("(def registry (atom []))", "(def registry (atom [$]))"),
            List.of(
                    "",
                    "\n\n; Moves the lines below.",
                    "(defn added [x] (+ x $))",
                    "(defmacro added [] `(let [x# $] x#))"),
            List.of(
                    "(defn helper [] $)",
                    "(defn helper [& _] $)",
                    "(defn helper ^long [] (long $))",
                    "(def helper (constantly $))"),
            List.of(
                    "(defn plain [x] (+ x $))",
                    "(defn plain ^long [^long x] (+ x $))",
                    "(defn ^:dynamic plain [x] (+ x $))",
                    "(def plain (let [n $] (fn [x] (+ x n))))",
                    "(def plain (memoize (fn [x] (+ x $))))"),
            List.of("(def ^:const constant $)", "(def constant $)", "(def ^{:const (odd? $)} constant $)"),
            List.of("(def ^{:note $} noted 0)", "(do (def noted 0) (alter-meta! #'noted assoc :note $))"),
            List.of(
                    "(def index (int 0))",
                    "(def ^Object index (int 0))",
                    "(def ^{:tag (if (odd? $) 'int 'Object)} index (int 0))"),
            List.of(
                    "(definline inlined [x] (list '+ x $))",
                    "(defn inlined [x] (+ x $))",
                    "(defmacro inlined [x] (list (quote +) x (quote $)))"),
            List.of("(defprotocol Sized (size [x]))", "(defprotocol Sized (other [x]) (size [x]))"),
            List.of(
                    "(defrecord Box [a b] Sized (size [_] (+ a $)))",
                    "(defrecord Box [b ^long a] Sized (size [_] (+ a $)))",
                    "(do (deftype Box [a b]) (extend-type Box Sized (size [_] $)))",
                    "(eval '(defrecord Box [a b] Sized (size [_] (+ b 1))))",
                    "(do (deftype Box [a b] Sized (size [_] (helper))) (defmethod print-method Box [_ out] (.write out (str $))))",
                    "(do (defrecord Box [z]) (defrecord Box [a b] Sized (size [_] $)))"),
            List.of("(do (defmulti choose identity) (defmethod choose :default [_] $))"),
            List.of(
                    "(def later (delay $))",
                    "(def later (delay (helper)))",
                    "(def later (reify clojure.lang.IDeref (deref [_] $)))",
                    "(def later (let [items (map (fn [_] $) [0])] (reify clojure.lang.IDeref (deref [_] (first items)))))"),
            List.of("(def table (java.util.HashMap.))", "(def table (doto (java.util.HashMap.) (.put :key $)))"),
            List.of(
                    "(defmacro expanded [] $)",
                    "(defmacro expanded [] `(+ 1 ~$))",
                    "(defmacro expanded [] (eval '$))",
                    "(defmacro expanded [] (plain 1))",
                    "(defmacro expanded [] (helper))",
                    "(defmacro expanded [] (size (->Box 1 2)))",
                    "(defmacro expanded [] (choose :key))",
                    "(defmacro expanded [] (count (take 9 (pr-str (with-meta [] {:type :gen/tagged})))))",
                    "(defmacro expanded [] (count (filter #(re-find #\"^gen\" (str %)) (loaded-libs))))",
                    "(defmacro expanded [] (count (.getMethods gen.java.Rates)))",
                    "(defmacro expanded [] (:line (meta #'plain)))",
                    "(defmacro expanded [] (mod (hash `x#) 97))",
                    "(defmacro expanded [] (count (swap! registry conj $)))",
                    "(defmacro expanded [] (print $ \"\") 1)",
                    "(defmacro expanded [] (count (ns-publics '@@)))",
                    "(defmacro expanded [] (count (filter #(re-find #\"^gen\" (str %)) (all-ns))))",
                    "(defmacro expanded [] (if (resolve '@@/optional) 1 2))",
                    "(defmacro expanded [] (count &env))",
                    "(defmacro expanded [] (list 'deref (atom $)))",
                    "(defmacro expanded [] (macroexpand '(gen.inputs/unchecked)))",
                    "(defmacro expanded [] (intern *ns* 'made $) 'made)"),
            List.of(
                    "nil",
                    "(def optional $)",
                    "(.put @@/table :key $)",
                    "(defn rand-int [_] $)",
                    "(extend-type Long @@/Sized (size [_] $))",
                    "(defmethod print-method :gen/tagged [_ out] (.write out (subs \"12345\" (mod $ 5))))",
                    "(when (odd? $) (intern *ns* 'optional 1))",
                    "(defmethod @@/choose :key [_] $)",
                    "(let [n $] (alter-var-root #'@@/plain (constantly (fn [x] (+ x n)))))",
                    "(swap! @@/registry conj $)",
                    "(set! *unchecked-math* (odd? $))",
                    "(gen.inputs/when-odd $ (def optional 1) (def more 2))"),
            List.of("(defn total [] (let [local 1] [$ $ $ (expanded)]))", "(def total (constantly [$ $ (expanded)]))"));

    /** What a definition may use of an earlier namespace. */
    private static final List<String> USES = List.of(
            "(@@/plain 2)",
            "@@/constant",
            "(:note (meta #'@@/noted))",
            "(let [items (java.util.ArrayList. [(int 5) (int 0)])] (.remove items @@/index) (first items))",
            "(@@/inlined 3)",
            "(@@/size (@@/->Box 1 2))",
            "(.-a (new @@.Box 1 2))",
            "(@@/choose :key)",
            "(count (deref @@/registry))",
            "(@@/helper)",
            "(deref @@/later)",
            "(get @@/table :key 0)",
            "(if (satisfies? @@/Sized 1) (@@/size 1) 0)",
            "((resolve '@@/plain) 1)",
            "(@@/expanded)",
            "(@@/expanded)");

    private static final List<String> INPUTS = List.of(
            "(parse-long (slurp gen.inputs/file))",
            "(parse-long (slurp (clojure.java.io/resource \"resource.txt\")))",
            "(parse-long (System/getenv \"GEN_NUMBER\"))",
            "(Long/getLong \"gen.number\")",
            "(int (nth (format \"%.1f\" 0.5) 1))",
            "(gen.inputs/unchecked)",
            "#gen/number 1",
            "(count (.list (java.io.File. gen.inputs/folder)))",
            "(gen.java.Rates/rate)",
            "(shared)");

    /** What a namespace that only one test requires may do to another. */
    private static final List<String> PLUGINS = List.of(
            "nil",
            "(defn idle [] $)",
            "(defmethod @@/choose :key [_] $)",
            "(extend-type Long @@/Sized (size [_] $))",
            "(swap! @@/registry conj $)",
            "(.put @@/table :key $)",
            "(alter-var-root #'@@/helper (constantly (constantly $)))",
            "(derive :gen/child :gen/parent)");

    /** What a test may do, other than use a definition. */
    private static final List<String> TESTS = List.of(
            "(count (swap! @@/registry conj 1))",
            "(with-redefs [@@/plain inc] (@@/plain 1))",
            "(deref (future $))",
            "(reduce + (@@/total))",
            "((requiring-resolve 'gen.late/value))",
            "(if (isa? :gen/child :gen/parent) 1 0)",
            "(count (ns-publics '@@))",
            "(eval '$)");

    private static final int TEST_NAMESPACES = 3;
    private static final int TESTS_OF_A_NAMESPACE = 3;

    private final Path folder;
    private final Random random;
    private final String[][] forms = new String[NAMESPACES][DEFINITIONS.size()];

    private final String[][] tests = new String[TEST_NAMESPACES][TESTS_OF_A_NAMESPACE];
    private final String[] headers = new String[NAMESPACES];

    /** Writes the folders {@code src}, {@code test} and {@code data}, and two jars. */
    RandomProject(Path folder, Random random) throws IOException {
        this.folder = folder;
        this.random = random;
        write("src/gen/inputs.clj", """
                (ns gen.inputs (:require clojure.java.io))
                (def file (System/getProperty "gen.file"))
                (def folder (System/getProperty "gen.folder"))
                (defn one [n] (+ n 1))
                (defn two [n] (+ n 2))
                (defmacro unchecked [] (parse-long (get (System/getenv) "GEN_UNCHECKED")))
                (defmacro when-odd [n & body] (when (odd? (eval n)) (cons 'do body)))""");
        System.setProperty("gen.file", folder.resolve("data/file.txt").toString());
        System.setProperty("gen.folder", folder.resolve("data").toString());
        for (int input = 0; input < INPUTS.size(); input++) {
            changeInput(input);
        }
        for (int namespace = 0; namespace < NAMESPACES; namespace++) {
            for (int slot = 0; slot < DEFINITIONS.size(); slot++) {
                forms[namespace][slot] = definition(namespace, slot);
            }
            headers[namespace] = header(namespace);
            writeNamespace(namespace);
        }
        writeOtherJar();
        writeLate();
        for (int namespace = 0; namespace < TEST_NAMESPACES; namespace++) {
            Arrays.setAll(tests[namespace], slot -> testBody());
            writePlugin(namespace);
            writeTests(namespace);
        }
    }

    /** Makes one edit, and says what it was. */
    String edit() throws IOException {
        int choice = random.nextInt(40);
        int namespace = random.nextInt(NAMESPACES);
        int tested = random.nextInt(TEST_NAMESPACES);
        if (choice < 9) {
            int input = random.nextInt(INPUTS.size());
            changeInput(input);
            return "the input of " + INPUTS.get(input);
        } else if (choice < 13) {
            tests[tested][random.nextInt(TESTS_OF_A_NAMESPACE)] = testBody();
            writeTests(tested);
            return "the tests of gen.t" + tested;
        } else if (choice < 16) {
            return "a plugin to " + writePlugin(tested);
        } else if (choice == 16) {
            writeLate();
            return "gen.late";
        } else if (choice == 17) {
            writeOtherJar();
            return "a jar that nothing uses";
        } else if (choice == 18) {
            headers[namespace] = header(namespace);
            writeNamespace(namespace);
            return "the head of gen.n" + namespace;
        } else if (choice < 21) {
            return "nothing";
        }
        int slot = random.nextInt(DEFINITIONS.size());
        forms[namespace][slot] = definition(namespace, slot);
        writeNamespace(namespace);
        return "gen.n" + namespace + " to " + forms[namespace][slot];
    }

    /** The namespaces stand on one another. */
    private static String parentOf(int namespace) {
        return namespace == 0 ? null : "gen.n" + (namespace - 1);
    }

    private String definition(int namespace, int slot) {
        return filled(pick(DEFINITIONS.get(slot)), parentOf(namespace));
    }

    private String filled(String template, String parent) {
        StringBuilder form = new StringBuilder();
        for (char c : template.toCharArray()) {
            form.append(c == '$' ? term(parent) : String.valueOf(c));
        }
        return form.toString().replace("@@", parent == null ? "gen.n0" : parent);
    }

    /** Now and then the file is too large for one unit, which moves its functions to another class. */
    private String header(int namespace) {
        String parent = parentOf(namespace);
        String required =
                parent == null ? "" : pick(List.of(parent, "[" + parent + " :refer [size] :rename {size inherited}]"));
        String padding =
                random.nextInt(12) > 0 ? "" : "(defn padding [x] [" + "x ".repeat(2_380 + random.nextInt(120)) + "])";
        return "(ns gen.n" + namespace + " (:require gen.inputs " + required + " [gen.shared :refer :all]))\n"
                + padding;
    }

    private String testBody() {
        String namespace = "gen.n" + random.nextInt(NAMESPACES);
        int kind = random.nextInt(10);
        return namespace + " " + filled(pick(kind < 6 ? USES : kind < 7 ? INPUTS : TESTS), namespace);
    }

    private String term(String parent) {
        int kind = random.nextInt(10);
        String operand = kind < 2 ? pick(INPUTS) : kind < 8 && parent != null ? pick(USES) : "0";
        // Keeping the values small rules out overflow.
        return "(mod (+ " + random.nextInt(10) + " " + operand + ") 997)";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void changeInput(int input) throws IOException {
        String number = Integer.toString(random.nextInt(4));
        switch (input) {
            case 0 -> write("data/file.txt", number);
            case 1 -> write("src/resource.txt", number);
            case 2 -> RandomEdits.setEnvironment("GEN_NUMBER", number);
            case 3 -> System.setProperty("gen.number", number);
            case 4 -> Locale.setDefault(random.nextBoolean() ? Locale.US : Locale.GERMANY);
            case 5 -> RandomEdits.setEnvironment("GEN_UNCHECKED", number);
            case 6 -> write("src/data_readers.clj", "{gen/number gen.inputs/" + pick(List.of("one", "two")) + "}");
            case 7 -> {
                if (!Files.deleteIfExists(folder.resolve("data/" + number))) {
                    write("data/" + number, "");
                }
            }
            case 8 -> RandomJars.writeRates(folder.resolve("rates.jar"), random);
            default ->
                write(
                        "src/gen/shared.clj",
                        "(ns gen.shared) (defn spare" + number + " []) "
                                + pick(List.of(
                                                "(defn shared [] %s)",
                                                "(defmacro shared [] %s)",
                                                "(def ^:const one %s) (definline shared [] one)"))
                                        .formatted(random.nextInt(4)));
        }
    }

    private void writeNamespace(int namespace) throws IOException {
        write("src/gen/n" + namespace + ".clj", headers[namespace] + "\n" + String.join("\n", forms[namespace]));
    }

    private String writePlugin(int number) throws IOException {
        String target = "gen.n" + random.nextInt(NAMESPACES);
        String form = filled(pick(PLUGINS), target);
        write(
                "src/gen/p" + number + ".clj",
                "(ns gen.p%d (:require %s [gen.shared :refer :all])) %s".formatted(number, target, form));
        return form;
    }

    private void writeLate() throws IOException {
        write(
                "src/gen/late.clj",
                "(ns gen.late (:require gen.n0 [gen.shared :refer :all])) " + filled("(defn value [] $)", "gen.n0"));
    }

    private void writeOtherJar() throws IOException {
        RandomJars.write(folder.resolve("other.jar"), Map.of("other.txt", new byte[random.nextInt(9)]));
    }

    /** Each test prints its value, so that any difference shows, and one value in nine fails. */
    private void writeTests(int number) throws IOException {
        StringBuilder required = new StringBuilder(random.nextInt(4) == 0 ? "" : "gen.p" + number);
        StringBuilder body = new StringBuilder();
        for (int slot = 0; slot < TESTS_OF_A_NAMESPACE; slot++) {
            String[] test = tests[number][slot].split(" ", 2);
            required.append(' ').append(test[0]);
            body.append("(deftest t%d%d (let [v %s] (println \"\\nvalue t%d%d\" v) (is (not= 4 (mod v 9)))))\n"
                    .formatted(number, slot, test[1], number, slot));
        }
        write(
                "test/gen/t" + number + ".clj",
                "(ns gen.t%d (:require [clojure.test :refer [deftest is]] [gen.shared :refer :all] %s))\n%s"
                        .formatted(number, required, body));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
