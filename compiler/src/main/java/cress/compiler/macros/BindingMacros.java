package cress.compiler.macros;

import static cress.compiler.macros.Forms.LET_STAR;
import static cress.compiler.macros.Forms.list;
import static cress.compiler.macros.Forms.listStar;
import static cress.compiler.macros.Forms.locatable;
import static cress.compiler.macros.Forms.show;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands {@code let} and {@code loop}, and checks the binding vectors of the macros that resemble them. */
public final class BindingMacros {
    private static final Symbol LOOP_STAR = Symbol.intern("loop*");

    private BindingMacros() {}

    public static Object expandLet(
            @Nullable Object form, Dialect dialect, @Nullable Object bindings, @Nullable ISeq body) {
        IPersistentVector pairs = pairs(form, bindings, "let", "[name value ...] body...");
        return listStar(body, LET_STAR, destructure(pairs, dialect));
    }

    public static Object expandLoop(
            @Nullable Object form, Dialect dialect, @Nullable Object bindings, @Nullable ISeq body) {
        IPersistentVector pairs = pairs(form, bindings, "loop", "[name initial-value ...] body...");
        if (bindsOnlyNames(pairs)) {
            return listStar(body, LOOP_STAR, destructure(pairs, dialect));
        }
        // A later initial value may mention the names of a pattern. Only then is the pattern also bound before the
        // loop.
        int lastDependent = lastComputedValue(pairs);
        Destructuring before = new Destructuring(dialect);
        Destructuring eachTurn = new Destructuring(dialect);
        List<@Nullable Object> loopPairs = new ArrayList<>();
        boolean hoisted = firstPattern(pairs) < lastDependent;
        for (int i = 0; i < pairs.count(); i += 2) {
            Object target = pairs.nth(i);
            Symbol local = target instanceof Symbol name ? name : Forms.gensym("loop");
            loopPairs.add(local);
            loopPairs.add(hoisted ? local : pairs.nth(i + 1));
            before.bind(local, pairs.nth(i + 1), pairs);
            if (local != target) {
                eachTurn.bindGenerated(target, local, pairs);
                if (i < lastDependent) {
                    before.bindGenerated(target, local, pairs);
                }
            }
        }
        Object loop = list(LOOP_STAR, Forms.vectorOf(loopPairs), listStar(body, LET_STAR, eachTurn.toVector()));
        return hoisted ? list(LET_STAR, before.toVector(), loop) : loop;
    }

    /**
     * Returns the bindings if they are a vector of pairs, and else refuses them.
     *
     * @param shape what follows the macro's name in a well-formed call
     */
    public static IPersistentVector pairs(
            @Nullable Object form, @Nullable Object bindings, String macro, String shape) {
        if (!(bindings instanceof IPersistentVector vector)) {
            throw new SyntaxError(
                    locatable(bindings, form),
                    "`" + macro + "` takes a vector of bindings first, but got " + show(bindings),
                    usage(macro, shape));
        }
        if (vector.count() % 2 != 0) {
            Object last = vector.nth(vector.count() - 1);
            throw new SyntaxError(
                    locatable(last, vector),
                    "the bindings of `" + macro + "` must come in pairs, but " + show(last) + " has no partner",
                    usage(macro, shape));
        }
        return vector;
    }

    /** As {@link #pairs}, for a macro that takes exactly one pair. */
    public static IPersistentVector onePair(
            @Nullable Object form, @Nullable Object bindings, String macro, String shape) {
        IPersistentVector vector = pairs(form, bindings, macro, shape);
        if (vector.count() != 2) {
            throw new SyntaxError(
                    vector,
                    "`" + macro + "` takes exactly one binding, but got " + vector.count() / 2,
                    usage(macro, shape));
        }
        return vector;
    }

    private static String usage(String macro, String shape) {
        return "write (" + macro + " " + shape + ")";
    }

    private static IPersistentVector destructure(IPersistentVector pairs, Dialect dialect) {
        Destructuring result = new Destructuring(dialect);
        for (int i = 0; i < pairs.count(); i += 2) {
            result.bind(pairs.nth(i), pairs.nth(i + 1), pairs);
        }
        return bindsOnlyNames(pairs) ? pairs : result.toVector();
    }

    private static boolean bindsOnlyNames(IPersistentVector pairs) {
        return firstPattern(pairs) == pairs.count();
    }

    /** Returns the index of the first target that is not a symbol, or the vector's length. */
    private static int firstPattern(IPersistentVector pairs) {
        int index = 0;
        while (index < pairs.count() && pairs.nth(index) instanceof Symbol) {
            index += 2;
        }
        return index;
    }

    /** Returns the index of the last pair whose value could mention a local, or -1. */
    private static int lastComputedValue(IPersistentVector pairs) {
        for (int i = pairs.count() - 2; i >= 0; i -= 2) {
            Object value = pairs.nth(i + 1);
            if (value instanceof Symbol || (value instanceof IPersistentCollection items && items.seq() != null)) {
                return i;
            }
        }
        return -1;
    }
}
