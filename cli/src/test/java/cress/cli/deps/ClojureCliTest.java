package cress.cli.deps;

import static cress.cli.deps.DepsProject.needs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.lang.RT;
import cress.lang.Symbol;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arguments that Cress shares with the Clojure CLI. */
class ClojureCliTest extends InDepsProject {
    @BeforeEach
    void writeProject() {
        workspace.write("src/app.clj", """
                (ns app (:require clojure.run.exec))
                (defn -main [& args] (prn args (System/getProperty "mode")))
                (defn show [m] (prn (into (sorted-map) m)))
                (defn names [m] (prn m clojure.run.exec/*ns-default* clojure.run.exec/*ns-aliases*))""");
        workspace.write("dev/user.clj", "(ns user) (println \"user.clj\")");
        project.declare("""
                :aliases {:dev {:extra-paths ["dev"]}
                          :other {:main-opts ["-e" ":replaced"] :jvm-opts ["-Dmode=other"]}
                          :run {:main-opts ["-m" "app" {:as :data}] :jvm-opts ["-Dmode=run"]}
                          :show {:ns-default app :ns-aliases {a app} :exec-fn show :exec-args {:a #odd 1 :deep {:x 1}}}
                          :more {:exec-args {:b 2}}
                          :indirect {:exec-args :settings}
                          :settings {:c 3}
                          :tool {:ns-default build}
                          :test {:jvm-opts ["-Dmode=test"]}}""");
    }

    @Test
    void mainTakesTheLastMainOptionsAndAllJvmOptions() {
        for (int run = 0; run < 2; run++) {
            workspace.cress("-M:other:run", "one").assertPrinted("(\"{:as :data}\" \"one\") \"run\"\n");
        }
        workspace.cress("-J-Dmode=a flag", "-Adev", "-Mrun:").assertPrinted("user.clj\n(\"{:as :data}\") \"a flag\"\n");
    }

    @Test
    void initOptionsRunInOrderAndInOneSetOfBindings() {
        workspace.write("init.clj", "(def from-file 1)");
        workspace.write("src/job.clj", "(prn (range 9) *command-line-args*)");
        workspace
                .cress("-M", "-i", "init.clj", "-e", "nil (set! *print-length* (inc from-file))", "@job.clj", "-e")
                .assertPrinted("2\n(0 1 ...) (\"-e\")\n");
        workspace.input("(inc x) *command-line-args*");
        workspace.cress("-M:dev", "-e", "(def x 1)", "-r", "a").assertPrinted("user.clj\n#'user/x\n2\n(\"a\")\n");
        workspace.cress("-M", "--report", "none", "-e", "(/ 1 0)").assertFailed(1, "Execution error");
    }

    @Test
    void aScriptOrNamespaceAfterDashAIsRunWhateverTheAliasSays() {
        workspace.cress("-A:dev:other", "-m", "app").assertPrinted("nil \"other\"\n");
        workspace
                .cress("-A:run", "--port")
                .assertErrorContains("-M is meant")
                .assertPrinted("(\"{:as :data}\" \"--port\") \"run\"\n");
    }

    @Test
    void aFunctionGetsTheMergedArguments() {
        workspace
                .cress("-X:show:more", "[:deep :y]", "\"two\"", ":c", "1", "{:c 3}")
                .assertPrinted("{:a #odd 1, :b 2, :c 3, :deep {:x 1, :y \"two\"}}\n");
        workspace.input(":a nil :deep nil");
        workspace.cress("-X:show:dev", "a/show", "-").assertPrinted("user.clj\n{:a nil, :deep nil}\n");
        workspace.cress("-X:show:indirect", "names").assertPrinted("{:c 3} app {a app}\n");
    }

    @Test
    void aToolSeesTheWorkingFolderInsteadOfTheProject() {
        workspace.write("build.clj", """
                (ns build (:require [clojure.java.io :as io]))
                (defn look [{:keys [for]}] (println "looking") (some? (io/resource for)))""");
        workspace.write("installed/deps.edn", "{:paths [] :tools/usage {:ns-default build}}");
        workspace.write("home/.clojure/tools/named.edn", "{:lib my/tool :coord {:local/root \"installed\"}}");
        workspace.cress("-M", "-e", """
                (require '[clojure.tools.deps.interop :refer [invoke-tool]])
                (invoke-tool {:tool-alias :tool :fn 'look :args {:for "app.clj"}})
                (invoke-tool {:tool-name "named" :fn 'look :args {:for "build.clj"}})""").assertPrinted("false\ntrue\n");
    }

    @Test
    void testsGetTheJvmOptionsOfTheTestAlias() {
        workspace.write("test/mode_test.clj", """
                (ns mode-test (:require [clojure.test :refer :all]))
                (deftest mode (is (= "test" (System/getProperty "mode"))))""");
        assertTrue(workspace.cress("test").assertSuccess().out().contains("Ran 1 tests"));
    }

    @Test
    void theUsersOwnFileCountsUnlessLeftOut() {
        assertEquals(List.of("src"), project.names("-A:mine"));
        workspace.write("home/.clojure/deps.edn", "{:aliases {:mine {:extra-paths [\"mine\"]}}}");
        assertEquals(List.of("mine", "src"), project.names("-A:mine"));
        assertEquals(List.of("src"), project.names("-Srepro", "-A:mine"));
        assertTrue(workspace.cress("-Sdescribe").out().contains("deps.edn\" \"deps.edn\"]"));
    }

