package cress.lang;

import cress.runtime.DefaultComparator;
import cress.runtime.base.Describe;
import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A map kept in the order of a comparator. */
public final class PersistentTreeMap extends APersistentMap implements IObj, Reversible, Sorted, IKVReduce {
    private static final long serialVersionUID = 1L;

    public static final PersistentTreeMap EMPTY = new PersistentTreeMap();

    private final Comparator<@Nullable Object> comparator;
    private final @Nullable TreeNode root;
    private final int count;
    private final @Nullable IPersistentMap meta;

    public PersistentTreeMap() {
        this(null, DefaultComparator.INSTANCE);
    }

    public PersistentTreeMap(@Nullable IPersistentMap meta, Comparator<@Nullable Object> comparator) {
        this(meta, comparator, null, 0);
    }

    private PersistentTreeMap(
            @Nullable IPersistentMap meta,
            Comparator<@Nullable Object> comparator,
            @Nullable TreeNode root,
            int count) {
        this.meta = meta;
        this.comparator = comparator;
        this.root = root;
        this.count = count;
    }

    public static IPersistentMap create(Map<?, ?> source) {
        PersistentTreeMap map = EMPTY;
        for (Map.Entry<?, ?> entry : source.entrySet()) {
            map = map.assoc(entry.getKey(), entry.getValue());
        }
        return map;
    }

    public static PersistentTreeMap create(@Nullable ISeq keysAndValues) {
        return create(DefaultComparator.INSTANCE, keysAndValues);
    }

    public static PersistentTreeMap create(Comparator<@Nullable Object> comparator, @Nullable ISeq keysAndValues) {
        PersistentTreeMap map = new PersistentTreeMap(null, comparator);
        for (ISeq rest = Values.seq(keysAndValues); rest != null; rest = rest.next()) {
            Object key = rest.first();
            rest = rest.next();
            if (rest == null) {
                throw CollectionSupport.missingValue(key);
            }
            map = map.assoc(key, rest.first());
        }
        return map;
    }

    private int compare(@Nullable Object key, TreeNode node) {
        if (comparator == DefaultComparator.INSTANCE && key instanceof Long a && node.key instanceof Long b) {
            return Long.compare(a, b);
        }
        return comparator.compare(key, node.key);
    }

    @Nullable
    TreeNode find(@Nullable Object key) {
        TreeNode node = root;
        while (node != null) {
            int order = compare(key, node);
            if (order == 0) {
                break;
            }
            node = order < 0 ? node.left : node.right;
        }
        return node;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        TreeNode node = find(key);
        return node == null ? notFound : node.value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != null;
    }

    @Override
    public @Nullable IMapEntry entryAt(@Nullable Object key) {
        return entryOf(find(key));
    }

    private static @Nullable IMapEntry entryOf(@Nullable TreeNode node) {
        return node == null ? null : new MapEntry(node.key, node.value);
    }

    @Override
    public PersistentTreeMap assocEx(@Nullable Object key, @Nullable Object value) {
        return (PersistentTreeMap) super.assocEx(key, value);
    }

    @Override
    public PersistentTreeMap assoc(@Nullable Object key, @Nullable Object value) {
        if (count <= 1) {
            checkFirstKey(key);
        }
        boolean[] added = new boolean[1];
        TreeNode newRoot = put(root, key, value, added);
        return newRoot == root ? this : new PersistentTreeMap(meta, comparator, newRoot, added[0] ? count + 1 : count);
    }

    /** The first key meets no other, and the second may meet only nil, so a key that has no natural order would otherwise slip in. */
    private void checkFirstKey(@Nullable Object key) {
        if (comparator == DefaultComparator.INSTANCE
                && key != null
                && !(key instanceof Number || key instanceof Comparable)) {
            throw new ClassCastException("Cannot sort by a key that is not Comparable: " + Describe.printed(key));
        }
    }

    private TreeNode put(@Nullable TreeNode node, @Nullable Object key, @Nullable Object value, boolean[] added) {
        if (node == null) {
            added[0] = true;
            return new TreeNode(key, value, null, null);
        }
        int order = compare(key, node);
        if (order == 0) {
            return node.value == value ? node : new TreeNode(node.key, value, node.left, node.right);
        }
        return withChild(node, order < 0, put(node.child(order < 0), key, value, added));
    }

    private static TreeNode withChild(TreeNode node, boolean onLeft, @Nullable TreeNode child) {
        if (child == node.child(onLeft)) {
            return node;
        }
        return onLeft ? node.balanced(child, node.right) : node.balanced(node.left, child);
    }

    @Override
    public PersistentTreeMap without(@Nullable Object key) {
        TreeNode newRoot = delete(root, key);
        return newRoot == root ? this : new PersistentTreeMap(meta, comparator, newRoot, count - 1);
    }

    private @Nullable TreeNode delete(@Nullable TreeNode node, @Nullable Object key) {
        if (node == null) {
            return null;
        }
        int order = compare(key, node);
        return order == 0 ? node.withoutRoot() : withChild(node, order < 0, delete(node.child(order < 0), key));
    }

