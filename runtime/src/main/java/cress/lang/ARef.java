package cress.lang;

import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** Base of references with a validator and watches. */
public abstract class ARef extends AReference implements IRef {
    protected volatile @Nullable IFn validator;

    /** Null rather than empty, so that an unwatched change costs one test. */
    private volatile @Nullable IPersistentMap watches;

    protected ARef() {}

    protected ARef(@Nullable IPersistentMap meta) {
        super(meta);
    }

    /** Throws unless the current validator accepts the value. */
    protected final void validate(@Nullable Object value) {
        validate(validator, value);
    }

    protected final void validate(@Nullable IFn check, @Nullable Object value) {
        if (check != null) {
            runValidator(check, value);
        }
    }

    private static void runValidator(IFn check, @Nullable Object value) {
        boolean accepted;
        try {
            accepted = Values.booleanCast(check.invoke(value));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("Invalid reference state", e);
        }
        if (!accepted) {
            throw new IllegalStateException("Invalid reference state");
        }
    }

    @Override
    public void setValidator(@Nullable IFn newValidator) {
        validate(newValidator, deref());
        validator = newValidator;
    }

    @Override
    public @Nullable IFn getValidator() {
        return validator;
    }

    @Override
    public IPersistentMap getWatches() {
        IPersistentMap current = watches;
        return current == null ? PersistentHashMap.EMPTY : current;
    }

    @Override
    public synchronized IRef addWatch(@Nullable Object key, IFn callback) {
        watches = getWatches().assoc(key, callback);
        return this;
    }

    @Override
    public synchronized IRef removeWatch(@Nullable Object key) {
        IPersistentMap remaining = getWatches().without(key);
        watches = remaining.count() == 0 ? null : remaining;
        return this;
    }

    protected final boolean isWatched() {
        return watches != null;
    }

    public void notifyWatches(@Nullable Object oldValue, @Nullable Object newValue) {
        IPersistentMap current = watches;
        if (current != null) {
            callWatches(current, oldValue, newValue);
        }
    }

    private void callWatches(IPersistentMap current, @Nullable Object oldValue, @Nullable Object newValue) {
        for (Object item : current) {
            if (item instanceof IMapEntry watch && watch.val() instanceof IFn callback) {
                callback.invoke(watch.key(), this, oldValue, newValue);
            }
        }
    }
}
