package cress.lang;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The trie behind hash maps and hash sets.
 *
 * <p>Clojure iterates by the 5-bit digits of a key's hash, lowest digit first. A key's <em>rank</em> is its hash with
 * those digits reversed, so that order is simply ascending unsigned rank, and any radix tree over ranks has it. This one
 * branches 16 ways, which keeps the copied path small.
 *
 * <p>A node is null, a branch (a bare array of nodes) or a short chain of {@link Entry} objects sorted by rank. Entries
 * keep their rank, so a key is hashed once and compared only with keys of the same hash. Among equal ranks nil comes
 * first, and the others in order of insertion.
 *
 * <p>A branch that a transient may change in place has an extra slot that holds the transient's owner token.
 */
final class HashTrie {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;
    private static final int MASK = WIDTH - 1;
    private static final int ROOT_SHIFT = Integer.SIZE - BITS;

    /** The length beyond which a chain becomes a branch, unless all its keys collide. */
    private static final int MAX_CHAIN = 4;

    /** A root to start from when more keys are coming than a chain holds. */
    static final Object EMPTY_BRANCH = new Object[WIDTH];

    private HashTrie() {}

    /** A key and value in a chain. The link is set only while the chain is being built. */
    static final class Entry {
        final int rank;
        final @Nullable Object key;
        final @Nullable Object value;
        private @Nullable Entry next;

        Entry(int rank, @Nullable Object key, @Nullable Object value, @Nullable Entry next) {
            this.rank = rank;
            this.key = key;
            this.value = value;
            this.next = next;
        }
    }

    static int rankOf(@Nullable Object key) {
        int hash = Util.hasheq(key);
        return (hash << 27)
                | ((hash & 0x3e0) << 17)
                | ((hash & 0x7c00) << 7)
                | ((hash & 0xf8000) >>> 3)
                | ((hash & 0x1f00000) >>> 13)
                | ((hash & 0x3e000000) >>> 23)
                | (hash >>> 30);
    }

    static @Nullable Entry find(@Nullable Object root, @Nullable Object key) {
        int rank = rankOf(key);
        return findInChain(chainFor(root, rank), rank, key);
    }

    /** Returns the chain in which a rank belongs. */
    static @Nullable Entry chainFor(@Nullable Object root, int rank) {
        Object node = root;
        for (int bits = rank; node instanceof Object[] branch; bits <<= BITS) {
            node = branch[bits >>> ROOT_SHIFT];
        }
        return (Entry) node;
    }

    static @Nullable Entry findInChain(@Nullable Entry chain, int rank, @Nullable Object key) {
        for (Entry entry = chain; entry != null; entry = entry.next) {
            if (entry.rank == rank && (entry.key == key || sameKey(key, entry.key))) {
                return entry;
            }
        }
        return null;
    }

    private static boolean sameKey(@Nullable Object key, @Nullable Object candidate) {
        if (key instanceof Long number && candidate instanceof Long other) {
            return number.longValue() == other.longValue();
        }
        return key instanceof String string ? string.equals(candidate) : Util.equiv(key, candidate);
    }

    /** Returns the root of a trie in which an entry of {@code chain} has a new value. */
    static @Nullable Object replace(
            @Nullable Object root, @Nullable Entry chain, Entry old, @Nullable Object value, @Nullable Object owner) {
        Entry replacement = new Entry(old.rank, old.key, value, old.next);
        return store(root, old.rank, splice(chain, old, replacement), false, owner);
    }

    /** Returns the root of a trie with a new key, whose place is in {@code chain}. */
    static @Nullable Object insert(
            @Nullable Object root,
            @Nullable Entry chain,
            int rank,
            @Nullable Object key,
            @Nullable Object value,
            @Nullable Object owner) {
        Entry successor = chain;
        while (key != null && successor != null && Integer.compareUnsigned(successor.rank, rank) <= 0) {
            successor = successor.next;
        }
        Entry longer = splice(chain, successor, new Entry(rank, key, value, successor));
        return store(root, rank, longer, isOverlong(longer), owner);
    }

    /** Returns the root of a trie without one of its entries. */
    static @Nullable Object remove(@Nullable Object root, Entry old, @Nullable Object owner) {
        Entry rest = owner != null && old.key != null ? lastCollisionFirst(old) : old.next;
        Entry shorter = splice(chainFor(root, old.rank), old, rest);
        return shorter == null ? prune(root, old.rank, owner) : store(root, old.rank, shorter, false, owner);
    }