    public @Nullable Object minKey() {
        return root == null ? null : root.outermost(true).key;
    }

    public @Nullable Object maxKey() {
        return root == null ? null : root.outermost(false).key;
    }

    /** Returns the entry with the lowest key, or null. */
    public @Nullable IMapEntry min() {
        return entryOf(root == null ? null : root.outermost(true));
    }

    /** Returns the entry with the highest key, or null. */
    public @Nullable IMapEntry max() {
        return entryOf(root == null ? null : root.outermost(false));
    }

    public int capacity() {
        return count;
    }

    /** Stands for the field of this name in Clojure. */
    public Comparator<@Nullable Object> comp() {
        return comparator;
    }

    public int doCompare(@Nullable Object left, @Nullable Object right) {
        return comparator().compare(left, right);
    }

    public Iterator<@Nullable Object> keys() {
        return new SeqIterator(Values.keys(this));
    }

    public Iterator<@Nullable Object> vals() {
        return new SeqIterator(Values.vals(this));
    }

    /** Returns the keys of the entries that the iterator has left. */
    public Iterator<@Nullable Object> keys(NodeIterator entries) {
        return new SeqIterator(Values.keys(entries.rest));
    }

    /** Returns the values of the entries that the iterator has left. */
    public Iterator<@Nullable Object> vals(NodeIterator entries) {
        return new SeqIterator(Values.vals(entries.rest));
    }

    /** Returns the number of nodes on the longest path from the root. */
    public int depth() {
        return TreeNode.heightOf(root);
    }

    @Override
    public PersistentTreeMap empty() {
        return new PersistentTreeMap(meta, comparator);
    }

    @Override
    public @Nullable IPersistentMap meta() {
        return meta;
    }

    @Override
    public PersistentTreeMap withMeta(@Nullable IPersistentMap newMeta) {
        return newMeta == meta ? this : new PersistentTreeMap(newMeta, comparator, root, count);
    }

    @Override
    public Comparator<@Nullable Object> comparator() {
        return comparator;
    }

    @Override
    public @Nullable Object entryKey(@Nullable Object entry) {
        return asEntry(entry).getKey();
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
        return Seq.descend(root, null, ascending);
    }

    @Override
    public @Nullable ISeq seqFrom(@Nullable Object key, boolean ascending) {
        Seq pending = null;
        TreeNode node = root;
        while (node != null) {
            int order = compare(key, node);
            if (order == 0 || (order < 0) == ascending) {
                pending = new Seq(null, node, pending, ascending);
            }
            node = order == 0 ? null : node.child(order < 0);
        }
        return pending;
    }

    @Override
    public NodeIterator iterator() {
        return new NodeIterator(seq());
    }

    public NodeIterator reverseIterator() {
        return new NodeIterator(rseq());
    }

    @Override
    public @Nullable Object kvreduce(IFn f, @Nullable Object init) {
        return Seqs.unreduced(TreeNode.kvreduce(root, f, init));
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        try {
            return super.equiv(other);
        } catch (ClassCastException incomparableKeys) {
            return false;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        try {
            return super.equals(other);
        } catch (ClassCastException incomparableKeys) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        return mapHash(this);
    }

    /** Gives the entries, in either order. */
    public static final class NodeIterator implements Iterator<@Nullable Object> {
        private @Nullable ISeq rest;

        private NodeIterator(@Nullable ISeq entries) {
            this.rest = entries;
        }

        @Override
        public boolean hasNext() {
            return rest != null;
        }

        @Override
        public @Nullable Object next() {
            ISeq current = rest;
            if (current == null) {
                throw new NoSuchElementException("The map has no more entries");
            }
            rest = current.next();
            return current.first();
        }
    }

    /** The entries from a node on. Each seq doubles as a frame of the stack of ancestors still to visit. */
    public static final class Seq extends EntrySeq {
        private static final long serialVersionUID = 1L;

        private final TreeNode node;
        private final @Nullable Seq ancestors;
        private final boolean ascending;

        private Seq(@Nullable IPersistentMap meta, TreeNode node, @Nullable Seq ancestors, boolean ascending) {
            super(meta);
            this.node = node;
            this.ancestors = ancestors;
            this.ascending = ascending;
        }

        private static @Nullable Seq descend(@Nullable TreeNode top, @Nullable Seq ancestors, boolean ascending) {
            Seq pending = ancestors;
            for (TreeNode node = top; node != null; node = node.child(ascending)) {
                pending = new Seq(null, node, pending, ascending);
            }
            return pending;
        }

        @Override
        @Nullable
        Object key() {
            return node.key;
        }

        @Override
        @Nullable
        Object value() {
            return node.value;
        }

        @Override
        public @Nullable ISeq next() {
            return descend(node.child(!ascending), ancestors, ascending);
        }

        @Override
        public Seq withMeta(@Nullable IPersistentMap meta) {
            return new Seq(meta, node, ancestors, ascending);
        }
    }
}
