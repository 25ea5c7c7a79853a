package cress.lang;

import org.jspecify.annotations.Nullable;

/** A source that can also reduce itself starting from its first item. */
public interface IReduce extends IReduceInit {
    @Nullable
    Object reduce(IFn f);
}
