package cress.lang;

import cress.runtime.base.Names;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Base of true functions. They take metadata and serve as comparators. */
public abstract class AFunction extends AFn implements IObj, Comparator<@Nullable Object>, Fn, Serializable {
    private static final long serialVersionUID = 1L;

    protected AFunction() {}

    @Override
    public @Nullable IPersistentMap meta() {
        return null;
    }

    @Override
    public IObj withMeta(@Nullable IPersistentMap meta) {
        return FunctionWithMeta.wrap(this, meta);
    }

    /** The function may return a number, or a boolean that says whether its first argument comes first. */
    @Override
    public int compare(@Nullable Object left, @Nullable Object right) {
        Object order = invoke(left, right);
        if (order instanceof Boolean leftFirst) {
            if (leftFirst) {
                return -1;
            }
            return Values.booleanCast(invoke(right, left)) ? 1 : 0;
        }
        return ((Number) Objects.requireNonNull(order, "A comparator must return a number or a boolean, not nil"))
                .intValue();
    }

    /** Functions share classes, so this spells out the class name that the function would have on its own. */
    @Override
    public String toString() {
        return Names.classOfFunction(fnName()) + "@" + Integer.toHexString(hashCode());
    }
}
