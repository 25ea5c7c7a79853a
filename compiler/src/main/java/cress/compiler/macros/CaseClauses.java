package cress.compiler.macros;

import static cress.compiler.macros.Forms.list;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.BigInt;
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
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code case}. The analyzer takes {@code (case* local default [constant ...] then ...)}, and picks the switch
 * itself. The portable shape is {@code (case* local shift mask default {key [constant then]} switch-type test-type)}.
 */
public final class CaseClauses {
    private static final int DEFAULT_POSITION = 4;
    private static final int PAIRS_POSITION = 5;
    private static final int SHORTEST_PORTABLE_FORM = 8;
    private static final Symbol CASE_STAR = Symbol.intern("case*");
    private static final Symbol NO_MATCH = Symbol.intern("cress.runtime.expansion.Failures", "noMatchingClause");
    private static final Symbol THROW = Symbol.intern("throw");

    private CaseClauses() {}

    public static Object expand(
            @Nullable Object form, Dialect dialect, @Nullable Object expression, @Nullable ISeq clauses) {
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
                pairs.add(RT.vector(constant, RT.second(rest)));
                seen = (IPersistentSet) seen.cons(constant);
            }
        }
        Object dispatch = rest == null ? noMatch(dialect, local) : rest.first();
        if (!pairs.isEmpty()) {
            dispatch = dialect == Dialect.DIRECT ? byBranch(local, dispatch, pairs) : byKey(local, dispatch, pairs);
        }
        return list(Forms.LET_STAR, RT.vector(local, expression), dispatch);
    }

    /** Returns the form that throws because no clause fits the value of the local. */
    public static Object noMatch(Dialect dialect, Symbol local) {
        if (dialect == Dialect.DIRECT) {
            return list(THROW, list(NO_MATCH, local));
        }
        Object message = list(Forms.core("str"), "No matching clause: ", local);
        return list(THROW, list(Symbol.intern("new"), Symbol.intern("java.lang.IllegalArgumentException"), message));
    }

    /** Returns a {@code case*} of either shape in the one that the analyzer takes. */
    public static ISeq byBranch(ISeq form) {
        if (RT.count(form) < SHORTEST_PORTABLE_FORM
                || !(RT.nth(form, 2) instanceof Number)
                || !(RT.nth(form, PAIRS_POSITION) instanceof IPersistentMap byKey)) {
            return form;
        }
        List<@Nullable Object> pairs = new ArrayList<>();
        for (ISeq rest = RT.vals(byKey); rest != null; rest = rest.next()) {
            pairs.add(rest.first());
        }
        return byBranch(RT.second(form), RT.nth(form, DEFAULT_POSITION), pairs);
    }

    /** Gathers the constants that lead to the very same form, so that it is compiled once. */
    private static ISeq byBranch(@Nullable Object local, @Nullable Object otherwise, List<@Nullable Object> pairs) {
        List<@Nullable Object> branches = new ArrayList<>();
        Map<@Nullable Object, Integer> positions = new IdentityHashMap<>();
        for (Object pair : pairs) {
            Object then = RT.second(pair);
            Integer position = positions.get(then);
            if (position == null) {
                position = branches.size();
                positions.put(then, position);
                branches.add(RT.vector());
                branches.add(then);
            }
            branches.set(position, RT.conj((IPersistentVector) branches.get(position), RT.first(pair)));
        }
        return Forms.listStar(Forms.listOf(branches), CASE_STAR, local, otherwise);
    }

    /** A key is the constant if all are ints, and else its hash code. One whose key is taken is tested by the default. */
    private static ISeq byKey(Symbol local, @Nullable Object otherwise, List<@Nullable Object> pairs) {
        boolean ints = true;
        for (Object pair : pairs) {
            ints &= isInt(RT.first(pair));
        }
        Set<Integer> taken = new HashSet<>();
        List<@Nullable Object> entries = new ArrayList<>();
        Object fallback = otherwise;
        for (Object pair : pairs) {
            Object constant = RT.first(pair);
            int key = ints ? RT.intCast(constant) : Objects.hashCode(constant);
            if (taken.add(key)) {
                entries.add((long) key);
                entries.add(pair);
            } else {
                Object matches = list(Forms.core("contains?"), Forms.quote(RT.set(constant)), local);
                fallback = list(Forms.IF, matches, RT.second(pair), fallback);
            }
        }
        IPersistentMap byKey = new PersistentArrayMap(entries.toArray());
        Keyword testType = Keyword.intern(ints ? "int" : "hash-equiv");
        return list(CASE_STAR, local, 0L, 0L, fallback, byKey, Keyword.intern("sparse"), testType, null);
    }

    /** Tells whether the constant is an integer in the range of an {@code int}. */
    public static boolean isInt(@Nullable Object constant) {
        if (constant instanceof Long || constant instanceof BigInt) {
            return ((Number) constant).doubleValue() == ((Number) constant).intValue();
        }
        return constant instanceof Integer || constant instanceof Short || constant instanceof Byte;
    }
}