    @Test
    void aGivenClassPathLeavesTheAliasesTheirOtherKeys() {
        workspace
                .cress("-Scp", "dev" + File.pathSeparator + "src", "-M:run")
                .assertPrinted("user.clj\n(\"{:as :data}\") \"run\"\n");
    }

    @Test
    void aLibraryThatNeedsPreparingIsRefusedUntilItIsPrepared() {
        workspace.write("lib/deps.edn", """
                {:paths ["made"] :deps/prep-lib {:ensure "made" :alias :build :fn make}
                 :aliases {:build {:ns-default build}}}""");
        workspace.write("lib/build.clj", """
                (ns build)
                (defn make [_] (.mkdir (java.io.File. "made")) (spit "made/lib.clj" "(ns lib) (def x :made)"))""");
        project.declare(":aliases {:lib {:extra-deps {my/lib {:local/root \"lib\"}}}}");
        workspace.cress("-P", "-A:lib").assertFailed(1, "my/lib must be prepared", "prep :aliases '[:lib]'");
        workspace.cress("-X:deps", "prep", ":aliases", "[:lib]").assertSuccess();
        workspace.cress("-M:lib", "-e", "(require 'lib) lib/x").assertPrinted(":made\n");
    }

    @Test
    void theSandboxTakesNoJvmOptionsFromAProject() {
        String said = workspace
                .cress("eval", "--sandbox", "-A:run", "1")
                .assertPrinted("1\n")
                .err();
        assertTrue(said.contains("the sandbox ignores :jvm-opts"), said);
        assertFalse(workspace.cress("-P", "-M:run").assertPrinted("").err().contains("warning"));
    }

    @Test
    void aPomGetsTheDependenciesAndKeepsTheRest() {
        workspace.write("deps.edn", """
                {:paths ["a&b"] :mvn/repos {"clojars" nil}
                 :deps {org.clojure/clojure {:mvn/version "1.11.1"} my/near {:local/root "near"}}
                 :aliases {:x {:extra-deps {test/alpha$all {:mvn/version "1" :optional true :exclusions [test/beta]}}}}}""");
        workspace.write("pom.xml", """
                <project>
                 <!-- ours -->
                 <dependencies><dependency/></dependencies>
                </project>""");
        workspace.cress("-A:x", "-Spom").assertPrinted("").assertErrorContains("leaves out my/near");
        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <project>
                 <!-- ours -->
                 <dependencies>
                  <dependency>
                   <groupId>org.clojure</groupId>
                   <artifactId>clojure</artifactId>
                   <version>1.11.1</version>
                  </dependency>
                  <dependency>
                   <groupId>test</groupId>
                   <artifactId>alpha</artifactId>
                   <version>1</version>
                   <classifier>all</classifier>
                   <optional>true</optional>
                   <exclusions>
                    <exclusion>
                     <groupId>test</groupId>
                     <artifactId>beta</artifactId>
                    </exclusion>
                   </exclusions>
                  </dependency>
                 </dependencies>
                 <build>
                  <sourceDirectory>a&amp;b</sourceDirectory>
                 </build>
                </project>
                """, workspace.read("pom.xml"));
        workspace.write("pom.xml", "<project>\n<unclosed></project>");
        workspace.cress("-Spom").assertFailed(1, "pom.xml:2:");
        assertEquals("<project>\n<unclosed></project>", workspace.read("pom.xml"));
    }

    @Test
    void theTraceHasEachRequestAndWhatBecameOfIt() throws IOException {
        project.publish("alpha", "1", needs("common", "1"), needs("middle", "1"));
        project.publish("middle", "1", needs("common", "2"));
        project.publish("common", "1");
        project.publish("common", "2");
        project.declare(":deps {test/alpha {:mvn/version \"1\"}}");
        workspace.cress("-Strace").assertPrinted("");
        EdnValue trace = EdnValue.parse(workspace.read("trace.edn"), "trace.edn");
        List<String> requests = trace.get("log").items().stream()
                .filter(entry -> entry.get("lib").value().toString().equals("test/common"))
                .map(entry -> Stream.of("path", "coord-id", "include", "reason")
                        .map(key -> EdnValue.print(entry.get(key).value()))
                        .collect(Collectors.joining(" ")))
                .toList();
        assertEquals(
                List.of(
                        "[test/alpha] {:mvn/version \"1\"} true :new-dep",
                        "[test/alpha test/middle] {:mvn/version \"2\"} true :newer-version"),
                requests);
        EdnValue common = new EdnValue(RT.get(trace.get("vmap").value(), Symbol.intern("test/common")), "vmap");
        assertEquals("2", common.get("select").get("mvn/version").text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -X             | 1 | name the function to call
            -X show        | 1 | `show` has no namespace
            -X app/absent  | 1 | has no function `absent`
            -X:show :a     | 1 | the key :a has no value
            -X:show :a [1  | 1 | cannot read the argument `[1`
            -Tabsent go    | 1 | no tool named `absent`
            -Slein -Spath  | 1 | -Slein needs a project.clj
            -Ttools remove :tool ../deps | 2 | a plain name
            -M -Spath      | 2 | Cress's own go before -M
            """)
    void aMistakeIsNamed(String arguments, int status, String message) {
        workspace.cress(arguments.split(" ")).assertFailed(status, message);
    }
}
