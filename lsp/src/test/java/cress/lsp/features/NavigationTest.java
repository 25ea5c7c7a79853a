package cress.lsp.features;

import static cress.lsp.features.EditedProject.get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NavigationTest extends ProjectTestBase {
    private String definition(String snippet) {
        return project.place(project.ask("definition", "b", snippet, ""));
    }

    private String hover(String snippet) {
        return (String) get(project.ask("hover", "b", snippet, ""), "contents", "value");
    }

    private List<Object> completions(String snippet) {
        List<?> items = (List<?>) get(project.ask("completion", "b", snippet, ""), "items");
        return items.stream().map(item -> get(item, "label")).toList();
    }

    @Test
    void anAnswerTakesInTheLatestEditOfAnotherFile() {
        project.type("b", b("(m/sooner) (m/later)"));
        project.send("a", "(ns a)\n(defn sooner [])");
        assertEquals("a.clj:2 sooner", definition("m/s|ooner"));
        project.type("a", "(ns a)\n(defn sooner [])\n(defn later [])");
        assertEquals("a.clj:3 later", definition("m/l|ater"));
    }

    @Test
    void definitionsAreFoundThroughMacros() {
        project.type("b", b("""
                (m/defthing size 1)
                (m/defpair left)
                (defrecord Disc [r] m/Shape (area [_] r))
                (defn f [] (m/with [n size]
                  (m/rebuilt (let [k n]
                    (+ k left-twin (m/area (Disc. 1)) (count (->Disc 2)))))))
                """));
        assertEquals("b.clj:2 size", definition("n s|ize"));
        assertEquals("b.clj:5 n", definition("[k |n"));
        assertEquals("b.clj:6 k", definition("+ |k"));
        assertEquals("b.clj:3 left", definition("left-t|win"));
        assertEquals("b.clj:4 Disc", definition("->D|isc"));
        assertEquals("b.clj:4 Disc", definition("(D|isc."));
        assertEquals("a.clj:11 area", definition("(a|rea [_]"));
        assertEquals("a.clj:4 defthing", definition("|m/defthing"));
        assertEquals("a.clj:1 a", definition("[|a :as"));
        assertTrue(definition("(c|ount").endsWith(" count"));
    }

    @Test
    void referencesIncludeClosedFilesTemplatesAndComments() {
        project.save(
                "c", "(ns c (:require [a :refer [helper]]))\n(defn f [helper] helper)\n(comment (helper 1) 'helper)");
        project.type("b", b("(def v #'m/helper)"));
        List<?> found = (List<?>) project.ask("references", "b", "m/h|elper", "false");
        assertEquals(
                List.of("a.clj:4 helper", "b.clj:2 helper", "c.clj:1 helper", "c.clj:3 helper"),
                found.stream().map(project::place).sorted().toList());
    }

    @Test
    void hoverHasTheDocstringParametersAndInferredType() {
        project.type("b", b("(defn f [^String s] (m/with [n (.length s)] (if (m/helper n) 1)))"));
        assertEquals(
                "```clojure\na/helper\n(helper x)\n(helper x y & more)\n```\n\nAdds one.\nAlways.", hover("m/h|elper"));
        assertEquals("```clojure\n^int n\n```\n\nlocal", hover("helper |n"));
        assertEquals("```java\nint length()\n```\n\nin `java.lang.String`", hover(".l|ength"));
        assertTrue(hover("(i|f").contains("(if test then else?)"));
    }

    @Test
    void completionKnowsLocalsAndTypesInUnfinishedText() {
        project.type("b", b(""));
        project.type("b", b("(defn f [^String text] (m/with [zebra 1] (inc ze\n(defn g [])"));
        assertEquals(List.of("zebra", "zero?"), completions("inc ze|"));
        project.type("b", b("(defn f [] (-> (StringBuilder.) .toString (.toUp"));
        assertEquals(List.of(".toUpperCase"), completions(".toUp|"));
        project.type("b", b("(m/he) \"zer\" ; zer"));
        assertEquals(List.of("m/helper"), completions("m/he|"));
        assertEquals(List.of(), completions("\"zer|"));
        assertEquals(List.of(), completions("; zer|"));
        project.type("b", "(ns b (:require [a :refer [anap]]))");
        assertEquals(List.of("anaphoric"), completions("anap|"));
    }

    @Test
    void signatureHelpChoosesTheArityAndCountsAThreadedValue() {
        project.type("b", b("(defn f [] (-> 1 (m/helper 2)))"));
        Object help = project.ask("signatureHelp", "b", "helper |2", "");
        assertEquals("(m/helper x y & more)", get(((List<?>) get(help, "signatures")).get(1), "label"));
        assertEquals(List.of(1, 1), List.of(get(help, "activeSignature"), get(help, "activeParameter")));
    }

    @Test
    void symbolsIncludeThoseThatMacrosDefine() {
        project.type("b", b("(m/defthing size 1) (deftype T []) (defmulti g :k) (defmethod g :x [_])"));
        List<?> symbols = (List<?>) project.ask("documentSymbol", "b", "|(ns", "");
        assertEquals(
                List.of("b", "size", "T", "g", "g :x"),
                symbols.stream().map(symbol -> get(symbol, "name")).toList());
        List<?> found = (List<?>) project.ask("workspace/symbol", "b", "|(ns", "siz");
        assertEquals("b.clj:2 size", project.place(get(found.get(0), "location")));
    }

    @Test
    void positionsCountUtf16UnitsWithTabsAndCrlf() {
        project.type("b", "(ns b)\r\n(let [\ts \"\uD83D\uDE00\" wide s]\r\n\twide)\r\n");
        Object start = get(project.ask("definition", "b", "\tw|ide)", ""), "range", "start");
        assertEquals(Map.of("line", 1, "character", 14), start);
    }

    @Test
    void unbalancedTextKeepsTheLastAnswersAtTheirNewPlaces() {
        String rest = "(defn f [x]\n  (m/helper x) oops)";
        project.type("b", b(rest));
        project.type("b", b("(defn g [\n\n" + rest));
        assertEquals("b.clj:4 x", definition("helper |x"));
        assertEquals(2, project.diagnostics("b").size());
        assertEquals(
                "oops: Unable to resolve symbol: oops in this context",
                project.diagnostics("b").get(1));
    }
}
