package cress.lang;

import cress.runtime.values.Step;
import org.jspecify.annotations.Nullable;

/** Internal. The ways into the collections that the rest of Cress needs and that are no part of their API. */
public final class CollectionInternals {
    private CollectionInternals() {}

    /** Returns the lazy seq that {@code step} computes. */
    public static LazySeq lazySeq(Step step) {
        return LazySeq.of(step);
    }

    /** Returns a lazy seq that is realized from the start. {@code contents} is null or not empty. */
    public static LazySeq realizedSeq(@Nullable ISeq contents) {
        return LazySeq.realized(contents);
    }

    /** Returns a chunk in front of {@code more}. The slice must not be empty, and is not copied. */
    public static ChunkedCons chunkedCons(@Nullable Object[] array, int start, int end, @Nullable ISeq more) {
        return new ChunkedCons(array, start, end, more);
    }

    /** Returns the array that holds the chunk's items, which must not be changed. */
    public static @Nullable Object[] arrayOf(ChunkedCons chunk) {
        return chunk.array;
    }

    public static int startOf(ChunkedCons chunk) {
        return chunk.start;
    }

    public static int endOf(ChunkedCons chunk) {
        return chunk.end;
    }

    public static boolean isSeqOfMap(@Nullable Object seq) {
        return seq instanceof EntrySeq || seq instanceof APersistentMap.KeySeq || seq instanceof APersistentMap.ValSeq;
    }

    public static @Nullable Object reduceEntries(APersistentMap map, IFn f, @Nullable Object init) {
        return map.reduceItems(f, init);
    }

    public static @Nullable Object reduceItems(APersistentSet set, IFn f, @Nullable Object init) {
        return set.reduceItems(f, init);
    }

    /** Returns a vector that takes ownership of a trie and of the tail that follows it. */
    public static PersistentVector vector(int count, @Nullable Object[] trie, @Nullable Object[] tail) {
        return new PersistentVector(null, count, trie, tail);
    }

    /** Returns the root of a vector's trie, which must not be changed. Its nodes are arrays. */
    public static @Nullable Object[] trieOf(PersistentVector vector) {
        return vector.trie();
    }

    public static IPersistentMap assocTwo(
            PersistentArrayMap map,
            @Nullable Object key1,
            @Nullable Object value1,
            @Nullable Object key2,
            @Nullable Object value2) {
        return map.assocTwo(key1, value1, key2, value2);
    }

    public static PersistentHashMap mapValues(PersistentHashMap map, IFn f) {
        return map.mapValues(f);
    }
}