    /** Returns the entries after a removed one, ordered as Clojure's transients do: the last collision fills the gap. */
    private static @Nullable Entry lastCollisionFirst(Entry removed) {
        Entry last = removed;
        while (last.next != null && last.next.rank == removed.rank) {
            last = last.next;
        }
        if (last == removed) {
            return removed.next;
        }
        return new Entry(last.rank, last.key, last.value, splice(removed.next, last, last.next));
    }

    /** Returns a copy of the entries of a chain before {@code end}, followed by {@code rest}. */
    private static @Nullable Entry splice(@Nullable Entry chain, @Nullable Entry end, @Nullable Entry rest) {
        if (chain == end || chain == null) {
            return rest;
        }
        Entry head = new Entry(chain.rank, chain.key, chain.value, rest);
        Entry last = head;
        for (Entry entry = chain.next; entry != end && entry != null; entry = entry.next) {
            Entry copy = new Entry(entry.rank, entry.key, entry.value, rest);
            last.next = copy;
            last = copy;
        }
        return head;
    }

    private static boolean isOverlong(@Nullable Entry chain) {
        int length = 0;
        for (Entry entry = chain; entry != null; entry = entry.next) {
            if (++length > MAX_CHAIN && chain != null && entry.rank != chain.rank) {
                return true;
            }
        }
        return false;
    }

    /** Copies the path to the chain of a rank and puts a new chain there, or the branch that it splits into. */
    private static @Nullable Object store(
            @Nullable Object root, int rank, @Nullable Entry chain, boolean split, @Nullable Object owner) {
        if (!(root instanceof Object[] top)) {
            return split ? split(chain, ROOT_SHIFT, owner) : chain;
        }
        @Nullable Object[] newRoot = writable(top, owner);
        @Nullable Object[] branch = newRoot;
        int shift = ROOT_SHIFT;
        int slot = rank >>> shift;
        while (branch[slot] instanceof Object[] child) {
            @Nullable Object[] copy = writable(child, owner);
            if (copy != child) {
                branch[slot] = copy;
            }
            branch = copy;
            shift -= BITS;
            slot = (rank >>> shift) & MASK;
        }
        branch[slot] = split ? split(chain, shift - BITS, owner) : chain;
        return newRoot;
    }

    private static @Nullable Object[] split(@Nullable Entry chain, int shift, @Nullable Object owner) {
        @Nullable Object[] branch = newBranch(owner);
        Entry start = chain;
        while (start != null) {
            int slot = (start.rank >>> shift) & MASK;
            Entry end = start.next;
            while (end != null && ((end.rank >>> shift) & MASK) == slot) {
                end = end.next;
            }
            branch[slot] = end == null ? start : splice(start, end, null);
            start = end;
        }
        return branch;
    }

    /** Drops the chain that the leading bits lead to, and any branch that this leaves empty. */
    private static @Nullable Object prune(@Nullable Object node, int bits, @Nullable Object owner) {
        if (!(node instanceof Object[] branch)) {
            return null;
        }
        int slot = bits >>> ROOT_SHIFT;
        Object child = prune(branch[slot], bits << BITS, owner);
        if (child == null && !hasOtherChild(branch, slot)) {
            return null;
        }
        @Nullable Object[] copy = writable(branch, owner);
        copy[slot] = child;
        return copy;
    }

