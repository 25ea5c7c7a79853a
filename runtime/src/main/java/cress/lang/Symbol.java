package cress.lang;

import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An identifier with an optional namespace. Symbols are compared by value, since each may carry its own metadata. */
public final class Symbol extends AFn implements IObj, Comparable<Object>, Named, Serializable, IHashEq {
    private static final long serialVersionUID = 1L;

    private final @Nullable String namespace;
    private final String name;

    @SuppressWarnings("serial") // The built-in maps are serializable.
    private final @Nullable IPersistentMap meta;

    private transient int hasheq;
    private transient @Nullable String text;

    private Symbol(@Nullable String namespace, String name, @Nullable IPersistentMap meta) {
        this.namespace = namespace;
        this.name = name;
        this.meta = meta;
    }

    public static Symbol intern(@Nullable String namespace, String name) {
        return new Symbol(namespace, name, null);
    }

    /** Takes what precedes the first slash as the namespace. */
    public static Symbol intern(String text) {
        int slash = text.indexOf('/');
        if (slash < 0 || text.length() == 1) {
            return new Symbol(null, text, null);
        }
        return new Symbol(text.substring(0, slash), text.substring(slash + 1), null);
    }

    public static Symbol create(@Nullable String namespace, String name) {
        return intern(namespace, name);
    }

    public static Symbol create(String text) {
        return intern(text);
    }

    @Override
    public @Nullable String getNamespace() {
        return namespace;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public Symbol withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new Symbol(namespace, name, newMeta);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object target) {
        return Values.get(target, this);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object target, @Nullable Object notFound) {
        return Values.get(target, this, notFound);
    }

    @Override
    public String fnName() {
        return toString();
    }

    /** Symbols without a namespace come first. */
    @Override
    public int compareTo(Object other) {
        Symbol that = (Symbol) other;
        if (namespace == null) {
            return that.namespace == null ? name.compareTo(that.name) : -1;
        }
        if (that.namespace == null) {
            return 1;
        }
        int order = namespace.compareTo(that.namespace);
        return order != 0 ? order : name.compareTo(that.name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Symbol that
                        && name.equals(that.name)
                        && Objects.equals(namespace, that.namespace));
    }

    @Override
    public int hashCode() {
        return Util.hashCombine(name.hashCode(), Util.hash(namespace));
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = Util.hashCombine(Murmur3.hashUnencodedChars(name), Util.hash(namespace));
            hasheq = hash;
        }
        return hash;
    }

    @Override
    public String toString() {
        if (namespace == null) {
            return name;
        }
        String known = text;
        if (known == null) {
            known = namespace + "/" + name;
            text = known;
        }
        return known;
    }
}
