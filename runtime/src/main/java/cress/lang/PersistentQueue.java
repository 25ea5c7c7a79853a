package cress.lang;

import cress.runtime.values.Values;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A first-in, first-out queue: items leave from a seq, and arrive in a vector that becomes the next seq. */
public final class PersistentQueue extends ObjCollection
        implements IPersistentList, Collection<@Nullable Object>, Counted, IHashEq {
    private static final long serialVersionUID = 1L;

    public static final PersistentQueue EMPTY = new PersistentQueue(null, 0, null, PersistentVector.EMPTY);

    private final int count;

    /** Null only if the queue is empty. */
    private final @Nullable ISeq front;

    private final PersistentVector rear;
    private transient int hasheq;
    private transient int hashCode;

    private PersistentQueue(@Nullable IPersistentMap meta, int count, @Nullable ISeq front, PersistentVector rear) {
        super(meta);
        this.count = count;
        this.front = front;
        this.rear = rear;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public @Nullable Object peek() {
        return front == null ? null : front.first();
    }

    @Override
    public PersistentQueue pop() {
        if (front == null) {
            return this;
        }
        ISeq rest = front.next();
        return rest == null
                ? new PersistentQueue(meta(), count - 1, rear.seq(), PersistentVector.EMPTY)
                : new PersistentQueue(meta(), count - 1, rest, rear);
    }

    @Override
    public PersistentQueue cons(@Nullable Object item) {
        return front == null
                ? new PersistentQueue(meta(), 1, Values.list(item), rear)
                : new PersistentQueue(meta(), count + 1, front, rear.cons(item));
    }

    @Override
    public IPersistentCollection empty() {
        return EMPTY.withMeta(meta());
    }

    @Override
    public PersistentQueue withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new PersistentQueue(meta, count, front, rear);
    }

    @Override
    public @Nullable ISeq seq() {
        return front == null ? null : new Seq(null, front, rear.seq());
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new SeqIterator(seq());
    }

    @Override
    public boolean equiv(@Nullable Object other) {
        return other instanceof Sequential && CollectionSupport.sameItems(iterator(), other, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sequential && CollectionSupport.sameItems(iterator(), other, false);
    }

    @Override
    public int hashCode() {
        int hash = hashCode;
        if (hash == 0) {
            hash = CollectionSupport.listHashCode(this);
            hashCode = hash;
        }
        return hash;
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = Murmur3.hashOrdered(this);
            hasheq = hash;
        }
        return hash;
    }

    @Override
    public boolean contains(@Nullable Object item) {
        for (Object candidate : this) {
            if (Util.equiv(candidate, item)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable Object[] toArray() {
        return CollectionSupport.toArray(this);
    }

    @Override
    public boolean isEmpty() {
        return count() == 0;
    }

    /** The items of a queue, oldest first. */
    public static final class Seq extends ASeq {
        private static final long serialVersionUID = 1L;

        private final ISeq front;
        private final @Nullable ISeq rear;

        private Seq(@Nullable IPersistentMap meta, ISeq front, @Nullable ISeq rear) {
            super(meta);
            this.front = front;
            this.rear = rear;
        }

        @Override
        public @Nullable Object first() {
            return front.first();
        }

        @Override
        public @Nullable ISeq next() {
            ISeq rest = front.next();
            if (rest != null) {
                return new Seq(null, rest, rear);
            }
            return rear == null ? null : new Seq(null, rear, null);
        }

        @Override
        public Seq withMeta(@Nullable IPersistentMap meta) {
            return new Seq(meta, front, rear);
        }
    }
}
