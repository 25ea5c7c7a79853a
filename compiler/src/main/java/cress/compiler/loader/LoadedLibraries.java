package cress.compiler.loader;

import cress.lang.AFn;
import cress.lang.IPersistentSet;
import cress.lang.LockingTransaction;
import cress.lang.PersistentTreeSet;
import cress.lang.RT;
import cress.lang.Ref;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names of the libraries that {@code require} need not load again. Tools expect them in a ref, {@code
 * *loaded-libs*}; they move there only when that var is first read, which keeps transactions out of start-up.
 */
public final class LoadedLibraries {
    static final Supplier<Object> SORTED = new Sorted();

    private static final Set<Symbol> NAMES = new HashSet<>();
    private static volatile boolean shared;
    private static volatile @Nullable Object sharedRef;

    private LoadedLibraries() {}

    /** Returns the ref that is the root of {@code *loaded-libs*}, and defers to that var from now on. */
    public static synchronized Object share() {
        Object ref = new Ref(sorted());
        sharedRef = ref;
        shared = true;
        return ref;
    }

    public static boolean isRef(Object reference) {
        return reference == sharedRef;
    }

    public static Object sorted() {
        Effects.read(InputKind.LIBRARIES, "");
        synchronized (LoadedLibraries.class) {
            if (!shared) {
                return PersistentTreeSet.create(RT.seq(NAMES.toArray()));
            }
        }
        return SharedNames.current();
    }

    /** Has the next {@code require} of the library load it again. */
    public static void forget(Symbol name) {
        set(name, false);
    }

    static boolean contains(Symbol name) {
        synchronized (LoadedLibraries.class) {
            if (!shared) {
                return NAMES.contains(name);
            }
        }
        return SharedNames.current().contains(name);
    }

    static void set(Symbol name, boolean loaded) {
        synchronized (LoadedLibraries.class) {
            if (!shared) {
                if (loaded) {
                    NAMES.add(name);
                } else {
                    NAMES.remove(name);
                }
                return;
            }
        }
        SharedNames.set(name, loaded);
    }

    /** The names once they are in the ref; as a function, one change to them. */
    private static final class SharedNames extends AFn {
        private final Symbol name;
        private final boolean loaded;

        private SharedNames(Symbol name, boolean loaded) {
            this.name = name;
            this.loaded = loaded;
        }

        static IPersistentSet current() {
            return (IPersistentSet) Objects.requireNonNull(ref().deref());
        }

        static void set(Symbol name, boolean loaded) {
            try {
                LockingTransaction.runInTransaction(new SharedNames(name, loaded));
            } catch (Exception e) {
                throw Util.sneakyThrow(e);
            }
        }

        private static Ref ref() {
            return (Ref) Objects.requireNonNull(CoreVars.var("*loaded-libs*").deref());
        }

        @Override
        public @Nullable Object invoke() {
            return ref().set(loaded ? current().cons(name) : current().disjoin(name));
        }
    }

    private static final class Sorted implements Supplier<Object> {
        @Override
        public Object get() {
            return sorted();
        }
    }
}
