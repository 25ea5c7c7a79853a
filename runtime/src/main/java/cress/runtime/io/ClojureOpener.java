package cress.runtime.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Opens things as Clojure does: a byte-order mark is a character, and what cannot be converted is replaced. */
public final class ClojureOpener extends Opener {
    public static final ClojureOpener INSTANCE = new ClojureOpener();

    private static final int FIRST_CHUNK = 512;
    private static final int LATER_CHUNKS = 8192;

    private ClojureOpener() {}

    public static String slurp(@Nullable Object source, @Nullable Object options) throws IOException {
        try (Reader reader = INSTANCE.rawReader(source, options)) {
            StringBuilder text = new StringBuilder();
            char[] chunk = new char[FIRST_CHUNK];
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                text.append(new String(chunk, 0, count));
                chunk = count == FIRST_CHUNK && chunk.length == FIRST_CHUNK ? new char[LATER_CHUNKS] : chunk;
            }
            return text.toString();
        }
    }

    public static void spit(@Nullable Object sink, String text, @Nullable Object options) throws IOException {
        try (Writer writer = INSTANCE.writer(sink, options)) {
            writer.write(text);
        }
    }

    @Override
    public @Nullable Object locate(@Nullable Object x) throws IOException {
        if (x instanceof String text) {
            return locateText(text);
        }
        if (x instanceof URI uri) {
            return locateUrl(Locations.toUrl(uri));
        }
        return x instanceof URL url ? locateUrl(url) : x;
    }

    private static Object locateText(String text) {
        try {
            return text.indexOf(':') < 0 ? new File(text) : locateUrl(Locations.toUrl(text));
        } catch (MalformedURLException notAUrl) {
            return new File(text);
        }
    }

    @Override
    protected Reader decode(InputStream bytes, Object source, @Nullable Object options) throws IOException {
        return new InputStreamReader(bytes, encoding(options));
    }

    @Override
    protected Writer encode(OutputStream bytes, Object sink, @Nullable Object options) throws IOException {
        return new OutputStreamWriter(bytes, encoding(options));
    }

    private static String encoding(@Nullable Object options) {
        Object encoding = option(options, "encoding");
        return encoding == null ? "UTF-8" : encoding.toString();
    }
}
