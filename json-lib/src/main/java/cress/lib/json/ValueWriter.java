package cress.lib.json;

import com.fasterxml.jackson.core.JsonGenerator;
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
import cress.lib.records.OptionValues;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value, and all that is in it, to a generator. The collections that are open are kept on a stack of our own,
 * so that the thread's stack does not limit their depth.
 */
final class ValueWriter {
    private final JsonGenerator out;
    private final WriteOptions options;
    private final Encoders encoders;
    private @Nullable Open innermost;
    private int depth;

    /** An array or object that has been started. Only an object has {@code names}, and its members are map entries. */
    private record Open(
            Iterator<?> members,
            @Nullable MemberNames names,
            @Nullable Open outer) {}

    ValueWriter(JsonGenerator out, WriteOptions options, Encoders encoders) {
        this.out = out;
        this.options = options;
        this.encoders = encoders;
    }

    void write(@Nullable Object value) throws IOException {
        Open outside = innermost;
        start(Util.ret1(value, value = null));
        for (Open open = innermost; open != null && open != outside; open = innermost) {
            advance(open);
        }
    }

    private void advance(Open open) throws IOException {
        if (!open.members.hasNext()) {
            finish(open);
        } else if (open.names == null) {
            start(open.members.next());
        } else {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(open.members.next());
            out.writeFieldName(open.names.next(entry.getKey()));
            start(entry.getValue());
        }
    }

    private void finish(Open open) throws IOException {
        if (open.names == null) {
            out.writeEndArray();
        } else {
            out.writeEndObject();
        }
        innermost = open.outer;
        depth--;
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
            out.writeString(text);
        } else if (value instanceof Long number) {
            out.writeNumber(number.longValue());
        } else if (value instanceof Double number) {
            requireFinite(number);
            out.writeNumber(number.doubleValue());
        } else if (value instanceof PersistentArrayMap map) {
            startObject(map);
        } else if (value instanceof PersistentVector vector) {
            startArray(vector);
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else if (value == null) {
            out.writeNull();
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
            out.writeNumber(number.floatValue());
        } else if (value instanceof Integer
                || value instanceof Short
                || value instanceof Byte
                || value instanceof BigInt
                || value instanceof BigInteger) {
            out.writeNumber(value.toString());
        } else {
            String text = value instanceof Map || value instanceof Sequential ? null : TextForms.of(value);
            if (text == null) {
                return false;
            }
            out.writeString(text);
        }
        return true;
    }

    private void startCollection(@Nullable Object value) throws IOException {
        if (value instanceof Map || value instanceof IPersistentMap) {
            startObject(value);
        } else if (isArray(value)) {
            startArray(value);
        } else {
            throw error("JSON has no form for " + OptionValues.describe(value)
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
        out.writeStartArray();
        if (items instanceof PersistentVector vector) {
            innermost = new Open(vector.iterator(), null, innermost);
        } else if (items instanceof IReduceInit reducible && !(items instanceof ISeq)) {
            // Reducing is all that some sources allow, and it closes a file even if the write fails.
            reducible.reduce(new ItemWriter(), null);
            out.writeEndArray();
            depth--;
        } else {
            innermost = new Open(RT.iter(items), null, innermost);
        }
    }

    private void startObject(Object map) throws IOException {
        descend();
        out.writeStartObject();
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
        String container = out.getOutputContext().pathAsPointer().toString();
        if (out.getOutputContext().inArray()) {
            // The generator's own index is that of the item before the one being written.
            int written = out.getOutputContext().getEntryCount();
            container = (written == 0 ? container : container.substring(0, container.lastIndexOf('/'))) + "/" + written;
        }
        return new IllegalArgumentException(container.isEmpty() ? problem : "At " + container + ": " + problem);
    }

    private final class ItemWriter extends AFn {
        @Override
        public @Nullable Object invoke(@Nullable Object unused, @Nullable Object item) {
            try {
                write(item);
                return null;
            } catch (IOException failure) {
                throw Util.sneakyThrow(failure);
            }
        }
    }
}
