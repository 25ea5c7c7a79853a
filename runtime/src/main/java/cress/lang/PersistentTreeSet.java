package cress.lang;

import cress.runtime.DefaultComparator;
import cress.runtime.values.Values;
import java.util.Comparator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A set kept in the order of a comparator: the keys of a {@link PersistentTreeMap}, which also holds the metadata. */
public final class PersistentTreeSet extends APersistentSet implements IObj, Reversible, Sorted {
    private static final long serialVersionUID = 1L;

    public static final PersistentTreeSet EMPTY = new PersistentTreeSet(PersistentTreeMap.EMPTY);

    private final PersistentTreeMap map;

    private PersistentTreeSet(PersistentTreeMap map) {
        this.map = map;
    }

    public static PersistentTreeSet create(@Nullable ISeq items) {
        return create(DefaultComparator.INSTANCE, items);
    }

    public static PersistentTreeSet create(Comparator<@Nullable Object> comparator, @Nullable ISeq items) {
        PersistentTreeMap map = new PersistentTreeMap(null, comparator);
        for (ISeq rest = Values.seq(items); rest != null; rest = rest.next()) {
            map = map.assoc(rest.first(), null);
        }
        return new PersistentTreeSet(map);
    }

    private PersistentTreeSet withMap(PersistentTreeMap newMap) {
        return newMap == map ? this : new PersistentTreeSet(newMap);
    }

    @Override
    public int count() {
        return map.count();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return map.containsKey(item);
    }

    @Override
    public @Nullable Object get(@Nullable Object item) {
        TreeNode node = map.find(item);
        return node == null ? null : node.key;
    }

    @Override
    public IPersistentSet cons(@Nullable Object item) {
        return withMap(map.assoc(item, null));
    }

    @Override
    public IPersistentSet disjoin(@Nullable Object item) {
        return withMap(map.without(item));
    }

    @Override
    public IPersistentCollection empty() {
        return withMap(map.empty());
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return map.meta();
    }

    @Override
    public PersistentTreeSet withMeta(@Nullable IPersistentMap meta) {
        return withMap(map.withMeta(meta));
    }

    @Override
    public Comparator<@Nullable Object> comparator() {
        return map.comparator();
    }

    @Override
    public @Nullable Object entryKey(@Nullable Object item) {
        return item;
    }

    @Override
    public @Nullable ISeq seq() {
        return seq(true);
    }

    @Override
    public @Nullable ISeq rseq() {
        return seq(false);
    }

    @Override
    public @Nullable ISeq seq(boolean ascending) {
        return APersistentMap.KeySeq.create(map.seq(ascending));
    }

    @Override
    public @Nullable ISeq seqFrom(@Nullable Object item, boolean ascending) {
        return APersistentMap.KeySeq.create(map.seqFrom(item, ascending));
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(seq());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        try {
            return super.equals(other);
        } catch (ClassCastException incomparableItems) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
