package cress.lang;

import cress.runtime.base.Deferred;
import cress.runtime.environment.Effects;
import cress.runtime.environment.GuardedRoot;
import cress.runtime.environment.InputKind;
import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Values;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named reference with a root value and, if it is dynamic, a value per thread. */
public final class Var extends CallableRef implements Settable, Serializable {
    public static final int MACRO = 1;
    public static final int PRIVATE = 2;
    public static final int DYNAMIC = 4;
    private static final long serialVersionUID = 1L;

    /** What a var without a root gives. */
    public static final class Unbound extends AFn {
        public final Var v;

        public Unbound(Var var) {
            this.v = var;
        }

        @Override
        public @Nullable Object throwArity(int argCount) {
            throw new IllegalStateException("Attempting to call unbound fn: " + v);
        }

        @Override
        public String toString() {
            return "Unbound: " + v;
        }
    }

    public final transient @Nullable Namespace ns;
    public final transient @Nullable Symbol sym;

    /** The root, if it is neither nil nor deferred and no thread has ever bound the var: all that most reads need. */
    private transient volatile @Nullable Object plainRoot;

    /** The value, or the {@link Deferred} that makes it. */
    private transient volatile @Nullable Object root;

    private transient volatile boolean rootIsDeferred;
    private transient volatile boolean hasRoot;
    private transient volatile boolean everBound;
    private transient volatile int flags;
    private transient volatile int functionShape;
    private transient volatile @Nullable GuardedRoot guardedRoot;
    private transient @Nullable Deferred deferredMeta;
    private transient @Nullable IPersistentMap meta;

    Var(@Nullable Namespace ns, @Nullable Symbol sym) {
        this.ns = ns;
        this.sym = sym;
    }

    public static Var create() {
        Var var = new Var(null, null);
        Effects.created(var);
        return var;
    }

    public static Var create(@Nullable Object root) {
        Var var = create();
        var.bindRoot(root);
        return var;
    }

    public static Var intern(Namespace ns, Symbol name) {
        return ns.intern(name);
    }

    public static Var intern(Symbol nsName, Symbol name) {
        return Namespace.findOrCreate(nsName).intern(name);
    }

    public static Var intern(Namespace ns, Symbol name, @Nullable Object root) {
        return intern(ns, name, root, true);
    }

    public static Var intern(Namespace ns, Symbol name, @Nullable Object root, boolean replaceRoot) {
        Var var = ns.intern(name);
        if (replaceRoot || !var.hasRoot()) {
            var.bindRoot(root);
        }
        return var;
    }

    /** The classes that Clojure's {@code gen-class} makes find their functions this way. */
    public static Var internPrivate(String nsName, String name) {
        Var var = intern(Symbol.intern(null, nsName), Symbol.intern(null, name));
        // Clojure would also wipe the metadata of one that is defined.
        if (!var.hasRoot()) {
            var.setMeta(Values.map(Keyword.intern(null, "private"), true));
        }
        return var;
    }

    public static @Nullable Var find(Symbol qualifiedName) {
        String nsName = qualifiedName.getNamespace();
        if (nsName == null) {
            throw new IllegalArgumentException("Symbol must be namespace-qualified: " + qualifiedName);
        }
        Namespace ns = Namespace.find(Symbol.intern(null, nsName));
        if (ns == null) {
            throw new IllegalArgumentException("No such namespace: " + nsName);
        }
        return ns.findInternedVar(Symbol.intern(null, qualifiedName.getName()));
    }

    @Override
    public @Nullable Object deref() {
        Object value = plainRoot;
        return value != null && !Effects.mayBeObserved() ? value : derefSlowly();
    }

    @Override
    public @Nullable Object get() {
        return deref();
    }

    @OutOfLine
    private @Nullable Object derefSlowly() {
        BindingFrame.Cell cell = binding();
        return observed(cell == null ? forceRoot() : cell.value);
    }

    private @Nullable Object observed(@Nullable Object value) {
        Effects.readVar(this, value);
        return value;
    }

    public @Nullable Object getRawRoot() {
        Object value = plainRoot;
        return value != null && !Effects.mayBeObserved() ? value : observed(forceRoot());
    }

    @OutOfLine
    private @Nullable Object forceRoot() {
        Object seen = root;
        if (hasRoot && !(seen instanceof Deferred)) {
            return seen;
        }
        synchronized (this) {
            if (!hasRoot && root == null) {
                root = new Unbound(this);
            }
            seen = root;
            if (!rootIsDeferred) {
                return seen;
            }
        }
        // Not under the lock: this may run any code. A Deferred gives the same value to every thread.
        Object value = Effects.make((Deferred) Objects.requireNonNull(seen));
        synchronized (this) {
            if (root == seen) {
                store(value, false);
            }
        }
        return value;
    }

