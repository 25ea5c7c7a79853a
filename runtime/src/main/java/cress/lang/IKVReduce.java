package cress.lang;

import org.jspecify.annotations.Nullable;

/** A collection that reduces itself with a function of accumulator, key and value. */
public interface IKVReduce {
    @Nullable
    Object kvreduce(IFn f, @Nullable Object init);
}
