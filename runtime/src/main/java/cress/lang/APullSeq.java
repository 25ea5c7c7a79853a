package cress.lang;

import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** A seq over a one-pass source. Its item is pulled only when it is asked for, and every pull happens once. */
abstract class APullSeq extends ASeq {
    private static final long serialVersionUID = 1L;

    private transient @Nullable Object first;
    private transient @Nullable ISeq next;
    private transient boolean hasFirst;
    private transient boolean hasNext;

    /** Takes the next item from the source, which is known to have one. */
    abstract @Nullable Object pull();

    /** Returns a seq of what the source still holds, or null if it is used up. */
    abstract @Nullable ISeq remainder();

    @Override
    public synchronized @Nullable Object first() {
        if (!hasFirst) {
            first = pull();
            hasFirst = true;
        }
        return first;
    }

    @Override
    public synchronized @Nullable ISeq next() {
        if (!hasNext) {
            first();
            next = remainder();
            hasNext = true;
        }
        return next;
    }

    @Override
    public Obj withMeta(@Nullable IPersistentMap meta) {
        if (meta == meta()) {
            return this;
        }
        return new Cons(meta, first(), LazySeq.of(new Step() {
            @Override
            public @Nullable ISeq run() {
                return next();
            }
        }));
    }

    /** The source stays behind; its items are pulled and written. */
    final Object writeReplace() {
        return new Cons(meta(), first(), next());
    }
}
