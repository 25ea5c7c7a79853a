package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Golden;
import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** {@code cress test}: what it finds, chooses and reports, and how it exits. */
class TestCommandTest extends InWorkspace {
    private void writeTests(String file, String namespace, String body) {
        workspace.write(file, "(ns " + namespace + " (:require [clojure.test :refer :all]))\n" + body);
    }

    private static void assertShows(Outcome outcome, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(outcome.out().contains(fragment), () -> "no `" + fragment + "` in " + outcome);
        }
    }

    @Test
    void aNewProjectPassesItsTests() {
        workspace.cress("new", "price-list").assertSuccess();
        new Workspace(workspace.path("price-list")).cress("test").assertPrinted("""

                Testing price-list.core-test

                Ran 2 tests containing 2 assertions.
                0 failures, 0 errors.
                """);
    }

    @Test
    void failuresShowWhereTheValuesDiffer() throws IOException {
        Path source = TestEnvironment.root().resolve("cli/src/test/resources/testing/failures_test.clj");
        workspace.write("test/failures_test.clj", Files.readString(source));
        Outcome outcome = workspace.cress("test").assertFailed(1);
        Golden.assertMatches(source.resolveSibling("failures_test.clj.expected"), outcome.out());
    }

    @Test
    void failuresThatATestCapturesDoNotCount() {
        writeTests("test/outer_test.clj", "outer-test", """
                (defn ^{:test #(is false)} failing [])
                (deftest captures
                  (is (= 1 (binding [*report-counters* (ref *initial-report-counters*)
                                     *test-out* (java.io.StringWriter.)]
                             (test-var #'failing)
                             (:fail @*report-counters*)))))
                """);
        assertShows(workspace.cress("test", "*/captures").assertSuccess(), "Ran 1 tests containing 1 assertions.");
    }

    @Test
    void findingNoTestIsAFailure() {
        workspace.cress("test").assertFailed(1, "no tests were found in test or tests");
        workspace.cress("test", "--dir", "checks").assertFailed(1, "there is no folder named checks");
    }

    @Test
    void filtersChooseNamespacesAndTestsInBothFolders() {
        writeTests("test/shop/cart_test.clj", "shop.cart-test", """
                (deftest z-first (println :z))
                (deftest a-second (println :a))
                (deftest left-out (is false))
                """);
        writeTests("tests/tax.cljc", "tax", "(deftest rounds (println :rounds))");
        writeTests("test/broken_test.clj", "broken-test", "(never-loaded)");
        Outcome outcome = workspace.cress("test", "shop.*/*-second", "shop.cart-test/z-first", "tax");
        assertShows(outcome.assertSuccess(), ":z\n:a\n", ":rounds", "Ran 3 tests");
        workspace.cress("test", "tax", "tax/typo").assertFailed(1, "no test matches `tax/typo`");
        workspace.cress("test", "tests/tax.cljc").assertFailed(2, "choose tests by namespace");
    }

    @Test
    void troubleOutsideATestFailsTheRunAndSparesOtherNamespaces() {
        writeTests("test/broken_test.clj", "broken-test", "(no-such-function)");
        writeTests("test/misnamed_test.clj", "other-test", "(deftest lost)");
        writeTests("test/fixture_test.clj", "fixture-test", """
                (use-fixtures :once (fn [_] (throw (ex-info "no database" {}))))
                (deftest never-runs)
                """);
        writeTests("test/good_test.clj", "good-test", "(deftest passes (is true))");
        assertShows(
                workspace.cress("test").assertFailed(1),
                "ERROR while loading broken-test\ntest/broken_test.clj:2:2: error: Unable to resolve",
                "does not begin with (ns misnamed-test ...)",
                "ERROR while running the fixtures of fixture-test",
                "no database",
                "Ran 1 tests",
                "0 failures, 3 errors.");
    }

    @Test
    void usesTheTestAliasFixturesAndHookAndEndsDespiteThreads() {
        workspace.write("deps.edn", "{:aliases {:test {:extra-paths [\"support\"]}}}");
        workspace.write("support/helper.clj", "(ns helper) (defn around [run] (println :before) (run))");
        writeTests("checks/plain.clj", "plain", """
                (require 'helper)
                (use-fixtures :each helper/around)
                (deftest leaves-a-thread (future @(promise)) (println :inside))
                """);
        writeTests("checks/hooked.clj", "hooked", """
                (deftest called (is true))
                (deftest not-called (is false))
                (defn test-ns-hook [] (called))
                """);
        assertShows(workspace.cress("test", "--dir", "checks").assertSuccess(), ":before\n:inside\n", "Ran 2 tests");
    }

    @Test
    void junitXmlHoldsAnyText() throws Exception {
        writeTests("test/xml_test.clj", "xml-test", """
                (deftest passes (is true))
                (deftest a<b&c (is (= 1 2) (str "]]></failure>\\"é😀" (char 0) (char 0xD800))) (is false))
                (deftest throws (/ 1 0))
                """);
        workspace.cress("test", "--junit", "reports/all.xml").assertFailed(1);
        Document report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(workspace.path("reports/all.xml").toFile());
        XPath path = XPathFactory.newInstance().newXPath();
        assertEquals("3 1 1", path.evaluate("concat(*/@tests, ' ', */@failures, ' ', */@errors)", report));
        assertEquals("xml-test", path.evaluate("//testsuite/@name", report));
        String failure = "//testcase[@name='a<b&c']/failure";
        assertEquals("]]></failure>\"é😀\\u0000\\ud800", path.evaluate(failure + "/@message", report));
        assertTrue(path.evaluate(failure, report).contains("expected: false"));
        assertTrue(path.evaluate("//testcase[@name='throws']/error", report).contains("Divide by zero"));
        assertFalse(Boolean.parseBoolean(path.evaluate("boolean(//testcase[@name='passes']/*)", report)));
    }

    @Test
    void metadataOfTestsAndNamespacesChoosesThem() {
        writeTests(
                "test/a_test.clj",
                "a-test",
                "(deftest ^:db one (print 1))\n(deftest ^:db ^:slow two (print 2))\n(deftest three (print 3))");
        writeTests("test/b_test.clj", "^:db b-test", "(deftest four (print 4))");
        assertShows(
                workspace
                        .cress("test", "-i", ":db", "--exclude=slow", "--changed")
                        .assertSuccess(),
                "1\nTesting b-test\n4\nRan 2 tests");
        // A pass among some tests says nothing of one among all.
        assertShows(
                workspace.cress("test", "--changed").assertSuccess(),
                "123\nTesting b-test\n4\nRan 4 tests",
                "Skipped 0 ");
        workspace.cress("test", ":none").assertFailed(1, "no tests with that metadata were found");
    }

    @Test
    void failFastEndsTheFixturesAndTheRun() {
        writeTests("test/a_test.clj", "a-test", """
                (use-fixtures :once (fn [run] (run) (println :once-ended)))
                (use-fixtures :each (fn [run] (println :each-began) (run)))
                (deftest one (is false))
                (deftest two (is false))""");
        writeTests("test/b_test.clj", "b-test", "(deftest three (is false))");
        Outcome outcome =
                workspace.cress("test", "--fail-fast", "--slowest", "5").assertFailed(1);
        assertShows(
                outcome,
                "false\n:once-ended\n\nSlowest tests:\n",
                " ms  a-test/one\n\nRan 1 tests",
                "Stopped at the first");
    }
}
