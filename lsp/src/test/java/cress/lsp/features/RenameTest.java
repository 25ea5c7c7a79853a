package cress.lsp.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest extends ProjectTestBase {
    private Map<String, String> rename(String forms, String name) {
        project.type("b", b(forms.replace("|", "")));
        return project.applied(project.ask("rename", "b", forms, name));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '$', textBlock = """
            (m/with [|x 1] [x (let [x 2] x) 'x]) => (m/with [z 1] [z (let [x 2] x) 'x])
            (m/rebuilt (loop [|x 1] (recur x))) => (m/rebuilt (loop [z 1] (recur z)))
            (fn [{:keys [|x y] :or {x 1}}] [x y]) => (fn [{z :x :keys [y] :or {z 1}}] [z y])
            (fn [{::keys [^long x]}] |x) => (fn [{^long z ::x}] z)
            (fn [{:keys [u/x]}] |x) => (fn [{z :u/x}] z)
            (fn [{:strs [y x]}] |x) => (fn [{z "x" :strs [y]}] z)
            (fn [u] (let [|x (:x u)] (case x x 1 x))) => (fn [u] (let [z (:x u)] (case z x 1 z)))
            (m/defthing |x 1) (defn f [] x #_x b/x `x 'x) => (m/defthing z 1) (defn f [] z #_z b/z `z 'x)
            (declare x) (defn |x [] (x)) (defonce y x) => (declare z) (defn z [] (z)) (defonce y z)
            """)
    void everyUseIsRenamedAndNothingElse(String before, String after) {
        assertEquals(Map.of("b", b(after)), rename(before, "z"));
    }

    @Test
    void aVarIsRenamedInEveryFile() {
        project.save("c", "(ns c (:require [a :refer [helper]])) (helper 1)");
        assertEquals(
                Map.of(
                        "a",
                        MACROS.replace("helper", "aid"),
                        "b",
                        b("(m/aid (m/defthing x 1))"),
                        "c",
                        "(ns c (:require [a :refer [aid]])) (aid 1)"),
                rename("(m/h|elper (m/defthing x 1))", "aid"));
    }

    @Test
    void aProtocolsMethodIsRenamedWithItsImplementations() {
        String forms = "(defrecord R [] m/Shape (area [_] 1)) (extend-type String m/Shape (area [_] 2)) m/a|rea";
        assertEquals(
                b(forms.replace("|", "").replace("area", "size")),
                rename(forms, "size").get("b"));
    }

    @Test
    void anAliasIsRenamedInKeywordsToo() {
        assertEquals(
                "(ns b (:require [a :as z]))\n[z/helper ::z/k #::z{:k 1} :m/k]",
                rename("[|m/helper ::m/k #::m{:k 1} :m/k]", "z").get("b"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '$', textBlock = """
            (m/defpair x) |x-twin => a macro builds its name
            (m/defpair |x) x-twin => a macro builds the name `x-twin`
            (defn |hidden []) (defn f [] (m/call-built)) => a macro builds its name at
            (m/keyed [|x] {} x) => a macro makes the key `:x`
            (m/anaphoric 1 |it) => a macro makes up its name
            (defrecord R [|x]) => it is a field
            (|inc 1) => it is defined outside the project
            (def |x 1) (def z 2) => `z` already means #'b/z
            (def |x 1) (fn [z] x) => a local of that name would hide it
            (fn [|x] (fn [z] x)) => `z` is used on line 2
            (def |x 1) (inc x => do not match
            """)
    void whatCannotBeMadeWholeIsRefused(String forms, String reason) {
        String message = assertThrows(Refusal.class, () -> rename(forms, "z")).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void theNewNameMustBeOne() {
        assertThrows(Refusal.class, () -> rename("(def |x 1)", "two words"));
    }
}
