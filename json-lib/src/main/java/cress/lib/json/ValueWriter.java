package cress.lib.json;

import cress.lang.AFn;
import cress.lang.BigInt;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.IReduceInit;
import cress.lang.ISeq;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Util;
import cress.lib.io.Arguments;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value, and all that is in it, as text. The collections that are open are kept on a stack of our own,
 * so that the thread's stack does not limit their depth.
 */
final class ValueWriter {
    private final JsonText out;
    private final WriteOptions options;
    private final Encoders encoders;
    private @Nullable Open innermost;
    private int depth;

    /** An array or object that has been started. Only an object has {@code names}, and its members are map entries. */
    private static final class Open {
        final Iterator<?> members;
        final @Nullable MemberNames names;
        final @Nullable Open outer;

        /** How many members have been started, and the name of the last. */
        long count;

        String name = "";

        Open(Iterator<?> members, @Nullable MemberNames names, @Nullable Open outer) {
            this.members = members;
            this.names = names;
            this.outer = outer;
        }
    }

    ValueWriter(JsonText out, WriteOptions options, Encoders encoders) {
        this.out = out;
        this.options = options;
        this.encoders = encoders;
    }

    void write(@Nullable Object value) throws IOException {
        Open outside = innermost;
        start(Util.ret1(value, value = null));
        for (Open open = innermost; open != null && open != outside; open = innermost) {
            if (open.names == null) {
                advanceArray(open);
            } else {
                advanceObject(open, open.names);
            }
        }
    }

    /** Writes items until one opens a collection, or the array ends. */
    private void advanceArray(Open open) throws IOException {
        while (open.members.hasNext()) {
            out.beforeMember(open.count++ == 0, depth);
            start(open.members.next());
            if (innermost != open) {
                return;
            }
        }
        finish(open, ']');
    }

    private void advanceObject(Open open, MemberNames names) throws IOException {
        while (open.members.hasNext()) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(open.members.next());
            open.name = names.next(entry.getKey());
            out.beforeMember(open.count++ == 0, depth);
            out.name(open.name);
            start(entry.getValue());
            if (innermost != open) {
                return;
            }
        }
        finish(open, '}');
    }

    private void finish(Open open, char bracket) throws IOException {
        innermost = open.outer;
        out.close(bracket, open.count == 0, --depth);
    }

    /** Writes a scalar whole, or opens a collection. */
    private void start(@Nullable Object value) throws IOException {
        if (!encoders.isExtended() && startCommon(value)) {
            return;
        }
        if (encoders.covers(value)) {
            startEncoded(value);
        } else {
            startBuiltIn(value);
        }
    }

    /** Starts a value of one of the final classes that most data is made of, and returns whether it was one. */
    private boolean startCommon(@Nullable Object value) throws IOException {
        if (value instanceof String text) {
            out.string(text);
        } else if (value instanceof Long number) {
            out.number(number.longValue());
        } else if (value instanceof Double number) {
            requireFinite(number);
            out.number(number.doubleValue());
        } else if (value instanceof PersistentArrayMap map) {
            startObject(map);
        } else if (value instanceof PersistentVector vector) {
            startArray(vector);
        } else if (value instanceof Boolean truth) {
            out.literal(truth.toString());
        } else if (value == null) {
            out.literal("null");
        } else {
            return false;
        }
        return true;
    }

    /** An extension may return its own type, as one that rounds doubles does; that result is not given to it again. */
    private void startEncoded(@Nullable Object value) throws IOException {
        Set<@Nullable Class<?>> applied = new HashSet<>();
        Object encoded = value;
        do {
            applied.add(Util.classOf(encoded));
            encoded = encoders.encode(encoded, options.given());
        } while (encoders.covers(encoded) && !applied.contains(Util.classOf(encoded)));
        if (!startCommon(encoded) && !writeScalar(encoded)) {
            startCollection(encoded);
        }
    }

    private void startBuiltIn(@Nullable Object value) throws IOException {
        if (startCommon(value) || writeScalar(value)) {
            return;
        }
        if (encoders.hasFallback() && !(value instanceof Map) && !isArray(value)) {
            startEncoded(value);
        } else {
            startCollection(value);
        }
    }

    /** Returns whether the value was one. */
    private boolean writeScalar(@Nullable Object value) throws IOException {
        if (value instanceof Float number) {
            requireFinite(number);
            out.number(number.floatValue());
        } else if (value instanceof Integer
                || value instanceof Short
                || value instanceof Byte
                || value instanceof BigInt
                || value instanceof BigInteger) {
            out.literal(value.toString());
        } else {
            String text = value instanceof Map || value instanceof Sequential ? null : TextForms.of(value);
            if (text == null) {
                return false;
            }
            out.string(text);
        }
        return true;
    }

    private void startCollection(@Nullable Object value) throws IOException {
        if (value instanceof Map || value instanceof IPersistentMap) {
            startObject(value);
        } else if (isArray(value)) {
            startArray(value);
        } else {
            throw error("JSON has no form for " + Arguments.describe(value)
                    + "; extend json/JSONEncodeable to give it one");
        }
    }

    private static boolean isArray(@Nullable Object value) {
        return value instanceof Sequential
                || value instanceof Collection
                || value instanceof IPersistentCollection
                || value instanceof IReduceInit
                || (value != null && value.getClass().isArray());
    }

    private void requireFinite(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            throw error("JSON has no form for " + RT.printString(number));
        }
    }

    private void startArray(@Nullable Object items) throws IOException {
        descend();
        out.open('[');
        if (items instanceof PersistentVector vector) {
            innermost = new Open(vector.iterator(), null, innermost);
        } else if (items instanceof IReduceInit reducible && !(items instanceof ISeq)) {
            // Reducing is all that some sources allow, and it closes a file even if the write fails.
            Open array = new Open(Collections.emptyIterator(), null, innermost);
            innermost = array;
            reducible.reduce(new ItemWriter(array), null);
            finish(array, ']');
        } else {
            innermost = new Open(RT.iter(items), null, innermost);
        }
    }

    private void startObject(Object map) throws IOException {
        descend();
        out.open('{');
        Iterator<?> entries = map instanceof PersistentArrayMap small ? small.iterator() : RT.iter(map);
        innermost = new Open(entries, new MemberNames(map, options.keyFn()), innermost);
    }

    private void descend() {
        if (++depth > options.maxDepth()) {
            throw new IllegalArgumentException("The value is nested more than " + options.maxDepth()
                    + " levels deep, or contains itself; :max-depth raises the limit");
        }
    }

    /** The place is a JSON Pointer, such as /orders/3. */
    private IllegalArgumentException error(String problem) {
        StringBuilder place = new StringBuilder();
        for (Open open = innermost; open != null; open = open.outer) {
            String escaped = open.name.replace("~", "~0").replace("/", "~1");
            place.insert(0, "/" + (open.names == null ? String.valueOf(open.count - 1) : escaped));
        }
        return new IllegalArgumentException(place.isEmpty() ? problem : "At " + place + ": " + problem);
    }

    private final class ItemWriter extends AFn {
        private final Open array;

        ItemWriter(Open array) {
            this.array = array;
        }

        @Override
        public @Nullable Object invoke(@Nullable Object unused, @Nullable Object item) {
            try {
                out.beforeMember(array.count++ == 0, depth);
                write(item);
                return null;
            } catch (IOException failure) {
                throw Util.sneakyThrow(failure);
            }
        }
    }
}
