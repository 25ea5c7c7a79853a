package cress.runtime.values;

import cress.lang.APersistentVector;
import cress.lang.ASeq;
import cress.lang.ISeq;
import cress.lang.Indexed;
import cress.lang.LazySeq;
import cress.lang.Sequential;
import cress.lang.Util;
import cress.runtime.jit.OutOfLine;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Access by position in any ordered value: {@code nth}. */
public final class Indexing {
    private static final Object MISSING = new Object();

    private Indexing() {}

    @OutOfLine
    public static @Nullable Object nth(@Nullable Object coll, int index) {
        if (coll == null) {
            return null;
        }
        if (coll instanceof String text) {
            return text.charAt(index);
        }
        if (coll instanceof APersistentVector vector) {
            return vector.nth(index);
        }
        if (!isPlainSeq(coll)) {
            if (coll instanceof Indexed indexed) {
                return indexed.nth(index);
            }
            if (!isWalked(coll)) {
                return nthOfHostValue(coll, index);
            }
        }
        Object item = walk(Values.seq(Util.ret1(coll, coll = null)), index, MISSING);
        if (item == MISSING) {
            throw outOfBounds(index);
        }
        return item;
    }

    @OutOfLine
    public static @Nullable Object nth(@Nullable Object coll, int index, @Nullable Object notFound) {
        if (coll == null) {
            return notFound;
        }
        if (!isPlainSeq(coll)) {
            if (coll instanceof Indexed indexed) {
                return indexed.nth(index, notFound);
            }
            if (!isWalked(coll)) {
                return index >= 0 && index < hostLength(coll) ? nthOfHostValue(coll, index) : notFound;
            }
        }
        return index < 0 ? notFound : walk(Values.seq(Util.ret1(coll, coll = null)), index, notFound);
    }

    private static boolean isPlainSeq(Object coll) {
        return coll instanceof ASeq || coll instanceof LazySeq;
    }

    private static boolean isWalked(Object coll) {
        return coll instanceof Sequential && !(coll instanceof RandomAccess) && !(coll instanceof CharSequence);
    }

    private static @Nullable Object walk(@Nullable ISeq items, int index, @Nullable Object notFound) {
        for (int position = 0; items != null && position <= index; position++) {
            if (position == index) {
                return items.first();
            }
            items = items.next();
        }
        return notFound;
    }

    private static @Nullable Object nthOfHostValue(Object coll, int index) {
        if (coll.getClass().isArray()) {
            return ArrayAccess.aget(coll, index);
        }
        if (coll instanceof CharSequence text) {
            return text.charAt(index);
        }
        if (coll instanceof RandomAccess) {
            return ((List<?>) coll).get(index);
        }
        if (coll instanceof Map.Entry<?, ?> entry) {
            return switch (index) {
                case 0 -> entry.getKey();
                case 1 -> entry.getValue();
                default -> throw outOfBounds(index);
            };
        }
        if (coll instanceof Matcher matcher) {
            return matcher.group(index);
        }
        throw Unsupported.operation("nth", coll);
    }

    private static int hostLength(Object coll) {
        if (coll.getClass().isArray()
                || coll instanceof CharSequence
                || coll instanceof RandomAccess
                || coll instanceof Map.Entry) {
            return Values.count(coll);
        }
        if (coll instanceof Matcher matcher) {
            return matcher.groupCount() == 0 ? 0 : matcher.groupCount() + 1;
        }
        throw Unsupported.operation("nth", coll);
    }

    private static IndexOutOfBoundsException outOfBounds(int index) {
        return new IndexOutOfBoundsException("No item at index " + index);
    }
}
