package cress.runtime.base;

import org.jspecify.annotations.Nullable;

/** Loads namespaces for objects that arrive in a JVM where no Clojure has run, as they do by deserialization. */
public final class Bootstrap {
    /** The compiler's side of this. */
    public interface Loader {
        /** Loads a namespace if it has a file and is not loaded. One that another thread is loading is waited for. */
        void requireIfPresent(String namespace);
    }

    /** Named as text because the loader's module depends on this one. */
    private static final String LOADER = "cress.compiler.serial.LoadedCode";

    private static volatile @Nullable Loader loader;

    private Bootstrap() {}

    public static void requireIfPresent(String namespace) {
        loader().requireIfPresent(namespace);
    }

    public static Loader loader() {
        Loader known = loader;
        if (known == null) {
            try {
                known = (Loader) Class.forName(LOADER).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("loading a namespace needs the Cress compiler on the class path", e);
            }
            loader = known;
        }
        return known;
    }
}
