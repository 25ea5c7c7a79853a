package cress.runtime.dispatch;

import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Util;
import cress.runtime.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers questions about a hierarchy: a map of {@code :parents}, {@code :ancestors} and {@code :descendants}. */
public final class Hierarchies {
    private static final Keyword PARENTS = Keyword.intern("parents");
    private static final Keyword ANCESTORS = Keyword.intern("ancestors");

    private Hierarchies() {}

    /** Implements {@code isa?}. */
    public static boolean isA(@Nullable Object hierarchy, @Nullable Object child, @Nullable Object parent) {
        if (Util.equiv(child, parent)) {
            return true;
        }
        if (child instanceof Class<?> subtype
                && parent instanceof Class<?> supertype
                && supertype.isAssignableFrom(subtype)) {
            return true;
        }
        Object ancestors =
                Objects.requireNonNull(Values.get(hierarchy, ANCESTORS), "Not a hierarchy: it has no :ancestors");
        if (parent instanceof Class) {
            return false;
        }
        if (relates(ancestors, child, parent)) {
            return true;
        }
        if (child instanceof Class<?> type) {
            return anyRelates(ancestors, Supertypes.all(type), parent);
        }
        return child instanceof IPersistentVector children
                && parent instanceof IPersistentVector parents
                && isAPairwise(hierarchy, children, parents);
    }

    /** Returns the tags that {@code tag} derives from directly and, for a class, its direct supertypes. */
    static List<@Nullable Object> parentsOf(@Nullable Object hierarchy, @Nullable Object tag) {
        List<@Nullable Object> parents = new ArrayList<>();
        for (ISeq derived = Values.seq(Values.get(Values.get(hierarchy, PARENTS), tag));
                derived != null;
                derived = derived.next()) {
            parents.add(derived.first());
        }
        if (tag instanceof Class<?> type) {
            parents.addAll(Supertypes.shownDirect(type));
        }
        return parents;
    }

    /** Tells whether a map from tags to sets of tags has {@code to} in the set of {@code from}. */
    static boolean relates(Object relation, @Nullable Object from, @Nullable Object to) {
        return Values.get(relation, from) instanceof IPersistentSet related && related.contains(to);
    }

    private static boolean anyRelates(Object relation, List<Class<?>> types, @Nullable Object to) {
        for (Class<?> type : types) {
            if (relates(relation, type, to)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAPairwise(
            @Nullable Object hierarchy, IPersistentVector children, IPersistentVector parents) {
        if (children.count() != parents.count()) {
            return false;
        }
        for (int i = 0; i < children.count(); i++) {
            if (!isA(hierarchy, children.nth(i), parents.nth(i))) {
                return false;
            }
        }
        return true;
    }
}
