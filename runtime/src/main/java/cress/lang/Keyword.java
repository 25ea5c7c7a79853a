package cress.lang;

import cress.runtime.environment.Effects;
import cress.runtime.environment.KeywordTable;
import cress.runtime.environment.LazyConstants;
import cress.runtime.jit.OutOfLine;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An interned identifier that looks itself up when called. Equal keywords are identical. */
public final class Keyword extends AFn implements Comparable<Object>, Named, Serializable, IHashEq {
    private static final long serialVersionUID = 1L;
    private static final int HASH_OFFSET = 0x9e3779b9;

    /**
     * Keyed by the name alone when there is no namespace, so that finding such a keyword allocates nothing, and
     * otherwise by the symbol. Weak, because programs make keywords from their input.
     */
    private static final ConcurrentHashMap<Object, Slot> TABLE = new ConcurrentHashMap<>(512);

    /** Editors' completion reads this by reflection, under this name. */
    private static final Map<Symbol, Reference<Keyword>> table = new KeywordTable();

    private static final ReferenceQueue<Keyword> COLLECTED = new ReferenceQueue<>();

    public final Symbol sym;
    private final int hasheq;
    private transient @Nullable String text;

    /** Made for stored code ahead of the form that has it, and so not yet to be found. */
    private transient boolean early;

    private static final class Slot extends WeakReference<Keyword> {
        final Object key;

        Slot(Object key, Keyword keyword) {
            super(keyword, COLLECTED);
            this.key = key;
        }
    }

    private Keyword(Symbol sym) {
        this.sym = sym;
        this.hasheq = sym.hasheq() + HASH_OFFSET;
    }

    public static Keyword intern(Symbol sym) {
        Keyword known = interned(tableKey(sym));
        return asked(known != null ? known : register(sym.withMeta(null), false));
    }

    public static Keyword intern(@Nullable String namespace, String name) {
        Keyword known = interned(namespace == null ? name : Symbol.intern(namespace, name));
        return asked(known != null ? known : register(Symbol.intern(namespace, name), false));
    }

    private static Keyword asked(Keyword keyword) {
        if (keyword.early) {
            keyword.early = false;
        }
        return keyword;
    }

    static Keyword internEarly(@Nullable String namespace, String name) {
        Keyword known = interned(namespace == null ? name : Symbol.intern(namespace, name));
        return known != null ? known : register(Symbol.intern(namespace, name), true);
    }

    /** Takes what precedes the first slash as the namespace. */
    public static Keyword intern(String text) {
        return text.indexOf('/') < 0 ? intern(null, text) : intern(Symbol.intern(text));
    }

    /** Returns the keyword only if it exists already. */
    public static @Nullable Keyword find(Symbol sym) {
        Effects.untracked("asks whether a keyword exists");
        Keyword known = interned(tableKey(sym));
        return known != null && !known.early ? known : LazyConstants.mention(sym) ? intern(sym) : null;
    }

    public static @Nullable Keyword find(@Nullable String namespace, String name) {
        return find(Symbol.intern(namespace, name));
    }

    public static @Nullable Keyword find(String text) {
        return find(Symbol.intern(text));
    }

    static Collection<? extends Reference<Keyword>> slots() {
        return TABLE.values();
    }

    private static Object tableKey(Symbol sym) {
        return sym.getNamespace() == null ? sym.getName() : sym;
    }

    private static @Nullable Keyword interned(Object key) {
        Slot slot = TABLE.get(key);
        return slot == null ? null : slot.get();
    }

    @OutOfLine
    private static Keyword register(Symbol sym, boolean early) {
        while (COLLECTED.poll() instanceof Slot dead) {
            TABLE.remove(dead.key, dead);
        }
        Keyword fresh = new Keyword(sym);
        fresh.early = early;
        Slot slot = new Slot(tableKey(sym), fresh);
        while (true) {
            Slot rival = TABLE.putIfAbsent(slot.key, slot);
            if (rival == null) {
                return fresh;
            }
            Keyword winner = rival.get();
            if (winner != null) {
                return winner;
            }
            TABLE.remove(slot.key, rival);
        }
    }

    /** What {@code (:key target)} compiles to. */
    public @Nullable Object lookup(@Nullable Object target) {
        if (target instanceof PersistentArrayMap map) {
            return map.valAtKeyword(this, null);
        }
        if (target instanceof ARecord record) {
            return record.valAt(this, null);
        }
        return Values.get(target, this);
    }

    /** What {@code (:key target not-found)} compiles to. */
    public @Nullable Object lookup(@Nullable Object target, @Nullable Object notFound) {
        if (target instanceof PersistentArrayMap map) {
            return map.valAtKeyword(this, notFound);
        }
        if (target instanceof ARecord record) {
            return record.valAt(this, notFound);
        }
        return Values.get(target, this, notFound);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object target) {
        return lookup(target);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object target, @Nullable Object notFound) {
        return lookup(target, notFound);
    }

    @Override
    public String fnName() {
        return toString();
    }

    @Override
    public @Nullable String getNamespace() {
        return sym.getNamespace();
    }

    @Override
    public String getName() {
        return sym.getName();
    }

    @Override
    public int compareTo(Object other) {
        return sym.compareTo(((Keyword) other).sym);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return sym.hashCode() + HASH_OFFSET;
    }

    public @Nullable Object throwArity() {
        throw new IllegalArgumentException("Wrong number of args passed to keyword: " + this);
    }

    @Override
    public int hasheq() {
        return hasheq;
    }

    @Override
    public String toString() {
        String known = text;
        if (known == null) {
            known = ":" + sym;
            text = known;
        }
        return known;
    }

    private Object readResolve() {
        return intern(sym);
    }
}
