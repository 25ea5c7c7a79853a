package cress.compiler.relink;

import cress.compiler.host.FunctionClasses;
import cress.compiler.host.Substitutes;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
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

    /** Besides those here, they are those that code compiled from source calls. */
    static @Nullable Method of(String owner, String name, String descriptor) {
        if (name.equals("pushNSandLoader") && owner.equals("cress/compiler/compat/Compiler")
                || name.equals("var") && owner.equals("cress/lang/RT")) {
            return (Method) Declarations.find(Replacements.class, name, descriptor);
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

    /** Starts the initializer of a file's class, which pops these bindings at its end. */
    public static void pushNSandLoader(@Nullable ClassLoader loader) {
        Var.pushThreadBindings(
                new Var[] {CoreVars.NS, CoreVars.READ_EVAL}, new @Nullable Object[] {CoreVars.NS.deref(), true});
    }

    /** Clojure has loaded some namespaces before any program, which may then use their vars without asking for them. */
    public static Var var(String namespace, String name) {
        if (namespace.startsWith("clojure.") && !namespace.equals("clojure.core")) {
            RT.var("clojure.core", "find-ns").invoke(Symbol.intern(null, namespace));
        }
        return RT.var(namespace, name);
    }
}
