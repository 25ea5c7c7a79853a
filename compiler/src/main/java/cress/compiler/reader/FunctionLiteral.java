package cress.compiler.reader;

import cress.compiler.reader.ReadFailure.Kind;
import cress.lang.IPersistentVector;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.environment.Gensyms;
import org.jspecify.annotations.Nullable;

/** Reads {@code #(...)}, and collects the parameters that its body mentions. */
final class FunctionLiteral {
    private static final int MAX_PARAMETERS = 20;

    private final @Nullable String[] positional = new String[MAX_PARAMETERS];
    private int arity;
    private @Nullable String rest;

    private FunctionLiteral() {}

    /** Reads what follows {@code #(}. */
    static Object read(FormReader reader, long start) {
        if (reader.function != null) {
            throw new ReadFailure(Kind.STATE, "nested #()s are not allowed", "write one of them as (fn [x] ...)");
        }
        FunctionLiteral function = new FunctionLiteral();
        reader.function = function;
        Object body = reader.list(Position.shift(start, 1));
        reader.function = null;
        return RT.list(Symbol.intern(null, "fn*"), function.parameters(), body);
    }

    /** The parameter for a token such as {@code %2}: a new symbol each time, since each mention has its own span. */
    Symbol parameter(String token) {
        if (!token.equals("%&")) {
            return positional(token.length() == 1 ? 1 : number(token));
        }
        if (rest == null) {
            rest = generatedName("rest");
        }
        return Symbol.intern(null, rest);
    }

    private static int number(String token) {
        int number = 0;
        for (int i = 1; i < token.length() && number <= MAX_PARAMETERS; i++) {
            number = Syntax.isDigit(token.charAt(i)) ? number * 10 + token.charAt(i) - '0' : Integer.MAX_VALUE;
        }
        if (number < 1 || number > MAX_PARAMETERS) {
            throw new ReadFailure(
                    Kind.STATE,
                    "invalid parameter in #(): " + ReadFailure.excerpt(token),
                    "the parameters are %, %1 to %" + MAX_PARAMETERS + ", and %& for the rest");
        }
        return number;
    }

    private Symbol positional(int number) {
        arity = Math.max(arity, number);
        String name = positional[number - 1];
        if (name == null) {
            name = generatedName("p" + number);
            positional[number - 1] = name;
        }
        return Symbol.intern(null, name);
    }

    private IPersistentVector parameters() {
        IPersistentVector parameters = PersistentVector.EMPTY;
        for (int number = 1; number <= arity; number++) {
            parameters = parameters.cons(positional(number));
        }
        return rest == null
                ? parameters
                : parameters.cons(Symbol.intern(null, "&")).cons(Symbol.intern(null, rest));
    }

    private static String generatedName(String stem) {
        return stem + "__" + Gensyms.next() + "#";
    }
}
