package cress.conformance.language;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import java.io.File;
import org.junit.jupiter.api.Test;

/** What {@code gen-class} and {@code proxy} do beyond Clojure, or only when it compiles ahead of time. */
class GeneratedClassTest extends InWorkspace {
    /** Runs the namespace {@code app} from source and then from the cache. */
    private void assertPrints(String expected, String source) {
        workspace.write("src/app.clj", source);
        workspace.cress("run", "-m", "app").assertPrinted(expected);
        workspace.cress("run", "-m", "app").assertPrinted(expected);
    }

    @Test
    void constructorsStateAndFactories() {
        assertPrints("[8 1 :ready]\n", """
                (ns app)
                (gen-class :name app.Stamp :extends java.util.Date :constructors {[String] [long]}
                           :init init :post-init started :state state :factory parseStamp)
                (defn -init [text] [[(parse-long text)] (atom (count text))])
                (def status (atom nil))
                (defn -started [this text] (reset! status :ready))
                (defn -main []
                  (let [stamp (app.Stamp/parseStamp "8")]
                    (prn [(.getTime stamp) @(.state stamp) @status])))
                """);
    }

    @Test
    void declaredOverriddenAndExposedMembers() {
        assertPrints("[3 6 \"<ab>\" 2 [:int 120]]\n", """
                (ns app)
                (gen-class :name app.Sink :extends java.io.CharArrayWriter :prefix "sink-"
                           :methods [^:static [add [int long] long] [twice [long] long]]
                           :exposes {count {:get used}} :exposes-methods {toString plainText})
                (def seen (atom nil))
                (defn sink-add [a b] (+ a b))
                (defn sink-twice [this n] (* 2 n))
                (defn sink-toString [this] (str "<" (.plainText this) ">"))
                (defn sink-write-int [this c] (reset! seen [:int c]))
                (defn -main []
                  (let [sink (doto (app.Sink.) (.write "ab") (.write (int 120)))]
                    (prn [(app.Sink/add 1 2) (.twice sink 3) (str sink) (.used sink) @seen])))
                """);
    }

    @Test
    void theClassOfANamespaceHasAMainMethod() {
        workspace.write("src/tool/core.clj", "(ns tool.core (:gen-class)) (defn -main [& args] (prn args))");
        workspace
                .cress("eval", "(require 'tool.core) (import 'tool.core) (core/main (into-array [\"x\"]))")
                .assertPrinted("tool.core\n(\"x\")\n");
    }

    @Test
    void javaUsesAClassThatWasCompiledAheadOfTime() {
        workspace.write("src/greeter.clj", """
                (ns greeter (:gen-class :name shop.Greeter :methods [[greet [String] String]]))
                (defn -greet [this who] (str "hello " who))
                """);
        workspace.write("Caller.java", """
                class Caller {
                    public static void main(String[] args) {
                        System.out.println(new shop.Greeter().greet("Java"));
                    }
                }
                """);
        workspace.cress("compile", "-d", "classes", "greeter").assertSuccess();
        workspace.delete("src/greeter.clj");
        String classPath = "classes" + File.pathSeparator + TestEnvironment.cressClassPath();
        workspace.java("-cp", classPath, "Caller.java").assertPrinted("hello Java\n");
    }

    @Test
    void aMethodWithoutAFunctionNamesTheMissingVar() {
        Outcome outcome = workspace.cress("eval", "(gen-class :name a.Job :implements [Runnable]) (.run (a.Job.))");
        outcome.assertFailed(1, "user/-run");
    }

    @Test
    void aProxyInheritsDefaultMethodsAndImplementsProtocols() {
        assertPrints("[(3 2 1) 2]\n", """
                (ns app)
                (defprotocol Stepper (step-up [this n]))
                (defn -main []
                  (let [order (proxy [java.util.Comparator] [] (compare [a b] (- a b)))]
                    (prn [(sort (.reversed order) [1 3 2])
                          (step-up (proxy [Stepper] [] (step-up [n] (inc n))) 1)])))
                """);
    }
}
