package cress.compiler.analyzer;

import cress.compiler.host.FunctionClasses;
import cress.compiler.members.Primitives;
import cress.compiler.reader.SpecialForm;
import cress.lang.AFunction;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the var, namespace or class that a symbol names. */
public final class Resolver {
    private static final String CORE_PROTOCOLS = "clojure.core.protocols";

    /** Finds a namespace by its full name. The loader's also loads those that programs use without requiring them. */
    private static volatile @Nullable Function<Symbol, @Nullable Namespace> finder;

    private Resolver() {}

    public static void findNamespacesWith(Function<Symbol, @Nullable Namespace> newFinder) {
        finder = newFinder;
    }

    public static boolean isSpecial(@Nullable Object form) {
        return SpecialForm.of(form) != null;
    }

    /** Whether a list with this head may be a macro call or a shorthand for interop. Most are neither. */
    public static boolean mayExpand(Namespace ns, @Nullable Object head) {
        if (!(head instanceof Symbol symbol)) {
            return head instanceof Var;
        }
        if (isSpecial(symbol)) {
            return false;
        }
        Var var = findVar(ns, symbol);
        String name = symbol.getName();
        return (var != null && var.isMacro()) || name.startsWith(".") || name.endsWith(".");
    }

    /** Returns the var or class that the symbol means in the namespace, or null. */
    public static @Nullable Object maybeResolveIn(Namespace ns, Symbol symbol) {
        if (symbol.getNamespace() != null) {
            Var var = findVar(ns, symbol);
            return var != null ? var : arrayClass(ns, symbol);
        }
        Class<?> named = looksLikeClass(symbol.getName()) ? classNamed(symbol.getName()) : null;
        Object resolved = named != null ? named : mappingOf(ns, symbol);
        return resolved != null ? resolved : FunctionClasses.named(symbol.getName());
    }

    static @Nullable Var findVar(Namespace ns, Symbol symbol) {
        if (symbol.getNamespace() == null) {
            return mappingOf(ns, symbol) instanceof Var var ? var : null;
        }
        Namespace owner = namespaceNamed(ns, symbol.getNamespace());
        return owner == null ? null : owner.findInternedVar(Form.symbol(symbol.getName()));
    }

    /** A namespace that refers nothing can still be left, or given an {@code ns} form. */
    private static @Nullable Object mappingOf(Namespace ns, Symbol symbol) {
        Object mapping = ns.getMapping(symbol);
        boolean everywhere = symbol.getName().equals("ns") || symbol.getName().equals("in-ns");
        return mapping == null && everywhere ? CoreVars.CORE.findInternedVar(symbol) : mapping;
    }

    static @Nullable Namespace namespaceNamed(Namespace ns, String name) {
        Symbol symbol = Form.symbol(name);
        Namespace found = ns.lookupAlias(symbol);
        Function<Symbol, @Nullable Namespace> loading = finder;
        return found != null ? found : loading != null ? loading.apply(symbol) : Namespace.find(symbol);
    }

    /** Finds a namespace by an alias that it has in {@code ns}, or by its name, and loads nothing. */
    public static @Nullable Namespace loadedNamespaceNamed(Namespace ns, String name) {
        Symbol symbol = Form.symbol(name);
        Namespace aliased = ns.lookupAlias(symbol);
        return aliased != null ? aliased : Namespace.find(symbol);
    }

    static boolean looksLikeClass(String name) {
        return (name.indexOf('.') > 0 && !name.endsWith(".")) || name.startsWith("[");
    }

    /** Finds a class by its full name, which may be one of Clojure's. */
    public static @Nullable Class<?> classNamed(String name) {
        if (name.startsWith(CORE_PROTOCOLS + ".")) {
            namespaceNamed(CoreVars.CORE, CORE_PROTOCOLS);
        }
        return Classes.forName(ClassAliases.translate(name));
    }

    static @Nullable Class<?> findClass(Namespace ns, String name) {
        if (looksLikeClass(name)) {
            return classNamed(name);
        }
        return ns.getMapping(Form.symbol(name)) instanceof Class<?> imported ? imported : null;
    }

    /** Reads {@code String/1} as the class of a one-dimensional array of strings. */
    static @Nullable Class<?> arrayClass(Namespace ns, Symbol symbol) {
        String element = symbol.getNamespace();
        String digit = symbol.getName();
        if (element == null || digit.length() != 1 || digit.charAt(0) < '1' || digit.charAt(0) > '9') {
            return null;
        }
        Class<?> type = Primitives.named(element);
        type = type != null ? type : findClass(ns, element);
        for (char dimension = '0'; type != null && dimension < digit.charAt(0); dimension++) {
            type = type.arrayType();
        }
        return type;
    }

    /** Returns the class that a type hint names in the namespace, or null. */
    public static @Nullable Class<?> hintedClass(Namespace ns, @Nullable Object tag) {
        if (tag instanceof Class<?> type) {
            return type;
        }
        Symbol symbol = tag instanceof String text ? Form.symbol(text) : tag instanceof Symbol written ? written : null;
        if (symbol == null) {
            return null;
        }
        // Syntax quote turns ^long into ^clojure.core/long.
        String name = symbol.getName();
        Class<?> primitive = Primitives.named(name);
        if (primitive != null) {
            return primitive;
        }
        if (symbol.getNamespace() != null) {
            return arrayClass(ns, symbol);
        }
        Class<?> element = name.endsWith("s") ? Primitives.named(name.substring(0, name.length() - 1)) : null;
        if (element != null && element != void.class) {
            return element.arrayType();
        }
        Class<?> found = name.equals("objects") ? Object[].class : findClass(ns, name);
        found = found != null ? found : classNamed(name);
        return found == null && FunctionClasses.varOfClass(name) != null ? AFunction.class : found;
    }
}
