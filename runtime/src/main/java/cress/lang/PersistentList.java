package cress.lang;

import cress.runtime.serial.SerialFields;
import cress.runtime.values.Seqs;
import cress.runtime.values.Values;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A singly linked list that knows its length. */
public final class PersistentList extends ASeq implements IPersistentList, IReduce, Counted {
    private static final long serialVersionUID = 1L;

    public static final EmptyList EMPTY = new EmptyList(null);

    /** The function that makes a list of its arguments. */
    public static final IFn creator = new Creator();

    private final @Nullable Object first;
    private final @Nullable PersistentList rest;
    private final int count;
    private transient int hasheq;
    private transient int hashCode;

    public PersistentList(@Nullable Object first) {
        this(null, first, null, 1);
    }

    private PersistentList(
            @Nullable IPersistentMap meta, @Nullable Object first, @Nullable PersistentList rest, int count) {
        super(meta);
        this.first = first;
        this.rest = rest;
        this.count = count;
    }

    public static IPersistentList create(List<? extends @Nullable Object> items) {
        return ofArray(items.toArray());
    }

    static IPersistentList ofArray(@Nullable Object[] items) {
        PersistentList list = null;
        for (int i = items.length - 1; i >= 0; i--) {
            list = new PersistentList(null, items[i], list, items.length - i);
        }
        return list == null ? EMPTY : list;
    }

    @Override
    public @Nullable Object first() {
        return first;
    }

    @Override
    public @Nullable ISeq next() {
        return rest;
    }

    @Override
    public ISeq more() {
        return rest == null ? EMPTY : rest;
    }

    @Override
    public @Nullable Object peek() {
        return first;
    }

    @Override
    public IPersistentList pop() {
        return rest == null ? EMPTY.withMeta(meta()) : rest;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public PersistentList cons(@Nullable Object item) {
        return new PersistentList(meta(), item, this, count + 1);
    }

    @Override
    public IPersistentCollection empty() {
        return EMPTY.withMeta(meta());
    }

    @Override
    public PersistentList withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new PersistentList(meta, first, rest, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        int hash = hashCode;
        if (hash == 0) {
            hash = super.hashCode();
            hashCode = hash;
        }
        return hash;
    }

    @Override
    public int hasheq() {
        int hash = hasheq;
        if (hash == 0) {
            hash = super.hasheq();
            hasheq = hash;
        }
        return hash;
    }

    @Override
    public @Nullable Object reduce(IFn f) {
        return rest == null ? first : rest.reduce(f, first);
    }

    @Override
    public @Nullable Object reduce(IFn f, @Nullable Object init) {
        Object result = init;
        for (PersistentList list = this; list != null; list = list.rest) {
            result = f.invoke(result, list.first);
            if (result instanceof Reduced reduced) {
                return reduced.deref();
            }
        }
        return result;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        @Nullable Object[] others = rest == null ? Values.EMPTY_ARRAY : rest.toArray();
        SerialFields.write(
                out, this, PersistentList.class, "rest", SerialForm.of(SerialForm.Kind.LIST, others, others.length));
    }

    /** The list of no items, {@code ()}. */
    public static final class EmptyList extends AbstractSeq implements IPersistentList, Counted {
        private static final long serialVersionUID = 1L;

        private EmptyList(@Nullable IPersistentMap meta) {
            super(meta);
        }

        @Override
        public @Nullable ISeq seq() {
            return null;
        }

        @Override
        public @Nullable Object first() {
            return null;
        }

        @Override
        public @Nullable ISeq next() {
            return null;
        }

        @Override
        public ISeq more() {
            return this;
        }

        @Override
        public PersistentList cons(@Nullable Object item) {
            return new PersistentList(meta(), item, null, 1);
        }

        @Override
        public IPersistentCollection empty() {
            return this;
        }

        @Override
        public int count() {
            return 0;
        }

        @Override
        public boolean equiv(@Nullable Object other) {
            return equals(other);
        }

        @Override
        public @Nullable Object peek() {
            return null;
        }

        @Override
        public IPersistentList pop() {
            throw new IllegalStateException("Can't pop empty list");
        }

        @Override
        public EmptyList withMeta(@Nullable IPersistentMap meta) {
            return meta == meta() ? this : new EmptyList(meta);
        }

        @Override
        public String toString() {
            return "()";
        }
    }

    private static final class Creator extends AFunction {
        private static final long serialVersionUID = 1L;

        @Override
        protected Object invokeUnmatched(@Nullable Object[] args) {
            return ofArray(args);
        }

        @Override
        public Object applyTo(@Nullable ISeq args) {
            return ofArray(Seqs.toArray(args));
        }

        @Override
        public String fnName() {
            return "clojure.core/list";
        }
    }
}
