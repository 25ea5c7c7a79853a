package cress.runtime.serial;

import cress.lang.Cons;
import cress.lang.Counted;
import cress.lang.Cycle;
import cress.lang.ISeq;
import cress.lang.Iterate;
import cress.lang.Range;
import cress.lang.Repeat;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in for the cells of a seq, which a stream would otherwise follow by recursion until the stack overflowed. */
public final class SerialTail implements Serializable {
    private static final long serialVersionUID = 1L;

    private final @Nullable Object[] items;
    private final @Nullable ISeq end;

    private SerialTail(@Nullable Object[] items, @Nullable ISeq end) {
        this.items = items;
        this.end = end;
    }

    /** Realizes the cells, and returns what reads back as null or as a seq that is not empty. */
    public static @Nullable Object of(@Nullable ISeq cells) {
        List<@Nullable Object> items = new ArrayList<>();
        ISeq rest = cells == null ? null : cells.seq();
        for (; rest != null && !isWrittenWhole(rest); rest = rest.next()) {
            items.add(SerialFields.portable(rest.first()));
        }
        return items.isEmpty() ? rest : new SerialTail(items.toArray(), rest);
    }

    /** These describe their items instead of linking them, and some have no end. */
    private static boolean isWrittenWhole(ISeq seq) {
        return seq instanceof Counted
                || seq instanceof Iterate
                || seq instanceof Cycle
                || seq instanceof Repeat
                || seq instanceof Range;
    }

    private @Nullable Object readResolve() {
        ISeq seq = end;
        for (int i = items.length - 1; i >= 0; i--) {
            seq = new Cons(items[i], seq);
        }
        return seq;
    }
}
