package cress.runtime.functions;

import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.PersistentHashMap;
import cress.runtime.environment.Effects;
import cress.runtime.values.Values;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The results that {@code memoize} remembers, keyed as {@code =} sees the arguments. A lookup returns the table itself
 * for a miss, since nil is a result like any other. Calls with one argument, the usual kind, need no argument list.
 */
public final class MemoTable implements Serializable {
    private static final long serialVersionUID = 1L;

    private transient volatile IPersistentMap byArgument = PersistentHashMap.EMPTY;
    private transient volatile IPersistentMap byArgumentList = PersistentHashMap.EMPTY;
    private transient Object latest = PersistentHashMap.EMPTY;

    public MemoTable() {
        Effects.created(this);
    }

    public @Nullable Object findSingle(@Nullable Object argument) {
        return byArgument.valAt(argument, this);
    }

    public @Nullable Object find(@Nullable Object arguments) {
        return byArgumentList.valAt(arguments, this);
    }

    public synchronized @Nullable Object rememberSingle(@Nullable Object argument, @Nullable Object result) {
        Effects.changed(this);
        byArgument = byArgument.assoc(argument, result);
        latest = byArgument;
        return result;
    }

    public synchronized @Nullable Object remember(@Nullable Object arguments, @Nullable Object result) {
        Effects.changed(this);
        byArgumentList = byArgumentList.assoc(arguments, result);
        latest = byArgumentList;
        return result;
    }

    /** Returns all that is remembered. */
    public IPersistentVector results() {
        return Values.vector(byArgument, byArgumentList);
    }

    /** Returns an object that is replaced whenever something is remembered. */
    public Object version() {
        return latest;
    }

    /** A memoized function arrives in another JVM with nothing remembered. */
    private Object readResolve() {
        return new MemoTable();
    }
}
