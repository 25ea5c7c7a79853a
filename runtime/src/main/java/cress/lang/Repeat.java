package cress.lang;

import cress.runtime.base.Stopping;
import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** One value, a given number of times or without end. */
public final class Repeat extends ASeq implements IReduce, IDrop {
    private static final long serialVersionUID = 1L;
    private static final long ENDLESS = -1;

    private final long times;
    private final @Nullable Object value;

    private Repeat(@Nullable IPersistentMap meta, long times, @Nullable Object value) {
        super(meta);
        this.times = times;
        this.value = value;
    }

    public static Repeat create(@Nullable Object value) {
        return new Repeat(null, ENDLESS, value);
    }

    public static ISeq create(long times, @Nullable Object value) {
        return times <= 0 ? PersistentList.EMPTY : new Repeat(null, times, value);
    }

    @Override
    public @Nullable Object first() {
        return value;
    }

    @Override
    public @Nullable ISeq next() {
        return drop(1);
    }

    @Override
    public @Nullable Repeat drop(int n) {
        if (n <= 0) {
            return this;
        }
        if (times == ENDLESS) {
            Stopping.poll();
            return withMeta(null);
        }
        return n < times ? new Repeat(null, times - n, value) : null;
    }

    @Override
    public Repeat withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new Repeat(meta, times, value);
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        Repeat rest = drop(1);
        return rest == null ? value : rest.reduce(f, value);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        Object result = init;
        for (long done = 0; times == ENDLESS || done < times; done++) {
            Stopping.poll();
            result = f.invoke(result, value);
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }

    @Override
    boolean isEndless() {
        return times == ENDLESS;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, Repeat.class);
    }
}
