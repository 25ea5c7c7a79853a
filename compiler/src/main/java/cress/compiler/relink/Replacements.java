package cress.compiler.relink;

import cress.compiler.host.FunctionClasses;
import cress.compiler.host.Substitutes;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Bootstrap;
import cress.runtime.base.Names;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The static methods that compiled code calls in place of others. Each takes the receiver, if any, first. */
public final class Replacements {
    private static final Set<String> SUBSTITUTED_NAMES = new HashSet<>();

    static {
        for (Method substitute : Substitutes.class.getDeclaredMethods()) {
            SUBSTITUTED_NAMES.add(substitute.getName());
        }
    }

    private Replacements() {}

    /** Those here replace methods of {@code RT} and {@code Compiler}; the others are those that code compiled from source calls. */
    static @Nullable Method of(String owner, String name, String descriptor) {
        if ((owner.equals("cress/lang/RT") || owner.equals("cress/compiler/compat/Compiler"))
                && Declarations.find(Replacements.class, name, descriptor) instanceof Method own
                && own.getDeclaringClass() == Replacements.class) {
            return own;
        }
        if (name.equals("getClass") && descriptor.equals("()Ljava/lang/Class;")) {
            return (Method) Declarations.find(FunctionClasses.class, name, "(Ljava/lang/Object;)Ljava/lang/Class;");
        }
        boolean mayHaveOne = SUBSTITUTED_NAMES.contains(name)
                && (owner.startsWith("java/lang/") || owner.equals("cress/lang/DynamicClassLoader"));
        Class<?> type = mayHaveOne ? Classes.tryLoad(owner.replace('/', '.'), Classes.loader()) : null;
        return type != null && Declarations.find(type, name, descriptor) instanceof Method original
                ? Substitutes.of(original)
                : null;
    }

    /**
     * Starts the initializer of a file's class, which pops one set of bindings at its end. The loader has made its own, and
     * looks at {@code *ns*} afterwards to learn which namespace the file has defined.
     */
    public static void pushNSandLoader(@Nullable ClassLoader loader) {
        Var var = CoreVars.NS.getThreadBinding() == null ? CoreVars.NS : CoreVars.READ_EVAL;
        Var.pushThreadBindings(new Var[] {var}, new @Nullable Object[] {var.deref()});
    }

    /** Clojure has loaded some namespaces before any program, which may then use their vars without asking for them. */
    public static Var var(String namespace, String name) {
        if (namespace.startsWith("clojure.") && !namespace.equals("clojure.core")) {
            RT.var("clojure.core", "find-ns").invoke(Symbol.intern(null, namespace));
        }
        if (namespace.equals("clojure.spec.alpha") && name.equals("*explain-out*")) {
            // Clojure's clojure.main has loaded spec, and its with-bindings binds this.
            Bootstrap.requireIfPresent(namespace);
        }
        return RT.var(namespace, name);
    }

    public static Class<?> classForName(String name) {
        loadSourceOf(name);
        return RT.classForName(name);
    }

    public static Class<?> classForNameNonLoading(String name) {
        loadSourceOf(name);
        return RT.classForNameNonLoading(name);
    }

    /**
     * A file's constants are made before it has required anything. One that is a type from source would be missing, or be
     * Clojure's class for it, of which there will be no instances.
     */
    static void loadSourceOf(String className) {
        int dot = className.lastIndexOf('.');
        if (dot > 0 && Classes.generated(className) == null && Targets.isMadeFromSource(className.replace('.', '/'))) {
            Bootstrap.requireIfPresent(Names.demunge(className.substring(0, dot)));
        }
    }
}