    private void store(@Nullable Object value, boolean deferred) {
        store(value, deferred, false);
    }

    private void store(@Nullable Object value, boolean deferred, boolean isTraced) {
        rootIsDeferred = deferred;
        root = value;
        hasRoot = true;
        plainRoot = deferred || isTraced || everBound ? null : value;
        refreshGuard();
    }

    private void refreshGuard() {
        GuardedRoot linked = guardedRoot;
        if (linked != null && linked.isActive() != (linked.is(root) && !isDynamic())) {
            linked.setActive(!linked.isActive());
        }
        reshape(flags, linked == null ? 0 : linked.shape());
    }

    @Override
    public IFn fn() {
        return (IFn) Objects.requireNonNull(deref(), "the var that was called holds nil");
    }

    @Override
    public @Nullable Object applyTo(@Nullable ISeq args) {
        Effects.Observer observer = isMacro() ? Effects.observer() : null;
        return observer != null ? observer.expand(this, args) : fn().applyTo(Util.ret1(args, args = null));
    }

    public boolean hasRoot() {
        if (Effects.mayBeObserved() && ns != null) {
            Effects.read(InputKind.BOUND, toSymbol());
        }
        return hasRoot;
    }

    /** Whether the root has been made. */
    public boolean isRealized() {
        return hasRoot && !rootIsDeferred;
    }

    public boolean isBound() {
        return hasRoot() || binding() != null;
    }

    public synchronized void bindRoot(@Nullable Object value) {
        swapRoot(value);
        if (isMacro()) {
            resetMeta(meta().without(Keyword.intern(null, "macro")));
        }
    }

    private void swapRoot(@Nullable Object value) {
        validate(value);
        Effects.changed(this);
        Object old = isWatched() ? forceRoot() : null;
        store(value, false, Effects.watches(this, value));
        notifyWatches(old, value);
    }

    public synchronized @Nullable Object alterRoot(IFn alter, @Nullable ISeq args) {
        Object value = alter.applyTo(new Cons(forceRoot(), args));
        swapRoot(value);
        return value;
    }

    public void commuteRoot(IFn alter) {
        alterRoot(alter, null);
    }

    public synchronized void unbindRoot() {
        Effects.changed(this);
        store(null, false);
        hasRoot = false;
    }

    synchronized void deferRoot(Deferred newRoot) {
        if (newRoot instanceof GuardedRoot newGuarded) {
            GuardedRoot old = guardedRoot;
            if (old != null) {
                old.setActive(false);
            }
            guardedRoot = newGuarded;
        }
        if (validator != null || isWatched()) {
            swapRoot(newRoot.force());
        } else {
            Effects.changed(this);
            store(newRoot, true);
        }
    }

    @Nullable
    GuardedRoot guardedRoot() {
        return guardedRoot;
    }

    synchronized void deferMeta(Deferred newMeta, int newFlags) {
        Effects.changed(this);
        deferredMeta = newMeta;
        setFlags(newFlags);
    }

    @Override
    public IPersistentMap meta() {
        Effects.readMeta(this);
        return forceMeta();
    }

    private synchronized IPersistentMap forceMeta() {
        if (deferredMeta != null || meta == null) {
            Object made = deferredMeta == null ? null : deferredMeta.force();
            deferredMeta = null;
            meta = withName(made == null ? PersistentArrayMap.EMPTY : (IPersistentMap) made);
        }
        return meta;
    }

    private IPersistentMap withName(IPersistentMap map) {
        return map.assoc(Keyword.intern(null, "name"), sym).assoc(Keyword.intern(null, "ns"), ns);
    }

    @Override
    public synchronized @Nullable IPersistentMap resetMeta(@Nullable IPersistentMap newMeta) {
        Effects.changed(this);
        deferredMeta = null;
        meta = newMeta == null ? PersistentArrayMap.EMPTY : newMeta;
        setFlags(VarInternals.flagsOf(meta) & ~DYNAMIC | flags & DYNAMIC);
        return newMeta;
    }

    int flags() {
        return flags;
    }

    /** Returns a hash of all that the compiler can learn of it, which is 0 for a plain var. */
    int shape() {
        return flags + 31 * functionShape;
    }

    private void setFlags(int newFlags) {
        if (newFlags != flags) {
            reshape(newFlags, functionShape);
            refreshGuard();
        }
    }

    private void reshape(int newFlags, int newFunctionShape) {
        int before = shape();
        flags = newFlags;
        functionShape = newFunctionShape;
        if (ns != null && sym != null && shape() != before) {
            ns.reshape(sym.getName(), before, shape());
        }
    }

    public void setMeta(IPersistentMap newMeta) {
        resetMeta(withName(newMeta));
    }

    public void setMacro() {
        resetMeta(meta().assoc(Keyword.intern(null, "macro"), true));
    }

