package cress.compiler.reader;

import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.CoreVars;
import org.jspecify.annotations.Nullable;

/** Answers the reader's questions about names from {@code *reader-resolver*} if it is set, else from {@code *ns*}. */
final class NameScope {
    private NameScope() {}

    static String currentNamespace() {
        LispReader.Resolver custom = customResolver();
        return (custom != null
                        ? custom.currentNS()
                        : CoreVars.currentNamespace().getName())
                .getName();
    }

    static @Nullable String aliasTarget(String alias) {
        Symbol name = Symbol.intern(null, alias);
        LispReader.Resolver custom = customResolver();
        if (custom != null) {
            return nameOf(custom.resolveAlias(name));
        }
        Namespace target = CoreVars.currentNamespace().lookupAlias(name);
        return target == null ? null : target.getName().getName();
    }

    static String missingAliasHint(String alias) {
        return "`" + alias + "` is not an alias in " + currentNamespace() + "; add one with :as or :as-alias";
    }

    /** What syntax-quote makes of a symbol that is neither a special form nor a gensym. The result has no metadata. */
    static Symbol qualify(Symbol symbol) {
        String prefix = symbol.getNamespace();
        String name = symbol.getName();
        if (prefix != null) {
            String full = importedClass(prefix);
            // As in Clojure, an alias is left alone before a dotted name.
            if (full == null && (name.indexOf('.') <= 0 || customResolver() != null)) {
                full = aliasTarget(prefix);
            }
            return Symbol.intern(full != null ? full : prefix, name);
        }
        if (name.startsWith(".")) {
            return Symbol.intern(null, name);
        }
        if (name.endsWith(".")) {
            String className = importedClass(name.substring(0, name.length() - 1));
            return Symbol.intern(null, className != null ? className + "." : name);
        }
        return qualifySimple(Symbol.intern(null, name));
    }

    private static Symbol qualifySimple(Symbol symbol) {
        LispReader.Resolver custom = customResolver();
        if (custom != null) {
            Symbol resolved = custom.resolveClass(symbol);
            if (resolved == null) {
                resolved = custom.resolveVar(symbol);
            }
            return resolved != null ? resolved : Symbol.intern(currentNamespace(), symbol.getName());
        }
        if (symbol.getName().indexOf('.') > 0) {
            return symbol;
        }
        Object mapping = CoreVars.currentNamespace().getMapping(symbol);
        if (mapping instanceof Class<?> imported) {
            return Symbol.intern(null, ClassAliases.nameOf(imported));
        }
        return mapping instanceof Var var ? var.toSymbol() : Symbol.intern(currentNamespace(), symbol.getName());
    }

    private static @Nullable String importedClass(String simpleName) {
        Symbol name = Symbol.intern(null, simpleName);
        LispReader.Resolver custom = customResolver();
        if (custom != null) {
            return nameOf(custom.resolveClass(name));
        }
        return CoreVars.currentNamespace().getMapping(name) instanceof Class<?> imported
                ? ClassAliases.nameOf(imported)
                : null;
    }

    private static @Nullable String nameOf(@Nullable Symbol symbol) {
        return symbol == null ? null : symbol.getName();
    }

    private static LispReader.@Nullable Resolver customResolver() {
        return (LispReader.Resolver) CoreVars.READER_RESOLVER.deref();
    }
}
