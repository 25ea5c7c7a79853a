package cress.compiler.relink;

import cress.compiler.callsite.Reflector;
import cress.lang.AFunction;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Bootstrap;
import cress.runtime.base.Names;
import cress.runtime.environment.Classes;
import org.jspecify.annotations.Nullable;

/** Finds the var behind a directly linked call, of which Clojure has kept only the name of the function's class. */
public final class DirectCalls {
    /** The one function of Clojure's that is written in Java and yet called directly. */
    private static final String LIST = "cress/lang/PersistentList$Primordial";

    private DirectCalls() {}

    /** {@code user} names the class that makes the call, and its jar. */
    public static Var varOf(String functionClass, String user) {
        if (functionClass.equals(LIST)) {
            return RT.var("clojure.core", "list");
        }
        String path = Targets.namespacePathOf(functionClass);
        String name = withoutNumber(functionClass.substring(functionClass.lastIndexOf('$') + 1));
        Var var = find(path, name);
        if (var == null) {
            // A direct call needs no namespace to be loaded, so its file may not have asked for it.
            Bootstrap.requireIfPresent(Names.demunge(path.replace('/', '.')));
            var = find(path, name);
        }
        var = var != null ? var : holderOf(functionClass);
        if (var == null) {
            String function = Names.demunge(path.replace('/', '.') + "$" + name);
            throw new NoSuchMethodError(user + " calls the function " + function + ", which is not defined here");
        }
        return var;
    }

    /** A function with a name of its own, as in {@code (def f (fn f []))}, has a number too. */
    private static String withoutNumber(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return end < name.length() && name.startsWith("__", end - 2) ? name.substring(0, end - 2) : name;
    }

    private static @Nullable Var find(String path, String mungedName) {
        Namespace ns = namespaceAt(path);
        Var var = ns == null ? null : findIn(ns, mungedName);
        return var != null && var.hasRoot() ? var : null;
    }

    private static @Nullable Namespace namespaceAt(String path) {
        Namespace likely = Namespace.find(Symbol.intern(null, Names.demunge(path.replace('/', '.'))));
        for (ISeq rest = likely == null ? Namespace.all() : null; rest != null; rest = rest.next()) {
            if (rest.first() instanceof Namespace ns
                    && Names.pathOf(ns.toString()).equals(path)) {
                return ns;
            }
        }
        return likely;
    }

    /** Munging loses the difference between a dash and an underscore, and a function may have a name other than its var's. */
    private static @Nullable Var findIn(Namespace ns, String mungedName) {
        Var likely = ns.findInternedVar(Symbol.intern(null, Names.demunge(mungedName)));
        if (likely != null || mungedName.equals("fn")) {
            return likely;
        }
        for (ISeq rest = RT.vals(ns.getMappings()); rest != null; rest = rest.next()) {
            if (rest.first() instanceof Var var
                    && var.ns == ns
                    && (endsIn(var.toString(), mungedName)
                            || var.getRawRoot() instanceof AFunction function
                                    && endsIn(function.fnName(), mungedName))) {
                return var;
            }
        }
        return null;
    }

    private static boolean endsIn(String qualifiedName, String mungedName) {
        return withoutNumber(Names.classOfFunction(qualifiedName)).endsWith("$" + mungedName);
    }

    /** A function without a name can still be called if its jar has the class, which captures nothing. */
    private static @Nullable Var holderOf(String functionClass) {
        Class<?> type = Classes.tryLoad(functionClass.replace('/', '.'), Classes.loader());
        return type == null ? null : Var.create(Reflector.invokeConstructor(type, RT.EMPTY_ARRAY));
    }
}
