package cress.compiler.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Span;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private static Edit removal(String text, String name) {
        Outline outline = new Outline("a.clj", text);
        return outline.removal(outline.mentionsOf(name).get(0));
    }

    private static String without(String name, String line) {
        Span span = removal(line, name).span();
        return line.substring(0, span.column() - 1) + line.substring(span.endColumn() - 1);
    }

    @Test
    void removesAnItemAndTheListsThatItLeavesEmpty() {
        assertEquals("(:import (p B))", without("A", "(:import (p A B))"));
        assertEquals("(:import (p A))", without("B", "(:import (p A ^:x B))"));
        assertEquals("(ns a (:gen-class))", without("A", "(ns a (:import [p A]) (:gen-class))"));
        assertEquals("[l :refer [x]]", without("y", "[l :refer [x y]]"));
        assertEquals("(ns a)", without("p.A", "(ns a) (import 'p.A)"));
        assertNull(removal("(:import #?(:clj p.A))", "p.A"));
    }

    @Test
    void countsLinesAndColumnsAsTheReaderDoes() {
        Outline outline = new Outline("a.clj", "\uFEFF(a ; (\r\n\\) \"(\r\" b)");
        assertEquals(
                new Span("a.clj", 3, 3, 3, 4), outline.mentionsOf("b").get(0).span());
        assertEquals(4, outline.at(Span.at("a.clj", 1, 2)).children.size());
    }

    @Test
    void keepsMetadataAndDiscardedFormsOutOfAList() {
        Written list = new Outline("a.clj", "(f #_#_x y ^{:k v} #'g #inst \"\")").at(Span.at("a.clj", 1, 1));
        assertEquals(
                List.of("f", "g", "\"\""),
                list.children.stream().map(child -> child.text).toList());
    }

    @Test
    void findsEachTokenOfAnyText() {
        Random random = new Random(1);
        String alphabet = "()[]{}#_^'`~@?:/.\\\";, \n\rab";
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(20, 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
            Outline outline = new Outline("a.clj", text.toString());
            for (Written token : outline.tokens) {
                assertEquals(token, outline.at(token.span()), text::toString);
            }
        }
    }
}
