package cress.runtime.link;

import cress.lang.Cons;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small operations that generated code calls rather than spells out. */
public final class Ops {
    /** A loop that makes guarded calls reads this each time round, so that it sees another thread redefine a var. */
    public static volatile boolean fence;

    private Ops() {}

    public static boolean isTruthy(@Nullable Object value) {
        return value != null && value != Boolean.FALSE;
    }

    /** Whether a var of Cress's own still holds the function that it came with. */
    public static boolean holdsBundledFn(Var var) {
        Definition definition = Definition.of(var);
        Origin origin =
                definition != null && definition.isActive() ? definition.unit().origin() : null;
        return origin != null && origin.isBundled();
    }

    /** Returns the switch key of a {@code case} whose constants are all integers. */
    public static int integerKey(@Nullable Object value) {
        return value instanceof Long number ? number.intValue() : value instanceof Number other ? other.intValue() : 0;
    }

    public static boolean equalsInteger(@Nullable Object value, long constant) {
        return value instanceof Long number ? number == constant : Util.equiv(value, (Object) constant);
    }

    public static Object withMeta(Object value, Object meta) {
        return ((IObj) value).withMeta((IPersistentMap) meta);
    }

    /** Makes a direct call the ordinary way, because the var no longer holds the function that it was linked to. */
    public static @Nullable Object callVar(Object var, @Nullable Object[] args, @Nullable Object rest) {
        ISeq all = (ISeq) rest;
        for (int i = args.length - 1; i >= 0; i--) {
            all = new Cons(args[i], all);
        }
        return ((Var) var).applyTo(all);
    }

    /** Returns the entries of a map that are not fields of a record, or null if there are none. */
    public static @Nullable IPersistentMap extraEntries(IPersistentMap map, Keyword[] fields) {
        for (Keyword field : fields) {
            map = map.without(field);
        }
        return map.count() == 0 ? null : map;
    }

    /** Joins the parts of a literal that was too large for one method. */
    public static @Nullable Object[] join(@Nullable Object parts) {
        List<@Nullable Object> items = new ArrayList<>();
        for (ISeq rest = Values.seq(parts); rest != null; rest = rest.next()) {
            Collections.addAll(items, ObjectArrays.from(rest.first()));
        }
        return items.toArray();
    }
}
