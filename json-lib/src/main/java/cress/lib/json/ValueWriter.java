package cress.lib.json;

import com.fasterxml.jackson.core.JsonGenerator;
import cress.lang.AFn;
import cress.lang.BigInt;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.IReduceInit;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Util;
import cress.lib.records.OptionValues;
import cress.runtime.seq.Reduce;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a value, and all that is in it, to a generator. */
final class ValueWriter {
    private final JsonGenerator out;
    private final WriteOptions options;
    private final Encoders encoders;
    private final AFn itemWriter = new ItemWriter();
    private int depth;

    ValueWriter(JsonGenerator out, WriteOptions options, Encoders encoders) {
        this.out = out;
        this.options = options;
        this.encoders = encoders;
    }

    void write(@Nullable Object value) throws IOException {
        if (!encoders.isExtended() && writeCommon(value)) {
            return;
        }
        if (encoders.covers(value)) {
            writeEncoded(value);
        } else {
            writeBuiltIn(Util.ret1(value, value = null));
        }
    }

    /** Writes a value of one of the final classes that most data is made of, and returns whether it was one. */
    private boolean writeCommon(@Nullable Object value) throws IOException {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Long number) {
            out.writeNumber(number.longValue());
        } else if (value instanceof Double number) {
            requireFinite(number);
            out.writeNumber(number.doubleValue());
        } else if (value instanceof PersistentArrayMap map) {
            writeObject(map);
        } else if (value instanceof PersistentVector vector) {
            writeArray(vector);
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
    private void writeEncoded(@Nullable Object value) throws IOException {
        Set<@Nullable Class<?>> applied = new HashSet<>();
        Object encoded = value;
        do {
            applied.add(Util.classOf(encoded));
            encoded = encoders.encode(encoded, options.given());
        } while (encoders.covers(encoded) && !applied.contains(Util.classOf(encoded)));
        if (!writeCommon(encoded) && !writeScalar(encoded)) {
            writeCollection(encoded);
        }
    }

    private void writeBuiltIn(@Nullable Object value) throws IOException {
        if (writeCommon(value) || writeScalar(value)) {
            return;
        }
        if (encoders.hasFallback() && !(value instanceof Map) && !isArray(value)) {
            writeEncoded(value);
        } else {
            writeCollection(Util.ret1(value, value = null));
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

    private void writeCollection(@Nullable Object value) throws IOException {
        if (value instanceof Map || value instanceof IPersistentMap) {
            writeObject(value);
        } else if (isArray(value)) {
            writeArray(Util.ret1(value, value = null));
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

    private void writeArray(@Nullable Object items) throws IOException {
        descend();
        out.writeStartArray();
        if (items instanceof PersistentVector vector) {
            for (int i = 0; i < vector.count(); i++) {
                write(vector.nth(i));
            }
        } else {
            Reduce.reduce(itemWriter, null, Util.ret1(items, items = null));
        }
        out.writeEndArray();
        depth--;
    }

    private void writeObject(Object map) throws IOException {
        descend();
        out.writeStartObject();
        MemberWriter members = new MemberWriter(map);
        if (map instanceof PersistentArrayMap small) {
            small.kvreduce(members, null);
        } else {
            Reduce.builtInKv(members, null, map);
        }
        out.writeEndObject();
        depth--;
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

    private final class MemberWriter extends AFn {
        private final MemberNames names;

        MemberWriter(Object map) {
            this.names = new MemberNames(map, options.keyFn());
        }

        @Override
        public @Nullable Object invoke(@Nullable Object unused, @Nullable Object key, @Nullable Object value) {
            try {
                out.writeFieldName(names.next(key));
                write(value);
                return null;
            } catch (IOException failure) {
                throw Util.sneakyThrow(failure);
            }
        }
    }
}
