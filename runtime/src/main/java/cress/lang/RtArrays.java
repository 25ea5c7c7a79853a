package cress.lang;

import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** The array operations of {@link RT}, under the names that libraries call. */
public abstract class RtArrays extends Values {
    RtArrays() {}

    public static @Nullable Object[] toArray(@Nullable Object coll) {
        return ObjectArrays.from(coll);
    }

    public static @Nullable Object[] seqToArray(@Nullable ISeq items) {
        return ObjectArrays.fromSeq(items);
    }

    public static <T extends @Nullable Object> T[] seqToPassedArray(@Nullable ISeq items, T[] target) {
        return ObjectArrays.fromSeq(items, target);
    }

    public static Object seqToTypedArray(Class<?> type, @Nullable ISeq items) {
        return ObjectArrays.typed(type, items);
    }

    /** Takes the component type from the first item. */
    public static Object seqToTypedArray(@Nullable ISeq items) {
        Object first = first(items);
        return ObjectArrays.typed(first == null ? Object.class : first.getClass(), items);
    }

    public static @Nullable Object[] object_array(@Nullable Object sizeOrItems) {
        if (sizeOrItems instanceof Number size) {
            return new @Nullable Object[size.intValue()];
        }
        return ObjectArrays.fromSeq(seq(sizeOrItems));
    }
}
