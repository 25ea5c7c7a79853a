package cress.conformance.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Whatever can change a program's meaning recompiles it, and nothing else does. */
class CacheStalenessTest extends InCachedProject {
    private CachedProject main(String requires, String expression) {
        return project.write(
                "main.clj", "(ns main (:require " + requires + "))\n(defn -main [] (prn " + expression + "))");
    }

    @Test
    void whatIsBuiltIntoADependentRecompilesItButNotItsNeighbour() {
        project.write("helper.clj", "(ns helper) (defn width [] 10)");
        project.write("other.clj", "(ns other) (defn same [] 0)");
        project.write("lib.clj", """
                (ns lib (:require helper))
                (defmacro expanded [] (+ 100 (helper/width)))
                (def ^:const limit 20)
                (definline doubled [x] `(* 30 ~x))
                (defprotocol Sized (size [x]))
                (defrecord Box [aa bb] Sized (size [_] 40))""");
        main("lib other", "(lib/expanded) lib/limit (lib/doubled 1) (lib/size (lib.Box. 1 2)) (.-aa (lib.Box. 1 2))");
        project.expect("110 20 30 40 1", "main", "lib", "helper", "other");
        project.expect("110 20 30 40 1");
        Outcome edited = project.edit("helper.clj", "10", "11").expect("111 20 30 40 1", "helper");
        assertEquals(List.of("line 2 of main"), CachedProject.formsCompiledIn(edited));
        project.edit("lib.clj", "20", "21").edit("lib.clj", "30", "31").edit("lib.clj", "40", "41");
        project.edit("lib.clj", "[aa bb]", "[bb aa]").expect("111 21 31 41 2", "lib");
        project.expect("111 21 31 41 2");
    }

    @Test
    void aLoadedFileCounts() {
        project.write("lib.clj", "(ns lib) (defmacro base [] 1) (load \"lib_part\")");
        project.write("lib_part.clj", "(in-ns 'lib) (defmacro answer [] (+ (base) 10))");
        main("lib", "(lib/answer)").expect("11", "main", "lib", "lib-part");
        project.expect("11");
        project.edit("lib_part.clj", "10", "20").expect("21", "lib-part");
        project.edit("lib.clj", "[] 1", "[] 2").expect("22", "lib");
        project.expect("22");
    }

    @Test
    void aDataReaderCounts() {
        project.write("data_readers.clj", "{my/n readers/one}");
        project.write("readers.clj", "(ns readers) (defn one [x] (+ x 1)) (defn two [x] (+ x 2))");
        main("readers", "#my/n 10").expect("11", "main", "readers");
        project.expect("11");
        project.edit("data_readers.clj", "one", "two").expect("12");
        project.edit("readers.clj", "x 2", "x 3").expect("13", "readers");
    }

    @Test
    void aJavaClassCounts() {
        project.classPath("src" + File.pathSeparator + "classes");
        compileJava("public static int size() { return 1; }");
        project.write("main.clj", "(ns main) (defn -main [] (prn (my.Lib/size)))")
                .expect("1", "main");
        project.expect("1");
        compileJava("public static String size() { return \"wide\"; }");
        project.expect("\"wide\"", "main");
    }

    private void compileJava(String member) {
        Path source = project.workspace.write("java/Lib.java", "package my; public class Lib { " + member + " }");
        String classes = project.workspace.path("classes").toString();
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", classes, source.toString()));
    }

    @Test
    void whatAMacroReadCounts() {
        project.workspace.write("note.txt", "f1");
        project.workspace.env("MODE", "e1").javaOption("-Dmode=p1");
        project.write("banner.txt", "r1");
        project.write("lib.clj", """
                (ns lib (:require [clojure.java.io :as io]))
                (defmacro inputs []
                  (str (slurp "note.txt") (slurp (io/resource "banner.txt")) (System/getenv "MODE") (System/getProperty "mode")))""");
        main("lib", "(lib/inputs)").expect("\"f1r1e1p1\"", "main", "lib");
        project.expect("\"f1r1e1p1\"");
        project.workspace.write("note.txt", "f2");
        project.expect("\"f2r1e1p1\"");
        project.write("banner.txt", "r2").expect("\"f2r2e1p1\"");
        project.workspace.env("MODE", "e2");
        project.expect("\"f2r2e2p1\"");
        project.workspace.javaOption("-Dmode=p2");
        project.expect("\"f2r2e2p2\"");
    }

