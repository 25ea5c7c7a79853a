package cress.lib.testing;

import cress.lang.Symbol;
import cress.lang.Var;

/** The way from Java to the namespace {@code clojure.test}, which must have been loaded. */
final class ClojureTest {
    private ClojureTest() {}

    static Var var(String name) {
        return Var.intern(Symbol.intern(null, "clojure.test"), Symbol.intern(null, name));
    }
}
