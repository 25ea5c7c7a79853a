package cress.compiler.macros;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.compiler.reader.SourceReader;
import cress.lang.ISeq;
import cress.lang.RT;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpansionTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (let [a 1] a)              | (let* [a 1] a)
            (let [[a] v] a)            | (let* [vec# v a (nth vec# 0 nil)] a)
            (loop [a 1] a)             | (loop* [a 1] a)
            (fn self [a] a)            | (fn* self ([a] a))
            (fn [[a]] a)               | (fn* ([p#] (let* [a (nth p# 0 nil)] a)))
            (letfn [(f [] 1)] (f))     | (letfn* [f (fn f [] 1)] (f))
            (defn f [a] a)             | (def f (fn ([a] a)))
            """)
    void aMacroGivesItsExpansion(String text, String expected) {
        ISeq form = (ISeq) new SourceReader(text, "test.clj").read();
        String printed = RT.printString(expand(form));
        assertEquals(expected, printed.replace("clojure.core/", "").replaceAll("__\\d+", "#"));
    }

    private static Object expand(ISeq form) {
        ISeq args = form.next();
        return switch (form.first().toString()) {
            case "let" -> BindingMacros.expandLet(form, Dialect.DIRECT, args.first(), args.next());
            case "loop" -> BindingMacros.expandLoop(form, Dialect.DIRECT, args.first(), args.next());
            case "fn" -> Functions.expandFn(form, Dialect.DIRECT, args);
            case "letfn" -> Functions.expandLetfn(form, args.first(), args.next());
            default -> Functions.expandDefn(form, args);
        };
    }
}
