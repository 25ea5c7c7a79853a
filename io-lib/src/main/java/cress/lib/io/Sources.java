package cress.lib.io;

import cress.runtime.io.Opener;
import cress.runtime.process.StandardInput;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.CloseShieldReader;
import org.jspecify.annotations.Nullable;

/** Opens any source through {@code cress.io/IOFactory}. Closing the result leaves open a source that came open. */
public final class Sources {
    private static final CressOpener OPENER = CressOpener.INSTANCE;

    private Sources() {}

    public static Reader reader(@Nullable Object source, @Nullable Object options) throws IOException {
        if (source instanceof StandardInput || !OPENER.suppliesText(source)) {
            Charset charset = Options.charset(options);
            CodingErrorAction onError = Options.onError(options);
            return new StrictReader(inputStream(source, options), charset, onError, name(source));
        }
        Reader text = source instanceof Reader open ? open : OPENER.reader(source, options);
        return Opener.isOpenAlready(source) ? CloseShieldReader.wrap(text) : text;
    }

    /** The bytes of a source; a source of text is encoded. */
    public static InputStream inputStream(@Nullable Object source, @Nullable Object options) throws IOException {
        if (isText(source)) {
            return encode(reader(source, options), options);
        }
        InputStream bytes =
                source instanceof StandardInput console ? console.bytes() : OPENER.rawInput(source, options);
        return Opener.isOpenAlready(source) ? CloseShieldInputStream.wrap(bytes) : bytes;
    }

    public static InputStream encode(Reader text, @Nullable Object options) throws IOException {
        return new EncodedText(text, Options.charset(options));
    }

    /** Whether the source has characters but no bytes of its own. */
    public static boolean isText(@Nullable Object source) {
        return !(source instanceof StandardInput) && OPENER.suppliesText(source) && !OPENER.hasOwnInput(source);
    }

    /** What to call a source or sink in a message, if it has a name. */
    public static @Nullable String name(@Nullable Object x) {
        boolean isName = x instanceof String || x instanceof File || x instanceof Path;
        return isName || x instanceof URL || x instanceof URI ? String.valueOf(x) : null;
    }

    public static String readText(@Nullable Object source, @Nullable Object options) throws IOException {
        try (Reader reader = reader(source, options)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    public static byte[] readBytes(@Nullable Object source) throws IOException {
        // FileInputStream's own readAllBytes asks for the file's position, which fails on a pipe.
        try (InputStream bytes = new BufferedInputStream(inputStream(source, null))) {
            return bytes.readAllBytes();
        }
    }
}