    @Test
    void aValueThatAMacroReadCountsAndNoFormRunsTwice() {
        project.write("main.clj", """
                (ns main)
                (print "once ")
                (def mode (System/getenv "MODE"))
                (def fetch (let [captured (System/getenv "OTHER")] (fn [] captured)))
                (defmacro setting [] (str mode (fetch)))
                (do (print "also ") (def chosen (setting)))
                (defn -main [] (println chosen))""");
        project.workspace.env("MODE", "a").env("OTHER", "x");
        project.expect("once also ax", "main");
        project.expect("once also ax");
        project.workspace.env("MODE", "b");
        project.expect("once also bx").assertErrorContains("compiled line 6 of main: the value of main/mode changed");
        project.workspace.env("OTHER", "y");
        project.expect("once also by");
        // The same new result a second time shows that it is there to stay.
        project.expect("once also by");
        project.expect("once also by", "main");
        assertEquals(List.of(), CachedProject.formsCompiledIn(project.expect("once also by")));
    }

    @Test
    void aChoiceOfLibraryAtRunTimeCounts() {
        project.write("one.clj", "(ns one) (defmacro which [] 1)").write("two.clj", "(ns two) (defmacro which [] 2)");
        project.write("main.clj", """
                (ns main (:require one two))
                (alias 'chosen (symbol (System/getenv "LIB")))
                (defn -main [] (prn (chosen/which)))""");
        project.workspace.env("LIB", "one");
        project.expect("1", "main", "one", "two");
        project.workspace.env("LIB", "two");
        project.expect("2");
    }

    @Test
    void aMethodAddedElsewhereToAMacrosMultimethodCounts() {
        project.write("lib.clj", "(ns lib) (defmulti expand identity) (defmacro m [k] (expand k))");
        project.write("plugin.clj", "(ns plugin (:require lib)) (defmethod lib/expand :k [_] 1)");
        project.write("client.clj", "(ns client (:require lib)) (def value (lib/m :k))");
        main("plugin client", "client/value").expect("1", "main", "lib", "plugin", "client");
        project.expect("1");
        project.edit("plugin.clj", "[_] 1", "[_] 2").expect("2", "plugin");
    }

    @Test
    void redefiningAFunctionThatAMacroCallsCounts() {
        project.write("helper.clj", "(ns helper) (defn n [] 1)");
        project.write("lib.clj", "(ns lib (:require helper)) (defmacro m [] (helper/n))");
        project.write("client.clj", "(ns client (:require lib)) (def value (lib/m))");
        project.write("patch.clj", "(ns patch (:require helper))");
        main("patch client", "client/value").run().assertPrinted("1\n");
        project.write("patch.clj", "(ns patch (:require helper)) (alter-var-root #'helper/n (fn [_] (fn [] 2)))");
        project.expect("2", "patch");
        project.write("patch.clj", "(ns patch (:require helper))").run().assertPrinted("1\n");
        project.write("patch.clj", "(ns patch (:require helper)) (in-ns 'helper) (defn n [] 3)");
        project.expect("3", "patch");
    }

    @Test
    void metadataThatAMacroReadCounts() {
        project.write("main.clj", """
                (ns main)
                (def ^{:note (System/getenv "NOTE")} x 1)
                (alter-meta! *ns* assoc :note (System/getenv "NOTE"))
                (def state (atom 0 :meta {:note (System/getenv "NOTE")}))
                (defmacro of-var [] (:note (meta #'x)))
                (defmacro of-ns [] (:note (meta *ns*)))
                (defmacro of-atom [] (:note (meta state)))
                (def a (of-var))
                (def b (of-ns))
                (def c (of-atom))
                (defn -main [] (println a b c))""");
        project.workspace.env("NOTE", "old");
        project.expect("old old old", "main");
        project.workspace.env("NOTE", "new");
        project.expect("new new new");
    }

    @Test
    void aHintThatIsSetAtRunTimeCounts() {
        project.write("lib.clj", """
                (ns lib)
                (def items (java.util.ArrayList. [5 0]))
                (def index (int 0))
                (alter-meta! #'index assoc :tag (symbol (System/getenv "TAG")))""");
        main("lib", "(do (.remove ^java.util.List lib/items lib/index) lib/items)");
        for (String tag : List.of("int", "Object")) {
            project.workspace.env("TAG", tag);
            assertEquals(project.runUncached().out(), project.run().out());
        }
    }

    @Test
    void theLocaleAndTheTimeZoneCount() {
        project.write("main.clj", """
                (ns main)
                (defmacro half [] (format "%.1f" 0.5))
                (defmacro hour [date] (subs (str date) 11 13))
                (def a (half))
                (def b (hour #inst "2020-01-01T10:00Z"))
                (defn -main [] (println a b))""");
        project.workspace.javaOption("-Duser.language=en").javaOption("-Duser.timezone=UTC");
        project.expect("0.5 10", "main");
        project.workspace.javaOption("-Duser.timezone=Asia/Tokyo");
        project.expect("0.5 19");
        project.workspace.javaOption("-Duser.language=de");
        project.expect("0,5 19");
    }

