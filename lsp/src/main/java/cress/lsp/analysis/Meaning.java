package cress.lsp.analysis;

import cress.compiler.analyzer.Resolver;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import org.jspecify.annotations.Nullable;

/** What a name stands for. It goes by names, since each load of a file makes new vars and classes. */
public sealed interface Meaning {
    record OfVar(String namespace, String name) implements Meaning {
        static OfVar of(Var var) {
            return new OfVar(String.valueOf(var.ns), String.valueOf(var.sym));
        }

        public @Nullable Var find() {
            Namespace home = Namespace.find(Symbol.intern(null, namespace));
            return home == null ? null : home.findInternedVar(Symbol.intern(null, name));
        }

        @Override
        public String toString() {
            return namespace + "/" + name;
        }
    }

    /** @param place where its name is bound or, if a macro makes the name up, where that macro is called */
    record OfLocal(int place, String name, boolean isWritten) implements Meaning {}

    record OfClass(String name) implements Meaning {
        public @Nullable Class<?> find() {
            return Resolver.classNamed(name);
        }
    }

    /** A method or field. That of a constructor is named {@code new}. */
    record OfMember(OfClass owner, String name) implements Meaning {}

    record OfNamespace(String name) implements Meaning {}

    record OfAlias(String alias, String namespace) implements Meaning {}
}
