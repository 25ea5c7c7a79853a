package cress.compiler.macros;

import static cress.compiler.macros.Forms.list;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashSet;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code case}. Code walkers, such as the one behind core.async's {@code go}, expect the shape {@code (case*
 * local shift mask default {key [constant then]} switch-type test-type)}, so that is the expansion. Only the local, the
 * default and the pairs mean anything here: the analyzer picks the switch.
 */
public final class CaseClauses {
    private static final int DEFAULT_POSITION = 4;
    private static final int PAIRS_POSITION = 5;
    private static final int SHORTEST_FORM = 8;
    private static final Keyword HASH_EQUIV = Keyword.intern("hash-equiv");
    private static final Keyword SPARSE = Keyword.intern("sparse");
    private static final Symbol CASE_STAR = Symbol.intern("case*");
    private static final Symbol NO_MATCH = Symbol.intern("cress.runtime.expansion.Failures", "noMatchingClause");
    private static final Symbol THROW = Symbol.intern("throw");

    private CaseClauses() {}

    /** Rewrites an expansion as {@code (case* local default [constant ...] then ...)}, with each branch once. */
    public static ISeq byBranch(ISeq form) {
        if (RT.count(form) < SHORTEST_FORM
                || !(RT.nth(form, 2) instanceof Number)
                || !(RT.nth(form, PAIRS_POSITION) instanceof IPersistentMap pairs)) {
            return form;
        }
        List<@Nullable Object> branches = new ArrayList<>();
        Map<@Nullable Object, Integer> positions = new IdentityHashMap<>();
        for (ISeq rest = RT.vals(pairs); rest != null; rest = rest.next()) {
            Object then = RT.second(rest.first());
            Integer position = positions.get(then);
            if (position == null) {
                position = branches.size();
                positions.put(then, position);
                branches.add(RT.vector());
                branches.add(then);
            }
            branches.set(position, RT.conj((IPersistentVector) branches.get(position), RT.first(rest.first())));
        }
        return Forms.listStar(Forms.listOf(branches), CASE_STAR, RT.second(form), RT.nth(form, DEFAULT_POSITION));
    }

    public static Object expand(@Nullable Object form, @Nullable Object expression, @Nullable ISeq clauses) {
        Symbol local = Forms.gensym("case");
        List<@Nullable Object> pairs = new ArrayList<>();
        IPersistentSet seen = PersistentHashSet.EMPTY;
        ISeq rest = clauses;
        for (; rest != null && rest.next() != null; rest = RT.next(rest.next())) {
            Object test = rest.first();
            for (Object constant : RT.toArray(test instanceof ISeq ? test : list(test))) {
                if (seen.contains(constant)) {
                    throw new SyntaxError(
                            Forms.locatable(constant, Forms.locatable(test, form)),
                            "Duplicate case test constant: " + constant,
                            "a constant may appear once; tests are not evaluated, so write a symbol without a quote");
                }
                pairs.add((long) seen.count());
                pairs.add(RT.vector(constant, RT.second(rest)));
                seen = (IPersistentSet) seen.cons(constant);
            }
        }
        Object otherwise = rest == null ? list(THROW, list(NO_MATCH, local)) : rest.first();
        Object dispatch = pairs.isEmpty()
                ? otherwise
                : list(
                        CASE_STAR,
                        local,
                        0L,
                        0L,
                        otherwise,
                        new PersistentArrayMap(pairs.toArray()),
                        SPARSE,
                        HASH_EQUIV,
                        null);
        return list(Forms.LET_STAR, RT.vector(local, expression), dispatch);
    }
}
