package cress.runtime;

import cress.lang.Util;
import java.util.Objects;

/** Loads namespaces for objects that arrive in a JVM where no Clojure has run, as they do by deserialization. */
public final class Bootstrap {
    /** Named as text because the loader's module depends on this one. */
    private static final String LOADER = "cress.compiler.loader.Linkage";

    private Bootstrap() {}

    public static void requireIfPresent(String namespace) {
        try {
            Class.forName(LOADER).getMethod("requireIfPresent", String.class).invoke(null, namespace);
        } catch (java.lang.reflect.InvocationTargetException e) {
            throw Util.sneakyThrow(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("loading " + namespace + " needs the Cress compiler on the class path", e);
        }
    }
}