    public boolean isMacro() {
        return (flags & MACRO) != 0;
    }

    public boolean isPublic() {
        return (flags & PRIVATE) == 0;
    }

    public boolean isDynamic() {
        return (flags & DYNAMIC) != 0;
    }

    public Var setDynamic() {
        return setDynamic(true);
    }

    public synchronized Var setDynamic(boolean dynamic) {
        if (dynamic != isDynamic()) {
            Effects.changed(this);
            setFlags(flags ^ DYNAMIC);
        }
        return this;
    }

    public @Nullable Object getTag() {
        return meta().valAt(Keyword.intern(null, "tag"));
    }

    public void setTag(Symbol tag) {
        resetMeta(meta().assoc(Keyword.intern(null, "tag"), tag));
    }

    public Symbol toSymbol() {
        return Symbol.intern(ns == null ? null : ns.name.getName(), sym == null ? "--unnamed--" : sym.getName());
    }

    @Override
    public void setValidator(@Nullable IFn newValidator) {
        if (hasRoot) {
            validate(newValidator, forceRoot());
        }
        validator = newValidator;
    }

    private BindingFrame.@Nullable Cell binding() {
        return everBound ? BindingFrame.current().find(this) : null;
    }

    /** Returns an object that stands for this thread's binding, or null if it has none. */
    public @Nullable Object getThreadBinding() {
        return binding();
    }

    boolean isBoundSince(Object frame) {
        return binding() != ((BindingFrame) frame).find(this);
    }

    public @Nullable Object set(@Nullable Object value) {
        validate(value);
        BindingFrame.Cell cell = binding();
        if (cell == null) {
            throw new IllegalStateException("Can't change/establish root binding of: " + sym + " with set");
        }
        if (cell.owner != Thread.currentThread()) {
            throw new IllegalStateException("Can't set!: " + sym + " from non-binding thread");
        }
        Effects.changed(InputKind.BOUND, this);
        cell.value = value;
        return value;
    }

    public @Nullable Object alter(IFn alter, @Nullable ISeq args) {
        set(alter.applyTo(new Cons(deref(), args)));
        return this;
    }

    @Override
    public @Nullable Object doSet(@Nullable Object value) {
        return set(value);
    }

    @Override
    public @Nullable Object doReset(@Nullable Object value) {
        bindRoot(value);
        return value;
    }

    public static void pushThreadBindings(Associative bindings) {
        Var[] vars = new Var[bindings.count()];
        @Nullable Object[] values = new Object[vars.length];
        int index = 0;
        for (ISeq rest = bindings.seq(); rest != null; rest = rest.next()) {
            IMapEntry entry = (IMapEntry) Objects.requireNonNull(rest.first());
            vars[index] = (Var) Objects.requireNonNull(entry.key(), "nil is not a var, so it cannot be bound");
            values[index++] = entry.val();
        }
        pushThreadBindings(vars, values);
    }

    /** Binds each var to the value at its index. */
    public static void pushThreadBindings(Var[] vars, @Nullable Object[] values) {
        for (int i = 0; i < vars.length; i++) {
            vars[i].prepareToBind(values[i]);
        }
        BindingFrame.current().with(vars, values).install();
    }

    private void prepareToBind(@Nullable Object value) {
        if (!isDynamic()) {
            throw new IllegalStateException("Can't dynamically bind non-dynamic var: " + toSymbol());
        }
        validate(value);
        if (!everBound) {
            synchronized (this) {
                plainRoot = null;
                everBound = true;
            }
        }
    }

    public static void popThreadBindings() {
        BindingFrame.current().popped().install();
    }

    public static Associative getThreadBindings() {
        return BindingFrame.current().toMap();
    }

    public static Object getThreadBindingFrame() {
        return BindingFrame.current();
    }

    public static Object cloneThreadBindingFrame() {
        return BindingFrame.current().detached();
    }

    public static void resetThreadBindingFrame(@Nullable Object frame) {
        (frame == null ? BindingFrame.EMPTY : (BindingFrame) frame).install();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** By name, so that a set of vars has one order in every process, and so has whatever a macro makes of it. */
    @Override
    public int hashCode() {
        return ns == null || sym == null
                ? super.hashCode()
                : 31 * ns.hashCode() + sym.getName().hashCode();
    }

    @Override
    public String toString() {
        return ns == null ? "#<Var: " + toSymbol() + ">" : "#'" + ns.name + "/" + sym;
    }

    private Object writeReplace() throws ObjectStreamException {
        if (ns == null || sym == null) {
            throw new NotSerializableException("a var without a name");
        }
        return new Serialized(ns, sym);
    }

    /** A var travels as its name. */
    private record Serialized(Namespace ns, Symbol name) implements Serializable {
        private Object readResolve() {
            return ns.intern(name);
        }
    }
}
