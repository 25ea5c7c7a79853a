package cress.compiler.compat;

import cress.compiler.reader.EdnReader;
import cress.lang.IFn;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Symbol;
import org.jspecify.annotations.Nullable;

/** What Clojure code knows as {@code clojure.java.api.Clojure}. Java code uses {@code cress.Cress} instead. */
public final class Clojure {
    private Clojure() {}

    /** Returns the var with that qualified name, a string or symbol, interning it if need be. */
    public static IFn var(Object qualifiedName) {
        Symbol name = Symbol.intern(qualifiedName.toString());
        String namespace = name.getNamespace();
        if (namespace == null) {
            throw new IllegalArgumentException("The name of a var needs a namespace, but got " + name);
        }
        return RT.var(namespace, name.getName());
    }

    /** Returns the var with that namespace and name, each a string or symbol, interning it if need be. */
    public static IFn var(Object namespace, Object name) {
        return RT.var(namespace.toString(), name.toString());
    }

    /** Reads one value of EDN; empty text gives nil. */
    public static @Nullable Object read(String text) {
        return EdnReader.readString(text, PersistentArrayMap.EMPTY.assoc(RT.keyword(null, "eof"), null));
    }
}
