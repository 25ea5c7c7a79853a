package cress.runtime.values;

import cress.lang.AFn;
import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.APersistentVector;
import cress.lang.ArrayChunk;
import cress.lang.ArraySeq;
import cress.lang.ChunkedCons;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.LazySeq;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.SeqIterator;
import cress.lang.Seqable;
import cress.lang.StringSeq;
import cress.runtime.base.Describe;
import cress.runtime.jit.OutOfLine;
import java.lang.reflect.Array;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Views any seqable value as a sequence or an iterator. {@link Values} handles the commonest classes itself. */
public final class SeqViews {
    private SeqViews() {}

    @OutOfLine
    public static @Nullable ISeq seq(@Nullable Object coll) {
        if (coll instanceof PersistentVector vector) {
            return vector.seq();
        }
        if (coll instanceof APersistentMap map) {
            return map.seq();
        }
        if (coll instanceof APersistentSet set) {
            return set.seq();
        }
        if (coll instanceof APersistentVector vector) {
            return vector.seq();
        }
        if (coll instanceof String text) {
            return StringSeq.create(text);
        }
        if (coll instanceof PersistentList.EmptyList) {
            return null;
        }
        if (coll instanceof Seqable seqable) {
            return seqable.seq();
        }
        return coll == null ? null : seqOfHostValue(coll);
    }

    private static @Nullable ISeq seqOfHostValue(Object coll) {
        if (coll.getClass().isArray()) {
            return ArraySeq.createFromObject(coll);
        }
        if (coll instanceof Iterable<?> iterable) {
            return chunked(iterable.iterator());
        }
        if (coll instanceof CharSequence text) {
            return StringSeq.create(text);
        }
        if (coll instanceof Map<?, ?> map) {
            return seq(map.entrySet());
        }
        throw new IllegalArgumentException("Don't know how to create ISeq from: " + Describe.type(coll));
    }

    public static boolean canSeq(@Nullable Object coll) {
        return coll == null
                || coll instanceof Seqable
                || coll instanceof Iterable
                || coll instanceof CharSequence
                || coll instanceof Map
                || coll.getClass().isArray();
    }

    /** Returns the sequence itself, unrealized, if it is one already. */
    public static @Nullable ISeq asSeq(@Nullable Object coll) {
        if (coll == null) {
            return null;
        }
        if (coll instanceof PersistentVector vector) {
            return vector.seq();
        }
        return Kinds.isSeq(coll) ? (ISeq) coll : seq(coll);
    }

    /** Returns a lazy sequence that draws on the iterator a chunk at a time, or null if it is exhausted. */
    public static @Nullable ISeq chunked(Iterator<?> items) {
        return items.hasNext() ? new LazySeq(new NextChunk(items)) : null;
    }

    private static final class NextChunk extends AFn {
        private static final int CHUNK_SIZE = 32;

        private final Iterator<?> items;

        NextChunk(Iterator<?> items) {
            this.items = items;
        }

        @Override
        public Object invoke() {
            @Nullable Object[] chunk = new @Nullable Object[CHUNK_SIZE];
            int size = 0;
            while (size < CHUNK_SIZE && items.hasNext()) {
                chunk[size++] = items.next();
            }
            return new ChunkedCons(new ArrayChunk(chunk, 0, size), chunked(items));
        }
    }

    @SuppressWarnings("unchecked") // An iterator only produces, so widening its element type is safe.
    public static Iterator<@Nullable Object> iterator(@Nullable Object coll) {
        if (coll instanceof Iterable<?> iterable) {
            return (Iterator<@Nullable Object>) iterable.iterator();
        }
        if (coll == null) {
            return Collections.emptyIterator();
        }
        if (coll instanceof Map<?, ?> map) {
            return iterator(map.entrySet());
        }
        boolean narrow = coll instanceof int[] || coll instanceof short[] || coll instanceof float[];
        return narrow ? new WideningIterator(coll) : new SeqIterator(seq(coll));
    }

    /** Clojure's iterator over an array of ints, shorts or floats gives longs and doubles, though its seq does not. */
    private static final class WideningIterator implements Iterator<@Nullable Object> {
        private final Object array;
        private int index;

        WideningIterator(Object array) {
            this.array = array;
        }

        @Override
        public boolean hasNext() {
            return index < Array.getLength(array);
        }

        @Override
        public Object next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (array instanceof float[] floats) {
                return (double) floats[index++];
            }
            return Array.getLong(array, index++);
        }
    }

    public static @Nullable ISeq keys(@Nullable Object coll) {
        return coll instanceof IPersistentMap map
                ? APersistentMap.KeySeq.createFromMap(map)
                : APersistentMap.KeySeq.create(Values.seq(coll));
    }

    public static @Nullable ISeq vals(@Nullable Object coll) {
        return coll instanceof IPersistentMap map
                ? APersistentMap.ValSeq.createFromMap(map)
                : APersistentMap.ValSeq.create(Values.seq(coll));
    }
}
