package cress.lang;

import cress.runtime.base.Describe;
import cress.runtime.values.ObjectArrays;
import cress.runtime.values.Values;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map whose fixed keys are shared with the other maps of its struct, and which may hold further entries. */
public final class PersistentStructMap extends APersistentMap implements IObj {
    private static final long serialVersionUID = 1L;

    /** A struct: the fixed keys, in order. */
    public static final class Def implements Serializable {
        private static final long serialVersionUID = 1L;

        private final PersistentVector keys;
        private final IPersistentMap slots;

        private Def(PersistentVector keys, IPersistentMap slots) {
            this.keys = keys;
            this.slots = slots;
        }

        private int slotOf(@Nullable Object key) {
            return slots.valAt(key) instanceof Integer slot ? slot : -1;
        }
    }

    private final Def def;
    private final PersistentVector values;
    private final IPersistentMap extension;
    private final @Nullable IPersistentMap meta;

    private PersistentStructMap(
            @Nullable IPersistentMap meta, Def def, PersistentVector values, IPersistentMap extension) {
        this.meta = meta;
        this.def = def;
        this.values = values;
        this.extension = extension;
    }

    public static Def createSlotMap(@Nullable ISeq keys) {
        PersistentVector names = PersistentVector.create(keys);
        if (names.isEmpty()) {
            throw new IllegalArgumentException("A struct needs at least one key");
        }
        @Nullable Object[] slots = new Object[2 * names.count()];
        for (int i = 0; i < names.count(); i++) {
            slots[2 * i] = names.nth(i);
            slots[2 * i + 1] = i;
        }
        return new Def(names, Values.map(slots));
    }

    /** Makes a map from alternating keys and values. Fixed keys that are not given map to nil. */
    public static PersistentStructMap create(Def def, @Nullable ISeq keysAndValues) {
        PersistentStructMap map = construct(def, null);
        @Nullable Object[] items = ObjectArrays.from(keysAndValues);
        if (items.length % 2 != 0) {
            throw CollectionSupport.missingValue(items[items.length - 1]);
        }
        for (int i = 0; i < items.length; i += 2) {
            map = map.assoc(items[i], items[i + 1]);
        }
        return map;
    }

    /** Makes a map from values in the order of the fixed keys. */
    public static PersistentStructMap construct(Def def, @Nullable ISeq values) {
        @Nullable Object[] items = new Object[def.keys.count()];
        int count = 0;
        for (ISeq rest = Values.seq(values); rest != null; rest = rest.next()) {
            if (count == items.length) {
                throw new IllegalArgumentException("Too many values for a struct with the keys " + def.keys);
            }
            items[count++] = rest.first();
        }
        return new PersistentStructMap(null, def, PersistentVector.adopt(items), PersistentHashMap.EMPTY);
    }

    /** Returns a function that reads one fixed key from maps of this struct. */
    public static IFn getAccessor(Def def, @Nullable Object key) {
        int slot = def.slotOf(key);
        if (slot < 0) {
            throw new IllegalArgumentException(Describe.printed(key) + " is not among the struct's keys " + def.keys);
        }
        return new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object target) {
                PersistentStructMap map =
                        (PersistentStructMap) Objects.requireNonNull(target, "nil is not a struct map");
                if (map.def != def) {
                    throw new RuntimeException(
                            "The accessor for " + Describe.printed(key) + " belongs to another struct");
                }
                return map.values.nth(slot);
            }
        };
    }

    @Override
    public int count() {
        return values.count() + extension.count();
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        int slot = def.slotOf(key);
        return slot < 0 ? extension.valAt(key, notFound) : values.nth(slot);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return def.slotOf(key) >= 0 || extension.containsKey(key);
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        int slot = def.slotOf(key);
        return slot < 0 ? extension.entryAt(key) : fixedEntry(slot);
    }

    private MapEntry fixedEntry(int slot) {
        return new MapEntry(def.keys.nth(slot), values.nth(slot));
    }

    @Override
    public PersistentStructMap assoc(@Nullable Object key, @Nullable Object value) {
        int slot = def.slotOf(key);
        return slot < 0
                ? new PersistentStructMap(meta, def, values, extension.assoc(key, value))
                : new PersistentStructMap(meta, def, values.assocN(slot, value), extension);
    }

    @Override
    public IPersistentMap without(@Nullable Object key) {
        if (def.slotOf(key) >= 0) {
            throw new RuntimeException("Cannot remove " + Describe.printed(key) + ", which is a key of the struct");
        }
        IPersistentMap rest = extension.without(key);
        return rest == extension ? this : new PersistentStructMap(meta, def, values, rest);
    }

    @Override
    public IPersistentCollection empty() {
        return construct(def, null);
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public PersistentStructMap withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new PersistentStructMap(newMeta, def, values, extension);
    }

    @Override
    public @Nullable ISeq seq() {
        ISeq entries = extension.seq();
        for (int slot = values.count() - 1; slot >= 0; slot--) {
            entries = new Cons(fixedEntry(slot), entries);
        }
        return entries;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(seq());
    }
}
