package cress.runtime;

import cress.lang.Util;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of {@code compare}, which sorted collections use unless given another. */
public final class DefaultComparator implements Comparator<@Nullable Object>, Serializable {
    public static final DefaultComparator INSTANCE = new DefaultComparator();

    private static final long serialVersionUID = 1L;

    private DefaultComparator() {}

    @Override
    public int compare(@Nullable Object left, @Nullable Object right) {
        return Util.compare(left, right);
    }

    private Object readResolve() {
        return INSTANCE;
    }
}
