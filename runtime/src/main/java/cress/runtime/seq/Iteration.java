package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.Cons;
import cress.lang.IFn;
import cress.lang.IReduceInit;
import cress.lang.ISeq;
import cress.lang.Reduced;
import cress.lang.Seqable;
import cress.runtime.values.Seqs;
import cress.runtime.values.Step;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The value of {@code iteration}: results that are fetched one after another, each naming the key of the next. */
public final class Iteration implements Seqable, IReduceInit, Serializable {
    private static final long serialVersionUID = 1L;

    private final AFn fetch;
    private final AFn hasValue;
    private final AFn valueOf;
    private final AFn nextKeyOf;
    private final @Nullable Object firstKey;

    public Iteration(
            @Nullable Object fetch,
            @Nullable Object hasValue,
            @Nullable Object valueOf,
            @Nullable Object nextKeyOf,
            @Nullable Object firstKey) {
        this.fetch = Callee.of(fetch);
        this.hasValue = Callee.of(hasValue);
        this.valueOf = Callee.of(valueOf);
        this.nextKeyOf = Callee.of(nextKeyOf);
        this.firstKey = firstKey;
    }

    @Override
    public @Nullable ISeq seq() {
        return new Step() {
            private @Nullable Object key = firstKey;

            @Override
            public @Nullable ISeq run() {
                Object fetched = fetch.invoke(key);
                if (!Seqs.isTruthy(hasValue.invoke(fetched))) {
                    return null;
                }
                Object value = valueOf.invoke(fetched);
                key = nextKeyOf.invoke(fetched);
                return new Cons(value, key == null ? null : later());
            }
        }.run();
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object result) {
        Object key = firstKey;
        do {
            Object fetched = fetch.invoke(key);
            if (!Seqs.isTruthy(hasValue.invoke(fetched))) {
                break;
            }
            result = f.invoke(result, valueOf.invoke(fetched));
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
            key = nextKeyOf.invoke(fetched);
        } while (key != null);
        return result;
    }
}
