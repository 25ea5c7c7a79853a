package cress.lang;

import cress.runtime.base.Stopping;
import cress.runtime.seq.Callee;
import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The endless seq x, f(x), f(f(x)) and so on. The function must be free of side effects: reducing calls it afresh, and
 * so may threads that race for an item.
 */
public final class Iterate extends ASeq implements IReduce, IPending {
    private static final long serialVersionUID = 1L;

    private final AFn f;

    /** This seq's item if it is the first of all, else the item before. */
    private final @Nullable Object seed;

    private final boolean seedIsItem;

    /** The item and the rest. A Cons is immutable, so it can pass between threads without a fence. */
    private transient @Nullable Cons cell;

    private Iterate(@Nullable IPersistentMap meta, AFn f, @Nullable Object seed, boolean seedIsItem) {
        super(meta);
        this.f = f;
        this.seed = seed;
        this.seedIsItem = seedIsItem;
    }

    public static ISeq create(@Nullable IFn f, @Nullable Object seed) {
        return new Iterate(null, Callee.of(f), seed, true);
    }

    private Cons cell() {
        Cons known = cell;
        if (known == null) {
            Stopping.poll();
            Object item = seedIsItem ? seed : f.invoke(seed);
            known = new Cons(item, new Iterate(null, f, item, false));
            cell = known;
        }
        return known;
    }

    @Override
    public boolean isRealized() {
        return seedIsItem || cell != null;
    }

    @Override
    public @Nullable Object first() {
        return cell().first();
    }

    @Override
    public ISeq next() {
        return cell().more();
    }

    @Override
    public ISeq more() {
        return cell().more();
    }

    @Override
    public Iterate withMeta(@Nullable IPersistentMap meta) {
        if (meta == meta()) {
            return this;
        }
        Iterate copy = new Iterate(meta, f, seed, seedIsItem);
        copy.cell = cell;
        return copy;
    }

    @Override
    public @Nullable Object reduce(IFn reducer) {
        Object first = first();
        return reduceFrom(f.invoke(first), reducer, first);
    }

    @Override
    public @Nullable Object reduce(IFn reducer, @Nullable Object init) {
        return reduceFrom(first(), reducer, init);
    }

    private @Nullable Object reduceFrom(@Nullable Object item, IFn reducer, @Nullable Object result) {
        for (; ; item = f.invoke(item)) {
            Stopping.poll();
            result = reducer.invoke(result, item);
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
    }

    @Override
    boolean isEndless() {
        return true;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, Iterate.class);
    }
}