    private static boolean hasOtherChild(@Nullable Object[] branch, int slot) {
        for (int i = 0; i < WIDTH; i++) {
            if (i != slot && branch[i] != null) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Object[] newBranch(@Nullable Object owner) {
        if (owner == null) {
            return new Object[WIDTH];
        }
        @Nullable Object[] branch = new Object[WIDTH + 1];
        branch[WIDTH] = owner;
        return branch;
    }

    private static @Nullable Object[] writable(@Nullable Object[] branch, @Nullable Object owner) {
        if (owner == null) {
            @Nullable Object[] copy = new Object[WIDTH];
            System.arraycopy(branch, 0, copy, 0, WIDTH);
            return copy;
        }
        if (branch.length > WIDTH && branch[WIDTH] == owner) {
            return branch;
        }
        @Nullable Object[] owned = Arrays.copyOf(branch, WIDTH + 1);
        owned[WIDTH] = owner;
        return owned;
    }

    static @Nullable Entry first(@Nullable Object node) {
        return node instanceof Object[] branch ? firstFrom(branch, 0) : (Entry) node;
    }

    private static @Nullable Entry firstFrom(@Nullable Object[] branch, int start) {
        for (int slot = start; slot < WIDTH; slot++) {
            if (branch[slot] != null) {
                return first(branch[slot]);
            }
        }
        return null;
    }

    /** Returns the entry that follows another in iteration order. */
    static @Nullable Entry after(@Nullable Object root, Entry entry) {
        return entry.next != null ? entry.next : nextChain(root, entry.rank);
    }

    private static @Nullable Entry nextChain(@Nullable Object node, int bits) {
        if (!(node instanceof Object[] branch)) {
            return null;
        }
        int slot = bits >>> ROOT_SHIFT;
        Entry below = nextChain(branch[slot], bits << BITS);
        return below != null ? below : firstFrom(branch, slot + 1);
    }

    /** Returns a trie of the same shape in which {@code f} has been applied to each value, in order. */
    static @Nullable Object mapValues(@Nullable Object node, IFn f) {
        if (node instanceof Object[] branch) {
            @Nullable Object[] mapped = new Object[WIDTH];
            for (int slot = 0; slot < WIDTH; slot++) {
                mapped[slot] = branch[slot] == null ? null : mapValues(branch[slot], f);
            }
            return mapped;
        }
        Entry head = null;
        Entry last = null;
        for (Entry entry = (Entry) node; entry != null; entry = entry.next) {
            Entry mapped = new Entry(entry.rank, entry.key, f.invoke(entry.value), null);
            if (last == null) {
                head = mapped;
            } else {
                last.next = mapped;
            }
            last = mapped;
        }
        return head;
    }

    /** What a reducing function is given of each entry. */
    enum Part {
        KEY,
        ENTRY,
        KEY_AND_VALUE
    }

    /** Reduces the entries below a node in order. A {@link Reduced} result is returned still wrapped. */
    static @Nullable Object reduce(@Nullable Object node, Part part, IFn f, @Nullable Object init) {
        Object result = init;
        if (node instanceof Object[] branch) {
            for (int slot = 0; slot < WIDTH; slot++) {
                if (branch[slot] != null) {
                    result = reduce(branch[slot], part, f, result);
                    if (result instanceof Reduced) {
                        break;
                    }
                }
            }
            return result;
        }
        for (Entry entry = (Entry) node; entry != null; entry = entry.next) {
            result = part == Part.KEY_AND_VALUE
                    ? f.invoke(result, entry.key, entry.value)
                    : f.invoke(result, itemOf(entry, part));
            if (result instanceof Reduced) {
                break;
            }
        }
        return result;
    }

    private static @Nullable Object itemOf(Entry entry, Part part) {
        return part == Part.KEY ? entry.key : new MapEntry(entry.key, entry.value);
    }

    /** Iterates over the keys or the entries of a trie. */
    static final class Cursor implements Iterator<@Nullable Object> {
        private final @Nullable Object root;
        private final Part part;
        private @Nullable Entry upcoming;

        Cursor(@Nullable Object root, Part part) {
            this.root = root;
            this.part = part;
            this.upcoming = first(root);
        }

        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public @Nullable Object next() {
            Entry entry = upcoming;
            if (entry == null) {
                throw new NoSuchElementException();
            }
            upcoming = after(root, entry);
            return itemOf(entry, part);
        }
    }

    /** The entries of a trie from one entry on. */
    static final class Seq extends EntrySeq {
        private static final long serialVersionUID = 1L;

        private final transient @Nullable Object root;
        private final transient Entry entry;

        private Seq(@Nullable IPersistentMap meta, @Nullable Object root, Entry entry) {
            super(meta);
            this.root = root;
            this.entry = entry;
        }

        static @Nullable ISeq from(@Nullable Object root, @Nullable Entry entry) {
            return entry == null ? null : new Seq(null, root, entry);
        }

        @Override
        @Nullable
        Object key() {
            return entry.key;
        }

        @Override
        @Nullable
        Object value() {
            return entry.value;
        }

        @Override
        public @Nullable ISeq next() {
            return from(root, after(root, entry));
        }

        @Override
        public Seq withMeta(@Nullable IPersistentMap meta) {
            return new Seq(meta, root, entry);
        }

        private Object writeReplace() {
            return new APersistentVector.Seq(PersistentVector.create((ISeq) this), 0).withMeta(meta());
        }
    }
}
