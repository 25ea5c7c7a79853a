package cress.runtime.text;

import cress.lang.Keyword;
import cress.lang.Named;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.Gensyms;
import cress.runtime.values.Unsupported;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Conversions between strings, symbols and keywords. */
public final class Identifiers {
    private Identifiers() {}

    public static String name(@Nullable Object x) {
        if (x instanceof Keyword keyword) {
            return keyword.getName();
        }
        if (x instanceof String text) {
            return text;
        }
        if (x instanceof Symbol symbol) {
            return symbol.getName();
        }
        return ((Named) Objects.requireNonNull(x, "name needs a keyword, symbol or string, but got nil")).getName();
    }

    public static Symbol symbol(@Nullable Object x) {
        if (x instanceof Symbol symbol) {
            return symbol;
        }
        if (x instanceof String text) {
            return Symbol.intern(text);
        }
        if (x instanceof Keyword keyword) {
            return keyword.sym;
        }
        if (x instanceof Var var) {
            return var.toSymbol();
        }
        throw new IllegalArgumentException(
                "Cannot make a symbol from " + (x == null ? "nil" : Unsupported.describe(x)));
    }

    public static @Nullable Keyword keyword(@Nullable Object x) {
        if (x instanceof String text) {
            return Keyword.intern(text);
        }
        if (x instanceof Symbol symbol) {
            return Keyword.intern(symbol);
        }
        return x instanceof Keyword keyword ? keyword : null;
    }

    public static @Nullable Keyword findKeyword(@Nullable Object x) {
        if (x instanceof String text) {
            return Keyword.find(text);
        }
        if (x instanceof Symbol symbol) {
            return Keyword.find(symbol);
        }
        return x instanceof Keyword keyword ? keyword : null;
    }

    public static Symbol gensym(@Nullable Object prefix) {
        return Symbol.intern(Objects.toString(prefix, "") + Gensyms.next());
    }
}
