package cress.runtime.io;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.Var;
import cress.runtime.arithmetic.Comparisons;
import cress.runtime.base.Describe;
import cress.runtime.base.TextLimit;
import cress.runtime.numbers.Casts;
import cress.runtime.numbers.Tower;
import cress.runtime.values.Values;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.CharArrayReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.Socket;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens sources and sinks for one of the two {@code IOFactory} protocols, that of {@code clojure.java.io} and that of
 * {@code cress.io}. They know the same types and honour each other's extensions, but differ over text.
 *
 * <p>A protocol is consulted only once its namespace has registered it: until then nothing can have extended it, so
 * opening a file loads no namespace.
 */
public abstract class Opener {
    private static final String READER = "make-reader";
    private static final String WRITER = "make-writer";
    private static final String INPUT_STREAM = "make-input-stream";
    private static final String OUTPUT_STREAM = "make-output-stream";

    private static volatile Opener[] registered = {};

    private volatile @Nullable Extensions extensions;

    /** Called by the namespace that defines the protocol, with the implementations that it supplies itself. */
    public final void register(Var protocol, IPersistentMap bundled) {
        synchronized (Opener.class) {
            if (extensions == null) {
                Opener[] more = Arrays.copyOf(registered, registered.length + 1);
                more[registered.length] = this;
                registered = more;
            }
            extensions = new Extensions(protocol, bundled);
        }
    }

    /** The File, Path or URL that {@code x} names, or {@code x} itself if it names none. */
    public abstract @Nullable Object locate(@Nullable Object x) throws IOException;

    protected abstract Reader decode(InputStream bytes, Object source, @Nullable Object options) throws IOException;

    protected abstract Writer encode(OutputStream bytes, Object sink, @Nullable Object options) throws IOException;

    protected InputStream download(URL url) throws IOException {
        return Gate.connect(url).getInputStream();
    }

    protected OutputStream create(Object file, @Nullable Object options) throws IOException {
        boolean append = Values.booleanCast(option(options, "append"));
        return file instanceof File local ? Gate.openOutput(local, append) : Gate.openOutput((Path) file, append);
    }

    protected int bufferSize(@Nullable Object options) {
        return 8192;
    }

    public final Reader reader(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn own = own(READER, x);
        return own == null ? defaultReader(x, options) : (Reader) call(own, x, options);
    }

    public final Writer writer(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn own = own(WRITER, x);
        return own == null ? defaultWriter(x, options) : (Writer) call(own, x, options);
    }

    public final InputStream inputStream(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn own = own(INPUT_STREAM, x);
        return own == null ? defaultInputStream(x, options) : (InputStream) call(own, x, options);
    }

    public final OutputStream outputStream(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn own = own(OUTPUT_STREAM, x);
        return own == null ? defaultOutputStream(x, options) : (OutputStream) call(own, x, options);
    }

    public final Reader defaultReader(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn other = own(INPUT_STREAM, x) == null ? other(READER, x) : null;
        if (other != null) {
            return (Reader) call(other, x, options);
        }
        int size = bufferSize(options);
        Reader text = openText(x, options);
        return text instanceof BufferedReader ? text : new BufferedReader(text, size);
    }

    /** As {@link #reader}, but it may add no buffer, which for a short text costs more than the reading. */
    final Reader rawReader(@Nullable Object x, @Nullable Object options) throws IOException {
        return isExtended(READER, x) ? reader(x, options) : openText(x, options);
    }

    private Reader openText(@Nullable Object x, @Nullable Object options) throws IOException {
        if (x instanceof Reader reader) {
            return reader;
        }
        if (x instanceof char[] chars) {
            return openChars(chars, options);
        }
        InputStream bytes = rawInput(x, options);
        try {
            return decode(bytes, Objects.requireNonNull(x), options);
        } catch (IOException | RuntimeException failure) {
            closeIfOpened(bytes, x);
            throw failure;
        }
    }

    public final Writer defaultWriter(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn other = own(OUTPUT_STREAM, x) == null ? other(WRITER, x) : null;
        if (other != null) {
            return (Writer) call(other, x, options);
        }
        int size = bufferSize(options);
        Writer text;
        if (x instanceof Writer writer) {
            text = writer;
        } else {
            // Opening empties a file, so bad options must fail first.
            if (options != null) {
                encode(OutputStream.nullOutputStream(), this, options);
            }
            text = encode(rawOutput(x, options), Objects.requireNonNull(x), options);
        }
        return text instanceof BufferedWriter ? text : new BufferedWriter(text, size);
    }

    public final InputStream defaultInputStream(@Nullable Object x, @Nullable Object options) throws IOException {
        int size = bufferSize(options);
        InputStream bytes = openInput(x, options);
        return bytes instanceof BufferedInputStream ? bytes : new BufferedInputStream(bytes, size);
    }

    public final OutputStream defaultOutputStream(@Nullable Object x, @Nullable Object options) throws IOException {
        int size = bufferSize(options);
        OutputStream bytes = openOutput(x, options);
        return bytes instanceof BufferedOutputStream ? bytes : new BufferedOutputStream(bytes, size);
    }

