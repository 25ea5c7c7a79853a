package cress.cli.deps;

import static cress.cli.deps.DepsProject.needs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeiningenTest extends InDepsProject {
    private void declare(String entries) {
        workspace.write(
                "project.clj",
                "(def one \"1\")\n(defproject shop \"0.1\" :repositories ^:replace [[\"ours\" \"%s\"]] %s)"
                        .formatted(workspace.path("repository").toUri(), entries));
    }

    @Test
    void anAliasRunsItsTasksUntilOneFails() {
        workspace.write("src/app.clj", """
                (ns app)
                (defn -main [& args]
                  (prn args (some? (ClassLoader/getSystemResource "dev.txt")) (System/getProperty "mode"))
                  (when (= args ["fail"]) (System/exit 7)))""");
        workspace.write("dev/dev.txt", "");
        declare("""
                :main app
                :profiles {:dev {:resource-paths ["dev"]} :live {:jvm-opts ["-Dmode=live"]}}
                :aliases {"go" ["run" "input.clj" :project/version]
                          "all" ["do" ["with-profile" "live" "go"] ["run" "fail"] "go"]
                          "ship" ["do" "go," "deploy"]}""");
        workspace.cress("go", "-x").assertPrinted("(\"input.clj\" \"0.1\" \"-x\") true nil\n");
        assertEquals(
                "(\"input.clj\" \"0.1\") false \"live\"\n(\"fail\") true nil\n",
                workspace.cress("all").assertFailed(7).out());
        assertEquals(
                "",
                workspace
                        .cress("ship")
                        .assertFailed(1, "needs Leiningen, for its task `deploy`")
                        .out());
    }

    @Test
    void theNearestVersionWinsUnlessOneIsManaged() throws IOException {
        project.publish("alpha", "1", needs("common", "1"), needs("middle", "1"), needs("unwanted", "1"));
        project.publish("middle", "1", needs("common", "2"), needs("managed", "2"));
        for (String name : List.of("common", "managed", "bare", "for-dev")) {
            project.publish(name, "1");
        }
        declare("""
                :dependencies [[org.clojure/clojure "1.11.1"] [test/alpha ~one] [test/bare] [test/for-dev "9"]]
                :managed-dependencies [[test/managed "1"] [test/bare "1"]]
                :exclusions [test/unwanted]
                :source-paths ["code"]
                :profiles {:dev [:shared {:dependencies [[test/for-dev "1"]]}]
                           :shared {:source-paths ["dev"]}
                           :ci {:test-paths ^:replace ["ci"]}}""");
        assertEquals(
                "ci dev code dev-resources resources classes"
                        + " alpha-1.jar bare-1.jar for-dev-1.jar common-1.jar middle-1.jar managed-1.jar",
                String.join(" ", project.names("-A:ci")));
    }

    @Test
    void runAndJarUseTheMainNamespaceAndTheJavaSources() throws IOException {
        declare("""
                :main shop.core :java-source-paths ["java"] :jvm-opts ["-Dmode=lein"] :plugins [[lein-ring "1"]]
                :profiles {:dev {:resource-paths ["for-dev"]} :provided {:resource-paths ["provided"]}}""");
        workspace.write("for-dev/dev.txt", "");
        workspace.write("provided/provided.txt", "");
        workspace.write("java/shop/Old.java", "package shop; public class Old {}");
        writeTax(20);
        workspace.write("src/shop/core.clj", """
                (ns shop.core)
                (defn -main [& args] (prn (shop.Tax/rate) (System/getProperty "mode") args))""");
        for (int run = 0; run < 2; run++) {
            workspace
                    .cress("run", "project.txt")
                    .assertErrorContains("does not run the plugins lein-ring")
                    .assertPrinted("20 \"lein\" (\"project.txt\")\n");
        }

        writeTax(25);
        workspace.delete("java/shop/Old.java");
        workspace.cress("run", "--", "--port").assertPrinted("25 \"lein\" (\"--port\")\n");
        assertFalse(Files.exists(workspace.path("target/classes/shop/Old.class")));

        workspace.cress("jar").assertSuccess();
        String jar = "target/shop-0.1-standalone.jar";
        workspace.java("-jar", jar).assertPrinted("25 nil nil\n");
        assertFalse(
                Jars.read(workspace.path(jar)).keySet().stream().anyMatch(name -> name.matches("(dev|provided).txt")));
    }

    private void writeTax(int rate) {
        workspace.write(
                "java/shop/Tax.java",
                "package shop; public class Tax { public static int rate() { return " + rate + "; } }");
    }

    @Test
    void testAndReplFollowTheProject() {
        declare("""
                :test-paths ["checks"] :main shop.core :profiles {:test {:resource-paths ["fixtures"]}}
                :test-selectors {:default (complement :slow) :slow :slow}""");
        workspace.write("src/shop/core.clj", "(ns shop.core)");
        workspace.write("fixtures/sample.txt", "");
        workspace.write("checks/shop_test.clj", """
                (ns shop-test (:require [clojure.java.io :as io] [clojure.test :refer :all]))
                (deftest quick (is (io/resource "sample.txt")) (is (= "0.1" (System/getProperty "shop.version"))))
                (deftest ^:slow slow (is (= 1 2)))""");
        assertTrue(workspace.cress("test").assertSuccess().out().contains("Ran 1 tests"));
        assertTrue(workspace.cress("test", ":slow").assertFailed(1).out().contains("Ran 1 tests"));
        workspace.input("(ns-name *ns*)").cress("repl").assertPrinted("shop.core\n");
    }

    @Test
    void theClassPathFollowsWhatTheFileReads() {
        declare(":test-paths [~(System/getenv \"PART\") ~(slurp \"part.txt\")]");
        workspace.env("PART", "a").write("part.txt", "b");
        assertEquals(List.of("a", "b"), project.names().subList(0, 2));
        workspace.env("PART", "c");
        assertEquals(List.of("c", "b"), project.names().subList(0, 2));

        declare(":test-paths [~(first (.list (java.io.File. \"parts\")))]");
        workspace.write("parts/e", "");
        assertEquals("e", project.names().get(0));
        workspace.delete("parts/e");
        workspace.write("parts/f", "");
        assertEquals("f", project.names().get(0));
    }

    @Test
    void aFaultyFileIsNamedAndTheSandboxRunsNone() {
        declare("\n:main ~missing");
        project.resolve().assertFailed(1, "project.clj:3", "missing");
        assertEquals(List.of("src"), project.names("--sandbox"));
    }

    @Test
    void aDepsFileWinsUnlessTheOtherIsAskedFor() {
        declare(":test-paths [\"by-lein\"]");
        project.declare(":paths [\"by-deps\"]");
        assertEquals(List.of("by-deps"), project.names());
        assertEquals("by-lein", project.names("-Slein").get(0));
    }
}
