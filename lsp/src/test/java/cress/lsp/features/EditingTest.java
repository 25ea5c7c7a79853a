package cress.lsp.features;

import static cress.lsp.features.EditedProject.get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.compiler.loader.Session;
import cress.compiler.source.LoadedFile;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest extends ProjectTestBase {
    @Test
    void effectsRunNeitherInOpenFilesNorInClosedOnesNorFromTheCache() {
        String effects = """
                (defn drop! [] (spit "%s" ""))
                (drop!)
                (do (def early 1) (drop!))
                (def value (drop!))
                (def same value)
                (defonce server (drop!))
                (let [x 1] (def inner (str x (drop!))))
                (let [connection (drop!)] (defn query [] connection))
                (when true (require 'clojure.set) (drop!))
                (alter-var-root #'early (fn [_] (drop!)))
                (defn all [] [early value same server inner query])
                """.formatted(project.workspace.path("ran").toString().replace("\\", "/"));
        project.save("c", "(ns c)" + effects);
        for (LoadedFile.Mode mode : List.of(LoadedFile.Mode.RECORDED, LoadedFile.Mode.REPLAYED)) {
            project.restart();
            project.type("b", "(ns b (:require c)) (c/query) " + effects);
            assertEquals(mode, Session.current().fileWithKey("c").mode());
            assertEquals(List.of(), project.diagnostics("b"));
            assertFalse(Files.exists(project.workspace.path("ran")));
        }
    }

    @Test
    void whatMacrosNeedDoesRun() {
        project.type("b", """
                (ns b)
                (def names (mapv symbol ["one" "two"]))
                (defonce more (conj names 'three))
                (let [n (inc 3)] (def four (symbol (str "v" n))))
                (defmulti pick identity)
                (defmethod pick :all [_] (conj more four))
                (defmacro define-all [] `(do ~@(for [n (pick :all)] `(def ~n 0))))
                (define-all)
                (doseq [n '[five]] (intern *ns* n 0))
                (defn define-six [] (intern 'b 'six 0))
                ^:cress/run (define-six)
                [one two three v4 five six]
                """);
        assertEquals(List.of(), project.diagnostics("b"));
    }

    @Test
    void nothingOutlivesAnEdit() {
        project.type("b", "(ns b) (def x 1) (def y x)");
        project.type("b", "(ns b) (def y x) (comment (def x 1))");
        project.type("b", "(ns b) (def y x)");
        assertEquals(List.of("x: Unable to resolve symbol: x in this context"), project.diagnostics("b"));
    }

    @Test
    void closedUsersAreCheckedOnSavingAndOnlyIfTheyCanBeAffected() {
        project.save("c", "(ns c (:require b)) (defn g [] (b/f 1))");
        project.type("b", "(ns b) (defn f [x] x)");
        project.settle();
        project.type("b", "(ns b) (defn f [x] (inc x))");
        project.save("b", "(ns b) (defn f [x] (inc x))");
        assertEquals(List.of(), project.settle());
        project.type("b", "(ns b) (defn f [] 1)");
        assertEquals(List.of(), project.settle());
        project.save("b", "(ns b) (defn f [] 1)");
        assertEquals(List.of("c.clj"), project.settle());
        assertEquals(List.of("(b/f 1): `f` takes 0 arguments, but is given 1"), project.diagnostics("c"));
    }

    @Test
    void aMacroNeverSeesTwoLoadsOfAProtocol() {
        project.save("c", "(ns c (:require a)) (defrecord R [] a/Shape (area [_] 1))");
        String user = "(ns b (:require a c)) (defmacro m [] (a/area (c/->R))) (m)";
        project.type("b", user);
        project.type("a", MACROS + " ");
        project.type("b", user + " ");
        assertEquals(List.of(), project.diagnostics("b"));
    }

    @Test
    void aFileThatAppearsMendsThoseThatRequireIt() {
        project.type("b", "(ns b (:require c)) c/x");
        assertEquals(1, project.diagnostics("b").size());
        project.save("c", "(ns c) (def x 1)");
        project.settle();
        assertEquals(List.of(), project.diagnostics("b"));
    }

    @Test
    void aPartIsAnalyzedWithinItsNamespace() {
        project.save("b_part", "(in-ns 'b)");
        project.save("b", "(ns b) (def x 1) (load \"b_part\")");
        project.type("b_part", "(in-ns 'b) (def y [x unknown])");
        assertEquals(
                List.of("unknown: Unable to resolve symbol: unknown in this context"), project.diagnostics("b_part"));
    }

    @Test
    void aMisplacedFileIsMarked() {
        project.type("b", "(ns c)");
        assertEquals(
                List.of("(ns c): the `ns` of this file does not match its path, so it is not checked"),
                project.diagnostics("b"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '$', textBlock = """
            (ns b) (fn [items] [items itmes]) => (ns b) (fn [items] [items items])
            (ns b) (.lenght "") => (ns b) (.length "")
            (ns b) (str/join []) => (ns b~  (:require [clojure.string :as str])) (str/join [])
            (ns b (:import java.io.File)) [File UUID/randomUUID] => (ns b (:import java.io.File~               (java.util UUID))) [File UUID/randomUUID]
            (ns b) (def *x* 1) => (ns b) (def ^:dynamic *x* 1)
            (ns b (:require [a :as m] [clojure.set :as s])) m/helper => (ns b (:require [a :as m])) m/helper
            """)
    void hintsBecomeFixes(String before, String after) {
        project.type("b", before);
        List<?> fixes = (List<?>) project.ask("codeAction", "b", "|(ns", "");
        assertEquals(
                after.replace('~', '\n'),
                project.applied(get(fixes.get(0), "edit")).get("b"));
    }
}