    /** As {@link #inputStream}, with no buffer added. */
    public final InputStream rawInput(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn own = own(INPUT_STREAM, x);
        return own == null ? openInput(x, options) : (InputStream) call(own, x, options);
    }

    /** As {@link #outputStream}, with no buffer added. */
    public final OutputStream rawOutput(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn own = own(OUTPUT_STREAM, x);
        return own == null ? openOutput(x, options) : (OutputStream) call(own, x, options);
    }

    /** Whether the characters of {@code x} come from somewhere other than decoding its bytes here. */
    public final boolean suppliesText(@Nullable Object x) {
        return x instanceof Reader || x instanceof char[] || isExtended(READER, x);
    }

    public final boolean acceptsText(@Nullable Object x) {
        return x instanceof Writer || isExtended(WRITER, x);
    }

    public final boolean hasOwnInput(@Nullable Object x) {
        return isExtended(INPUT_STREAM, x);
    }

    public final boolean hasOwnOutput(@Nullable Object x) {
        return isExtended(OUTPUT_STREAM, x);
    }

    /** Whether {@code x} was open before it got here, so that closing it is its owner's business. */
    public static boolean isOpenAlready(@Nullable Object x) {
        return x instanceof Closeable;
    }

    public static @Nullable Object option(@Nullable Object options, String name) {
        return options == null ? null : Values.get(options, Keyword.intern(name));
    }

    /** Returns the {@link TextLimit} that the options set, or else the default. */
    public static int maxLength(@Nullable Object options) {
        Object value = option(options, TextLimit.OPTION);
        if (value == null) {
            return TextLimit.DEFAULT;
        }
        if (!Tower.isFixedInteger(value) || !Comparisons.isPos(value)) {
            throw new IllegalArgumentException(
                    ":" + TextLimit.OPTION + " must be an integer of 1 or more, but is " + Describe.printed(value));
        }
        return (int) Math.min(((Number) value).longValue(), TextLimit.HIGHEST);
    }

    private InputStream openInput(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn other = other(INPUT_STREAM, x);
        if (other != null) {
            return (InputStream) call(other, x, options);
        }
        Object source = locate(x);
        if (source instanceof File file) {
            return Gate.openInput(file);
        } else if (source instanceof Path path) {
            return Gate.openInput(path);
        } else if (source instanceof URL url) {
            return download(url);
        } else if (source instanceof InputStream stream) {
            return stream;
        } else if (source instanceof byte[] bytes) {
            return new ByteArrayInputStream(bytes);
        } else if (source instanceof Duplex duplex) {
            return duplex.asInputStream();
        } else if (source instanceof Socket socket) {
            return Gate.network(socket).getInputStream();
        } else if (source instanceof ReadableByteChannel channel) {
            return Channels.newInputStream(channel);
        }
        throw unsupported("read bytes from", x);
    }

    private OutputStream openOutput(@Nullable Object x, @Nullable Object options) throws IOException {
        IFn other = other(OUTPUT_STREAM, x);
        if (other != null) {
            return (OutputStream) call(other, x, options);
        }
        Object sink = locate(x);
        if (sink instanceof File || sink instanceof Path) {
            return create(sink, options);
        } else if (sink instanceof URL url) {
            throw new IllegalArgumentException("Cannot write to " + url + ": only a file URL can be written");
        } else if (sink instanceof OutputStream stream) {
            return stream;
        } else if (sink instanceof Duplex duplex) {
            return duplex.asOutputStream();
        } else if (sink instanceof Socket socket) {
            return Gate.network(socket).getOutputStream();
        } else if (sink instanceof WritableByteChannel channel) {
            return Channels.newOutputStream(channel);
        }
        throw unsupported("write bytes to", x);
    }

    /** The File that a file URL names; any other URL as it is. */
    protected static Object locateUrl(URL url) {
        return Locations.isFile(url) ? Locations.toFile(url) : url;
    }

    private static Reader openChars(char[] chars, @Nullable Object options) {
        Object offset = option(options, "offset");
        Object length = option(options, "length");
        int start = offset == null ? 0 : Casts.intCast(offset);
        return new CharArrayReader(chars, start, length == null ? chars.length - start : Casts.intCast(length));
    }

    private static void closeIfOpened(Closeable stream, @Nullable Object x) throws IOException {
        if (!isOpenAlready(x)) {
            stream.close();
        }
    }

    private boolean isExtended(String method, @Nullable Object x) {
        return own(method, x) != null || other(method, x) != null;
    }

    private @Nullable IFn own(String method, @Nullable Object x) {
        Extensions known = extensions;
        return known == null ? null : known.find(method, x);
    }

    private @Nullable IFn other(String method, @Nullable Object x) {
        for (Opener opener : registered) {
            if (opener != this) {
                return opener.own(method, x);
            }
        }
        return null;
    }

    private static Object call(IFn method, @Nullable Object x, @Nullable Object options) {
        return Objects.requireNonNull(method.invoke(x, options), "An IOFactory method returned nil");
    }

    private static IllegalArgumentException unsupported(String action, @Nullable Object x) {
        return new IllegalArgumentException(
                "Cannot " + action + (x == null ? " nil" : " a " + x.getClass().getTypeName()));
    }
}