    @Test
    void whatAMacroLookedUpAndDidNotFindCounts() {
        project.write("optional.clj", "(ns optional) (defrecord Extra [])");
        project.write("lib.clj", """
                (ns lib)
                (defmacro has-var [] (some? (resolve 'optional/->Extra)))
                (defmacro has-class [] (some? (resolve 'optional.Extra)))
                (defmacro has-ns [] (boolean (some #(= 'optional (ns-name %)) (all-ns))))
                (def a (has-var))
                (def b (has-class))
                (def c (has-ns))""");
        main("lib", "lib/a lib/b lib/c").expect("false false false", "main", "lib");
        main("optional lib", "lib/a lib/b lib/c").expect("true true true", "main", "optional");
    }

    @Test
    void aSourceThatNowShadowsAnotherCounts() {
        project.classPath("first" + File.pathSeparator + "src").write("lib.clj", "(ns lib) (defmacro m [] 1)");
        main("lib", "(lib/m)").expect("1", "main", "lib");
        project.workspace.write("first/lib.clj", "(ns lib) (defmacro m [] 2)");
        project.expect("2", "lib");
        project.workspace.delete("first");
        project.expect("1");
    }

    @Test
    void aMacroThatEvaluatesItsArgumentIsCached() {
        project.write("lib.clj", "(ns lib) (defn n [] 1) (defmacro folded [form] (eval form))");
        main("[lib :refer [n folded]]", "(folded (+ 10 (n)))").expect("11", "main", "lib");
        project.expect("11");
        project.edit("lib.clj", "[] 1", "[] 2").expect("12", "lib");
    }

    @Test
    void aFailureIsReportedAlikeFromTheCache() {
        for (String last : List.of("(f 0)", "(do (import 'no.Such))", "(let [x 0]\n  (f x))")) {
            project.workspace.write("s.clj", "(defn f [x] (/ 1 x))\n" + last);
            Outcome compiled = project.workspace.cress("run", "s.clj").assertFailed(1, "s.clj:");
            assertEquals(compiled, project.workspace.cress("run", "s.clj"));
        }
    }

    @Test
    void warningsAndGensymsAreTheSameFromTheCache() {
        project.write("main.clj", """
                (ns main)
                (set! *warn-on-reflection* true)
                (defn size [x] (.length x))
                (defmacro fresh [] (list 'quote (gensym)))
                (defn -main [] (prn (fresh) `x# (gensym)))""");
        project.run();
        Outcome cached = project.workspace.cress("run", "-m", "main").assertErrorContains("reflection");
        assertEquals(project.runUncached(), cached);
    }

    @Test
    void aNamespaceThatIsUsedWithoutARequireIsLoadedByACachedRunToo() {
        project.write("main.clj", """
                (ns main)
                (deftype Pair [] clojure.core.protocols/IKVReduce (kv-reduce [_ f init] (f init 1 2)))
                (defn -main [] (println (clojure.string/join (reduce-kv conj [] (Pair.)))))""");
        project.expect("12", "main");
        project.expect("12");
    }

    @Test
    void aScriptThatExitsIsCached() {
        project.workspace.write("s.clj", "(println 1)\n(System/exit 0) ; done\n");
        project.workspace.cress("run", "s.clj").assertPrinted("1\n");
        project.workspace
                .cress("run", "--verbose", "s.clj")
                .assertPrinted("1\n")
                .assertErrorContains("cached s.clj");
    }

    @Test
    void reloadingSeesAnEditToACachedNamespace() {
        project.write("base.clj", "(ns base) (defn n [] 1)")
                .write("lib.clj", "(ns lib (:require base)) (defn n [] (+ 10 (base/n)))");
        project.write("main.clj", """
                (ns main (:require lib))
                (defn -main []
                  (when (System/getenv "EDIT")
                    (spit "src/base.clj" "(ns base) (defn n [] 2)")
                    (spit "src/lib.clj" "(ns lib (:require base)) (defn n [] (+ 20 (base/n)))")
                    (require 'lib :reload)
                    (print (lib/n) "")
                    (require 'lib :reload-all))
                  (prn (lib/n)))""");
        project.expect("11", "main", "lib", "base");
        project.workspace.env("EDIT", "yes");
        project.expect("21 22", "lib", "base");
    }

    @Test
    void eachJdkKeepsEntriesOfItsOwnUpToDate() {
        project.write("lib.clj", "(ns lib) (defmacro answer [] 1) (defrecord Box [x])");
        main("lib", "(:x (lib/->Box (lib/answer)))").expect("1", "lib", "main");
        for (String jdk : TestEnvironment.otherJdks()) {
            workspace.jdk(jdk);
            project.expect("1", "lib", "main");
            project.expect("1");
            project.edit("lib.clj", "[] 1", "[] 2").expect("2", "lib");
            project.edit("lib.clj", "[] 2", "[] 1");
        }
        workspace.jdk(System.getProperty("java.home"));
        project.expect("1");
    }
}
