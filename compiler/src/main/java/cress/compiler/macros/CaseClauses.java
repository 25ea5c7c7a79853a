package cress.compiler.macros;

import static cress.compiler.macros.Forms.list;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IPersistentSet;
import cress.lang.ISeq;
import cress.lang.PersistentHashSet;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands {@code case} to {@code (case* local default [constant ...] then ...)}; the analyzer picks the switch. */
public final class CaseClauses {
    private static final Symbol CASE_STAR = Symbol.intern("case*");
    private static final Symbol NO_MATCH = Symbol.intern("cress.runtime.expansion.Failures", "noMatchingClause");
    private static final Symbol THROW = Symbol.intern("throw");

    private CaseClauses() {}

    public static Object expand(@Nullable Object form, @Nullable Object expression, @Nullable ISeq clauses) {
        Symbol local = Forms.gensym("case");
        List<@Nullable Object> branches = new ArrayList<>();
        IPersistentSet seen = PersistentHashSet.EMPTY;
        ISeq rest = clauses;
        for (; rest != null && rest.next() != null; rest = RT.next(rest.next())) {
            Object test = rest.first();
            @Nullable Object[] constants = RT.toArray(test instanceof ISeq ? test : list(test));
            for (Object constant : constants) {
                if (seen.contains(constant)) {
                    throw new SyntaxError(
                            Forms.locatable(constant, Forms.locatable(test, form)),
                            "Duplicate case test constant: " + constant,
                            "a constant may appear once; tests are not evaluated, so write a symbol without a quote");
                }
                seen = (IPersistentSet) seen.cons(constant);
            }
            if (constants.length > 0) {
                branches.add(RT.vector(constants));
                branches.add(RT.second(rest));
            }
        }
        Object otherwise = rest == null ? list(THROW, list(NO_MATCH, local)) : rest.first();
        Object dispatch =
                branches.isEmpty() ? otherwise : Forms.listStar(Forms.listOf(branches), CASE_STAR, local, otherwise);
        return list(Forms.LET_STAR, RT.vector(local, expression), dispatch);
    }
}
