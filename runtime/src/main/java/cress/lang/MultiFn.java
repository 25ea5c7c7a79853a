package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.dispatch.DispatchCache;
import cress.runtime.dispatch.MethodChoice;
import cress.runtime.environment.Effects;
import cress.runtime.jit.OutOfLine;
import cress.runtime.serial.SerialMultiFn;
import cress.runtime.values.Values;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A multimethod: a function that picks one of its methods by the value that a dispatch function gives. */
public class MultiFn extends AFn implements Serializable {
    private static final long serialVersionUID = 1L;

    public final IFn dispatchFn;
    public final @Nullable Object defaultDispatchVal;
    public final IRef hierarchy;

    private final String name;
    private volatile IPersistentMap methodTable = PersistentHashMap.EMPTY;
    private volatile IPersistentMap preferTable = PersistentHashMap.EMPTY;

    /** Dropped when a table changes, and ignored once the hierarchy is no longer the one it was filled from. */
    private volatile @Nullable DispatchCache cache;

    @SuppressWarnings("this-escape") // Effects only notes the identity.
    public MultiFn(String name, IFn dispatchFn, @Nullable Object defaultDispatchVal, IRef hierarchy) {
        this.name = name;
        this.dispatchFn = dispatchFn;
        this.defaultDispatchVal = defaultDispatchVal;
        this.hierarchy = hierarchy;
        Effects.created(this);
    }

    @Override
    public String fnName() {
        return name;
    }

    /** Removes all methods and preferences. */
    public synchronized MultiFn reset() {
        return replaceTables(PersistentHashMap.EMPTY, PersistentHashMap.EMPTY);
    }

    public synchronized MultiFn addMethod(@Nullable Object dispatchValue, IFn method) {
        // An interpreter refuses new methods with a hierarchy that throws when it is read.
        hierarchy.deref();
        return replaceTables(methodTable.assoc(dispatchValue, method), preferTable);
    }

    public synchronized MultiFn removeMethod(@Nullable Object dispatchValue) {
        return replaceTables(methodTable.without(dispatchValue), preferTable);
    }

    /** Settles conflicts between two dispatch values in favour of the first. */
    public synchronized MultiFn preferMethod(@Nullable Object preferred, @Nullable Object other) {
        if (new MethodChoice(name, hierarchy.deref(), preferTable).prefers(other, preferred)) {
            throw new IllegalStateException("Preference conflict in multimethod '" + name + "': "
                    + Describe.printed(other) + " is already preferred to " + Describe.printed(preferred));
        }
        Object outranked = Values.conj(preferTable.valAt(preferred, PersistentHashSet.EMPTY), other);
        return replaceTables(methodTable, preferTable.assoc(preferred, outranked));
    }

    public IPersistentMap getMethodTable() {
        return methodTable;
    }

    public IPersistentMap getPreferTable() {
        return preferTable;
    }

    /** Returns the method that serves the dispatch value, which may be the default one, or null. */
    @OutOfLine
    public @Nullable IFn getMethod(@Nullable Object dispatchValue) {
        DispatchCache known = cache;
        IFn method = known != null && known.basis == hierarchy.deref() ? known.get(dispatchValue) : null;
        return method != null ? method : choose(dispatchValue);
    }

    private MultiFn replaceTables(IPersistentMap methods, IPersistentMap preferences) {
        Effects.changed(this);
        methodTable = methods;
        preferTable = preferences;
        cache = null;
        return this;
    }

    private @Nullable IFn choose(@Nullable Object dispatchValue) {
        Object relations = hierarchy.deref();
        IPersistentMap methods = methodTable;
        IPersistentMap preferences = preferTable;
        // Comparing dispatch values can run the program's own code, so the choice is made outside the lock.
        Object best = new MethodChoice(name, relations, preferences).bestMethod(methods, dispatchValue);
        IFn method = (IFn) (best != null ? best : methods.valAt(defaultDispatchVal));
        DispatchCache current = cacheFor(relations, methods, preferences);
        if (method != null && current != null) {
            current.put(dispatchValue, method);
        }
        return method;
    }

    /** Returns the cache for choices made from this state, or null if the tables have changed since. */
    private synchronized @Nullable DispatchCache cacheFor(
            @Nullable Object relations, IPersistentMap methods, IPersistentMap preferences) {
        if (methods != methodTable || preferences != preferTable) {
            return null;
        }
        DispatchCache current = cache;
        if (current == null || current.basis != relations) {
            current = new DispatchCache(relations);
            cache = current;
        }
        return current;
    }

    private IFn methodFor(@Nullable Object dispatchValue) {
        IFn method = getMethod(dispatchValue);
        if (method == null) {
            throw noMethodFor(dispatchValue);
        }
        return method;
    }

    private IllegalArgumentException noMethodFor(@Nullable Object dispatchValue) {
        return new IllegalArgumentException(
                "No method in multimethod '" + name + "' for dispatch value: " + dispatchValue);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1) {
        Object dispatchValue = dispatchFn instanceof Keyword key ? key.lookup(a1) : dispatchFn.invoke(a1);
        return methodFor(dispatchValue).invoke(Util.ret1(a1, a1 = null));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2) {
        return methodFor(dispatchFn.invoke(a1, a2)).invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3) {
        return methodFor(dispatchFn.invoke(a1, a2, a3))
                .invoke(Util.ret1(a1, a1 = null), Util.ret1(a2, a2 = null), Util.ret1(a3, a3 = null));
    }

    @Override
    public @Nullable Object invoke(@Nullable Object a1, @Nullable Object a2, @Nullable Object a3, @Nullable Object a4) {
        return methodFor(dispatchFn.invoke(a1, a2, a3, a4))
                .invoke(
                        Util.ret1(a1, a1 = null),
                        Util.ret1(a2, a2 = null),
                        Util.ret1(a3, a3 = null),
                        Util.ret1(a4, a4 = null));
    }

    @Override
    protected @Nullable Object invokeUnmatched(@Nullable Object[] args) {
        // A list, unlike a view of the array, lets go of the arguments that the method has walked past.
        ISeq arguments = Values.arrayToList(args);
        Arrays.fill(args, null);
        return methodFor(dispatchFn.applyTo(arguments)).applyTo(Util.ret1(arguments, arguments = null));
    }

    protected final Object writeReplace() throws ObjectStreamException {
        return new SerialMultiFn(this);
    }
}
