package cress.runtime.trie;

import cress.lang.APersistentVector;
import cress.lang.CollectionInternals;
import cress.lang.Keyword;
import cress.lang.PersistentVector;
import cress.lang.PrimitiveVector;
import cress.runtime.environment.CoreVars;
import cress.runtime.values.Values;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Computes the fields that libraries read from a vector: a 32-way trie of full leaves under {@code root}, whose top
 * level is indexed from bit {@code shift}, and the last 1 to 32 items in {@code tail}. The root is a copy.
 */
public final class TrieView {
    static final int WIDTH = 32;
    private static final int BITS = 5;
    private static final Set<String> FIELDS = Set.of("root", "shift", "tail", "cnt", "am", "_meta");

    /** The copy of each node of a trie while it is in use, so that vectors which share nodes share their copies. */
    private static final Map<@Nullable Object[], WeakReference<Node>> COPIES = new WeakHashMap<>();

    private final APersistentVector vector;
    private final int tailStart;

    /** Null for a vector of objects. */
    private final @Nullable ArrayManager manager;

    private TrieView(APersistentVector vector) {
        this.vector = vector;
        this.tailStart = Math.max(vector.count() - 1, 0) / WIDTH * WIDTH;
        this.manager = vector instanceof PrimitiveVector primitives ? managerOf(primitives) : null;
    }

    public static boolean hasField(Class<?> type, String name) {
        return (type == PersistentVector.class || type == PrimitiveVector.class) && FIELDS.contains(name);
    }

    /** Reads a field for which {@link #hasField} holds. */
    public static @Nullable Object read(@Nullable Object vector, String name) {
        TrieView view = new TrieView((APersistentVector) Objects.requireNonNull(vector));
        return switch (name) {
            case "root" -> view.root();
            case "shift" -> view.shift();
            case "tail" -> view.leaf(view.tailStart, view.vector.count() - view.tailStart);
            case "cnt" -> view.vector.count();
            case "am" -> view.manager;
            default -> Values.meta(vector);
        };
    }

    private static @Nullable ArrayManager managerOf(PrimitiveVector vector) {
        return (ArrayManager) Values.get(
                CoreVars.var("ams").deref(), Keyword.intern(vector.itemType().getName()));
    }

    private int shift() {
        int shift = BITS;
        while (tailStart > (long) WIDTH << shift) {
            shift += BITS;
        }
        return shift;
    }

    private Object root() {
        if (!(vector instanceof PersistentVector plain) || tailStart == 0) {
            return node(0, shift());
        }
        synchronized (COPIES) {
            return copyOf(CollectionInternals.trieOf(plain), 0, shift());
        }
    }

    private Node copyOf(@Nullable Object[] original, int start, int shift) {
        WeakReference<Node> known = COPIES.get(original);
        Node copy = known == null ? null : known.get();
        if (copy == null) {
            @Nullable Object[] slots = new Object[WIDTH];
            for (int i = 0; i < WIDTH && start + ((long) i << shift) < tailStart; i++) {
                Object slot = original[i];
                slots[i] = shift == 0
                        ? slot
                        : copyOf((Object[]) Objects.requireNonNull(slot), start + (i << shift), shift - BITS);
            }
            copy = new Node(Node.EMPTY_NODE.edit, slots);
            COPIES.put(original, new WeakReference<>(copy));
        }
        return copy;
    }

    private Object node(int start, int shift) {
        Object contents = shift == 0 ? leaf(start, WIDTH) : children(start, shift);
        return manager == null
                ? new Node(Node.EMPTY_NODE.edit, (@Nullable Object[]) contents)
                : new VecNode(null, contents);
    }

    private @Nullable Object[] children(int start, int shift) {
        List<Object> children = new ArrayList<>();
        for (long from = start; from < tailStart && children.size() < WIDTH; from += 1L << shift) {
            children.add(node((int) from, shift - BITS));
        }
        return children.toArray(new Object[WIDTH]);
    }

    private Object leaf(int start, int size) {
        if (manager == null) {
            return vector.subList(start, start + size).toArray();
        }
        Object leaf = manager.array(size);
        for (int i = 0; i < size; i++) {
            manager.aset(leaf, i, vector.nth(start + i));
        }
        return leaf;
    }
}
