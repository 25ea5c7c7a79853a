package cress.lang;

import cress.runtime.base.Stopping;
import org.jspecify.annotations.Nullable;

/** The items of a seq, over and over. */
public final class Cycle extends ASeq implements IReduce, IPending {
    private static final long serialVersionUID = 1L;

    private final ISeq all;

    /** Where the item before this one stands, or null at the very start. Stepping on from it is put off until needed. */
    private final @Nullable ISeq previous;

    private transient volatile @Nullable ISeq position;

    private Cycle(@Nullable IPersistentMap meta, ISeq all, @Nullable ISeq previous) {
        super(meta);
        this.all = all;
        this.previous = previous;
    }

    public static ISeq create(@Nullable ISeq items) {
        return items == null ? PersistentList.EMPTY : new Cycle(null, items, null);
    }

    private ISeq after(@Nullable ISeq at) {
        Stopping.poll();
        ISeq next = at == null ? null : at.next();
        return next == null ? all : next;
    }

    private ISeq position() {
        ISeq at = position;
        if (at == null) {
            at = after(previous);
            position = at;
        }
        return at;
    }

    @Override
    public boolean isRealized() {
        return previous == null || position != null;
    }

    @Override
    public @Nullable Object first() {
        return position().first();
    }

    @Override
    public ISeq next() {
        return new Cycle(null, all, position());
    }

    @Override
    public Cycle withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new Cycle(meta, all, previous);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return new Cycle(null, all, position()).reduce(f, first());
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        Object result = init;
        for (ISeq at = position(); ; at = after(at)) {
            result = f.invoke(result, at.first());
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
    }

    @Override
    boolean isEndless() {
        return true;
    }
}
