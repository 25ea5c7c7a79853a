package cress.lib.json;

import com.fasterxml.jackson.core.JsonGenerator;
import cress.lang.IPersistentMap;
import cress.lang.Util;
import cress.lib.io.Options;
import cress.lib.io.Sink;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The writing functions of {@code cress.json}. Each takes its options as keyword arguments. */
public final class JsonWriting {
    private JsonWriting() {}

    public static String writeString(@Nullable Object value, @Nullable Object arguments, Encoders encoders)
            throws IOException {
        IPersistentMap options = Options.parse(
                arguments,
                "json/write-str",
                "key-fn",
                "escape-non-ascii",
                "indent",
                "item-sep",
                "key-sep",
                "max-depth");
        StringWriter text = new StringWriter();
        writeTo(text, value, WriteOptions.of(options), encoders);
        return text.toString();
    }

    public static void write(
            @Nullable Object value, @Nullable Object target, @Nullable Object arguments, Encoders encoders)
            throws IOException {
        IPersistentMap options = Options.parse(
                arguments,
                "json/write",
                "key-fn",
                "escape-non-ascii",
                "indent",
                "item-sep",
                "key-sep",
                "max-depth",
                "append",
                "encoding");
        WriteOptions checked = WriteOptions.of(options);
        try (Sink sink = Sink.open(target, options)) {
            writeTo(sink.writer(), Util.ret1(value, value = null), checked, encoders);
            sink.commit();
        }
    }

    /** The generator is closed only on success, so that what it still buffers of a failed value is not written. */
    private static void writeTo(Writer out, @Nullable Object value, WriteOptions options, Encoders encoders)
            throws IOException {
        JsonGenerator generator = Jackson.generator(out, options);
        new ValueWriter(generator, options, encoders).write(Util.ret1(value, value = null));
        generator.close();
    }
}
