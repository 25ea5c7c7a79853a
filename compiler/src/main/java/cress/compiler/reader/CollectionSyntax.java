package cress.compiler.reader;

import cress.compiler.reader.ReadFailure.Kind;
import cress.lang.IPersistentSet;
import cress.lang.Keyword;
import cress.lang.PersistentHashSet;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.print.Printer;
import org.jspecify.annotations.Nullable;

/** Builds maps and sets from the forms between their braces. */
final class CollectionSyntax {
    private CollectionSyntax() {}

    static Object map(@Nullable Object[] items) {
        if (items.length % 2 != 0) {
            throw ReadFailure.syntax(
                    "map literal must contain an even number of forms",
                    "the last key, " + shown(items[items.length - 1]) + ", has no value");
        }
        try {
            return RT.map(items);
        } catch (IllegalArgumentException e) {
            throw duplicate(items, 2, e);
        }
    }

    static Object set(@Nullable Object[] items) {
        try {
            return RT.set(items);
        } catch (IllegalArgumentException e) {
            throw duplicate(items, 1, e);
        }
    }

    private static RuntimeException duplicate(@Nullable Object[] items, int step, RuntimeException otherwise) {
        IPersistentSet seen = PersistentHashSet.EMPTY;
        for (int i = 0; i < items.length; i += step) {
            if (seen.contains(items[i])) {
                return new ReadFailure(Kind.ARGUMENT, "duplicate key: " + shown(items[i]), null);
            }
            seen = (IPersistentSet) seen.cons(items[i]);
        }
        return otherwise;
    }

    private static String shown(@Nullable Object form) {
        return ReadFailure.excerpt(Printer.printString(form));
    }

    /** Reads what follows {@code #:}. */
    static Object namespacedMap(FormReader reader) {
        String namespace = mapNamespace(reader);
        int opener = reader.in.nextNonBlank();
        if (opener == -1) {
            throw new ReadFailure(Kind.INCOMPLETE, "a map must follow #:" + namespace, null);
        } else if (opener != '{') {
            throw malformedPrefix();
        }
        @Nullable Object[] items = reader.readItems("{", '}', Position.shift(reader.in.position(), -1));
        for (int i = 0; i < items.length; i += 2) {
            items[i] = qualifiedKey(items[i], namespace);
        }
        return map(items);
    }

    private static String mapNamespace(FormReader reader) {
        Input in = reader.in;
        boolean edn = reader.options.edn;
        boolean automatic = !edn && in.peek() == ':';
        if (automatic) {
            in.next();
        }
        int next = in.peek();
        if (next == '{' || (Syntax.isBlank(next) && !edn)) {
            if (!automatic) {
                throw malformedPrefix();
            }
            return NameScope.currentNamespace();
        }
        if (!(reader.readAfter("#:") instanceof Symbol name) || name.getNamespace() != null) {
            throw malformedPrefix();
        }
        String namespace = automatic ? NameScope.aliasTarget(name.getName()) : name.getName();
        if (namespace == null) {
            throw ReadFailure.syntax("unknown alias in #::" + name, NameScope.missingAliasHint(name.getName()));
        }
        return namespace;
    }

    private static @Nullable Object qualifiedKey(@Nullable Object key, String namespace) {
        if (key instanceof Keyword keyword) {
            return Keyword.intern(qualified(keyword.sym, namespace));
        }
        return key instanceof Symbol symbol ? qualified(symbol, namespace) : key;
    }

    private static Symbol qualified(Symbol key, String namespace) {
        String own = key.getNamespace();
        if (own == null) {
            return Symbol.intern(namespace, key.getName());
        }
        return own.equals("_") ? Symbol.intern(null, key.getName()) : key;
    }

    private static ReadFailure malformedPrefix() {
        return ReadFailure.syntax("malformed namespaced map", "write #:name{...}, #::alias{...} or #::{...}");
    }
}
