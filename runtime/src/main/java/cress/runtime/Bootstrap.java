package cress.runtime;

import cress.lang.Util;
import cress.runtime.link.CodeUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loads namespaces for objects that arrive in a JVM where no Clojure has run, as they do by deserialization. */
public final class Bootstrap {
    /** Named as text because the loader's module depends on this one. */
    private static final String LOADER = "cress.compiler.loader.Linkage";

    private Bootstrap() {}

    public static void requireIfPresent(String namespace) {
        call("requireIfPresent", namespace);
    }

    /** Returns the units that hold a function, given its source file if it has one, and else its class's name. */
    public static List<?> unitsOf(String source) {
        return (List<?>) Objects.requireNonNull(call("unitsOf", source));
    }

    /** Keeps a unit that has no source file within reach of {@link #unitsOf}, and returns the name to ask for. */
    public static String share(CodeUnit unit) {
        return String.valueOf(call("share", unit));
    }

    private static @Nullable Object call(String method, Object argument) {
        try {
            Class<?> type = argument instanceof CodeUnit ? CodeUnit.class : String.class;
            return Class.forName(LOADER).getMethod(method, type).invoke(null, argument);
        } catch (java.lang.reflect.InvocationTargetException e) {
            throw Util.sneakyThrow(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("loading " + argument + " needs the Cress compiler on the class path", e);
        }
    }
}
