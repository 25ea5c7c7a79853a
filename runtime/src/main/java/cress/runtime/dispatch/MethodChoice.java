package cress.runtime.dispatch;

import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.runtime.base.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ranks the dispatch values of a multimethod by a hierarchy and by the preferences that were declared for it. */
public final class MethodChoice {
    private final String multimethodName;
    private final @Nullable Object hierarchy;
    private final IPersistentMap preferences;

    public MethodChoice(String multimethodName, @Nullable Object hierarchy, IPersistentMap preferences) {
        this.multimethodName = multimethodName;
        this.hierarchy = hierarchy;
        this.preferences = preferences;
    }

    /**
     * Returns the method whose key is the best match for the dispatch value, or null if no key matches.
     *
     * @throws IllegalArgumentException if two keys match and neither outranks the other
     */
    public @Nullable Object bestMethod(IPersistentMap methods, @Nullable Object dispatchValue) {
        if (methods.containsKey(dispatchValue)) {
            return methods.valAt(dispatchValue);
        }
        List<@Nullable Object> contenders = new ArrayList<>();
        for (ISeq entries = methods.seq(); entries != null; entries = entries.next()) {
            if (entries.first() instanceof Map.Entry<?, ?> entry
                    && Hierarchies.isA(hierarchy, dispatchValue, entry.getKey())) {
                enter(entry.getKey(), contenders);
            }
        }
        if (contenders.size() > 1) {
            throw new IllegalArgumentException("Multiple methods in multimethod '" + multimethodName
                    + "' match dispatch value: " + Describe.printed(dispatchValue) + " -> "
                    + Describe.printed(contenders.get(0)) + " and " + Describe.printed(contenders.get(1))
                    + ", and neither is preferred");
        }
        return contenders.isEmpty() ? null : methods.valAt(contenders.get(0));
    }

    /** Tells whether {@code x} or an ancestor of it was declared preferable to {@code y} or an ancestor of it. */
    public boolean prefers(@Nullable Object x, @Nullable Object y) {
        if (preferences.count() == 0) {
            return false;
        }
        if (Hierarchies.relates(preferences, x, y)) {
            return true;
        }
        for (Object parent : Hierarchies.parentsOf(hierarchy, y)) {
            if (prefers(x, parent)) {
                return true;
            }
        }
        for (Object parent : Hierarchies.parentsOf(hierarchy, x)) {
            if (prefers(parent, y)) {
                return true;
            }
        }
        return false;
    }

    /** Adds a matching key to those that nothing has outranked so far, and drops the ones that it outranks. */
    private void enter(@Nullable Object key, List<@Nullable Object> contenders) {
        boolean outranked = false;
        for (int i = contenders.size() - 1; i >= 0; i--) {
            if (outranks(key, contenders.get(i))) {
                contenders.remove(i);
            } else {
                outranked |= outranks(contenders.get(i), key);
            }
        }
        if (!outranked) {
            contenders.add(key);
        }
    }

    private boolean outranks(@Nullable Object x, @Nullable Object y) {
        return prefers(x, y) || Hierarchies.isA(hierarchy, x, y);
    }
}
