package cress.runtime.seq;

import cress.lang.AFn;
import cress.lang.IFn;
import cress.lang.IReduceInit;
import cress.lang.IType;
import cress.lang.TransformerIterator;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A collection seen through a transducer, which runs again for every reduction or iteration. */
public final class Eduction implements Iterable<@Nullable Object>, IReduceInit, SequenceView, IType, Serializable {
    private static final long serialVersionUID = 1L;

    public final @Nullable Object xform;
    public final @Nullable Object coll;

    public Eduction(@Nullable Object xform, @Nullable Object coll) {
        this.xform = xform;
        this.coll = coll;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return TransformerIterator.create(Callee.checked(xform), Values.iter(coll));
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        AFn callee = Callee.of(f);
        // A function given to reduce has no finishing arity to call.
        AFn completed = new Stage(callee) {
            @Override
            public @Nullable Object invoke(@Nullable Object result) {
                return result;
            }

            @Override
            public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
                return callee.invoke(result, item);
            }
        };
        return Reduce.transduce(xform, completed, init, coll);
    }
}
