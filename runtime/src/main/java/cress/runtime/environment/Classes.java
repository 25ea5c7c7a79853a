package cress.runtime.environment;

import cress.runtime.base.ClassAliases;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds classes by name: first those that the program has generated, then those on its class path. */
public final class Classes {
    /**
     * A class that the program has defined.
     *
     * @param layout a hash of all that compiled code can rely on in it
     */
    public record Generated(ClassLoader definer, long layout) {}

    /** The latest definition of a name wins, as it must when a record is redefined at the REPL. */
    private static final Map<String, Generated> GENERATED = new ConcurrentHashMap<>();

    private static volatile ClassLoader classPath = Classes.class.getClassLoader();

    private Classes() {}

    public static ClassLoader loader() {
        return classPath;
    }

    public static void setLoader(ClassLoader loader) {
        classPath = loader;
    }

    public static void register(String name, ClassLoader definer, long layout) {
        Effects.changed(InputKind.CLASS, name);
        GENERATED.put(name, new Generated(definer, layout));
    }

    /** Lets go of the classes of a namespace that no program can enter again. Code that uses one keeps it. */
    public static void forgetThoseOf(String namespace) {
        for (String name : GENERATED.keySet()) {
            if (name.startsWith(namespace + ".") || name.startsWith(namespace + "$")) {
                GENERATED.remove(name);
            }
        }
    }

    /** Returns the latest generated class of this name, without loading it. */
    public static @Nullable Generated generated(String name) {
        return GENERATED.get(name);
    }

    /** Returns the loader that holds the latest generated class of this name. */
    public static @Nullable ClassLoader definerOf(String name) {
        Generated generated = GENERATED.get(name);
        return generated == null ? null : generated.definer();
    }

    /** Loads a class without initialising it. Returns null if there is none. */
    public static @Nullable Class<?> forName(String name) {
        Class<?> found = find(name);
        if (found != null) {
            Effects.readClass(found);
            return found;
        }
        Effects.read(InputKind.CLASS, name);
        LoadContext context = LoadContext.current();
        LoadContext.Compiling compiling = context == null ? null : context.compiling();
        if (compiling != null) {
            compiling.missedClass(name);
        }
        return null;
    }

    /** As {@link #forName}, without a report. */
    public static @Nullable Class<?> find(String name) {
        if (name.startsWith("[") && name.endsWith(";")) {
            Class<?> element =
                    forName(name.startsWith("[L") ? name.substring(2, name.length() - 1) : name.substring(1));
            return element == null ? null : element.arrayType();
        }
        Class<?> found = tryLoad(name, Objects.requireNonNullElse(definerOf(name), classPath));
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return found != null || context == null || context == classPath ? found : tryLoad(name, context);
    }

    /** Returns null if the loader has no such class. */
    public static @Nullable Class<?> tryLoad(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    public static void initialize(Class<?> type) {
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the loader of " + type + " no longer finds it", e);
        }
    }

    /** Explains that {@code name} is one of Clojure's own classes with no counterpart here; null for any other name. */
    public static @Nullable String missingMessage(String name) {
        if (!ClassAliases.isClojuresOwn(name) || forName(ClassAliases.translate(name)) != null) {
            return null;
        }
        return "Cress has no counterpart of `" + name + "`, a name from Clojure's own implementation";
    }
}
