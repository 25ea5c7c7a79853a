package cress.lang;

import cress.runtime.seq.Callee;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Pulls items through a transducer on demand, queueing whatever one input turns into. */
public final class TransformerIterator implements Iterator<@Nullable Object> {
    private final Queue queue = new Queue();
    private final AFn transform;
    private final Iterator<?> source;

    /** Whether each item of the source is a seq of arguments, one from each of several collections. */
    private final boolean spread;

    private boolean finished;

    private TransformerIterator(IFn xform, Iterator<?> source, boolean spread) {
        this.transform = Callee.of(xform.invoke(queue));
        this.source = source;
        this.spread = spread;
    }

    public static Iterator<@Nullable Object> create(IFn xform, Iterator<?> source) {
        return new TransformerIterator(xform, source, false);
    }

    /** Feeds the transducer one item from each source at a time, until any of them runs out. */
    public static Iterator<@Nullable Object> createMulti(IFn xform, List<? extends Iterator<?>> sources) {
        return new TransformerIterator(xform, new Abreast(sources.toArray(new Iterator<?>[0])), true);
    }

    @Override
    public boolean hasNext() {
        while (queue.isEmpty()) {
            if (finished) {
                return false;
            }
            if (!source.hasNext() || feed(source.next()) instanceof Reduced) {
                finished = true;
                transform.invoke(null);
            }
        }
        return true;
    }

    private @Nullable Object feed(@Nullable Object input) {
        return spread ? transform.applyTo(new Cons(null, (ISeq) input)) : transform.invoke(null, input);
    }

    @Override
    public @Nullable Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException("The transformed sequence has no more items");
        }
        return queue.take();
    }

    /** The reducing function at the end of the transducer. It is filled only when it is empty. */
    private static final class Queue extends AFunction {
        private static final long serialVersionUID = 1L;

        private @Nullable Object[] items = new Object[4];
        private int head;
        private int tail;

        @Override
        public @Nullable Object invoke() {
            return null;
        }

        @Override
        public @Nullable Object invoke(@Nullable Object result) {
            return result;
        }

        @Override
        public @Nullable Object invoke(@Nullable Object result, @Nullable Object item) {
            if (tail == items.length) {
                items = Arrays.copyOf(items, tail * 2);
            }
            items[tail++] = item;
            return result;
        }

        boolean isEmpty() {
            return tail == 0;
        }

        @Nullable
        Object take() {
            Object item = items[head];
            items[head++] = null;
            if (head == tail) {
                head = 0;
                tail = 0;
            }
            return item;
        }
    }

    private static final class Abreast implements Iterator<@Nullable Object> {
        private final Iterator<?>[] sources;

        Abreast(Iterator<?>[] sources) {
            this.sources = sources;
        }

        @Override
        public boolean hasNext() {
            for (Iterator<?> source : sources) {
                if (!source.hasNext()) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public @Nullable Object next() {
            @Nullable Object[] items = new Object[sources.length];
            for (int i = 0; i < items.length; i++) {
                items[i] = sources[i].next();
            }
            return ArraySeq.create(items);
        }
    }
}
