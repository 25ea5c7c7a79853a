package cress.compiler.macros;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.reader.SourceReader;
import cress.lang.ISeq;
import cress.lang.RT;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MalformedFormsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (let (a 1) a)                       | (a 1)          | vector of bindings   | (let [name value ...] body...)
            (let [a 1 b] a)                     | b              | has no partner       | (let [name value ...] body...)
            (let [x/a 1] a)                     | x/a            | qualified name       | a#
            (let [:k 1] 2)                      | [:k 1]         | cannot bind `:k`     | bind a name
            (let [[a & b c] v] a)               | c              | unexpected `c`       | [a b & more :as all]
            (loop [[a :as] v] a)                | [a :as]        | must follow `:as`    | [a b & more :as all]
            (let [{:k a} m] a)                  | {:k a}         | no option `:k`       | {a :k}
            (let [{:keys (a)} m] a)             | (a)            | vector of names      | {:keys [a b]}
            (let [{:keys [a [b]]} m] a)         | [b]            | takes names          | {pattern key}
            (let [{:keys [a] :or {:a 1}} m] a)  | {:a 1}         | keys of `:or`        | :or {a 1}
            (fn f (x) x)                        | (x)            | vector of parameters | (fn name? [params] body...)
            (fn [a & b c] a)                    | c              | exactly one          | [a b & more]
            (fn [x] {:pre x} x)                 | x              | vector of tests      | {:pre [(pos? x)]
            (defn [x] x)                        | [x]            | unqualified symbol   | (defn name [params] body...)
            (defn f ([x] x) oops)               | oops           | needs another        | ([params] body...) ...
            (letfn [f] 1)                       | f              | starts with its name | (letfn [(name [params]
            (case x a 1 (b a) 2)                | a              | Duplicate            | may appear once
            (ns a (require b))                  | (require b)    | with a keyword       | (:require [my.lib :as alias])
            (ns a (:requires b))                | (:requires b)  | no clause            | :require, :import
            (ns a (:require (b :as c)))         | (b :as c)      | must be a vector     | [my.lib :as alias
            (ns a (:require [b :refer c]))      | c              | vector of names      | :refer [a b]
            (ns a (:import [java.util]))        | [java.util]    | no class follows     | (java.util Date List)
            """)
    void errorPointsAtTheCulpritAndShowsTheShape(String source, String culprit, String message, String hint) {
        SourceReader reader = new SourceReader(source, "test.clj");
        ISeq form = (ISeq) reader.read();

        SyntaxError error = assertThrows(SyntaxError.class, () -> expand(form));

        Span span = reader.spans().of(error.form());
        assertNotNull(span);
        assertEquals(culprit, source.substring(span.column() - 1, span.endColumn() - 1));
        assertTrue(error.getMessage().contains(message), error.getMessage());
        assertTrue(error.hint().contains(hint), error.hint());
    }

    private static Object expand(ISeq form) {
        ISeq args = form.next();
        return switch (form.first().toString()) {
            case "let" -> BindingMacros.expandLet(form, Dialect.DIRECT, RT.first(args), RT.next(args));
            case "loop" -> BindingMacros.expandLoop(form, Dialect.DIRECT, RT.first(args), RT.next(args));
            case "fn" -> Functions.expandFn(form, Dialect.DIRECT, args);
            case "defn" -> Functions.expandDefn(form, args);
            case "letfn" -> Functions.expandLetfn(form, RT.first(args), RT.next(args));
            case "case" -> CaseClauses.expand(form, Dialect.DIRECT, RT.first(args), RT.next(args));
            case "ns" -> NamespaceForms.expandNs(form, args);
            default -> throw new AssertionError("no expander for " + form.first());
        };
    }
}
