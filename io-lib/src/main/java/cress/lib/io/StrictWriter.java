package cress.lib.io;

import cress.lang.ExceptionInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Encodes text, refusing a character that the encoding lacks, and writes each LF as the chosen line ending. */
final class StrictWriter extends Writer {
    private final Writer encoder;
    private final Charset charset;
    private final boolean isStrict;
    private final String newline;
    private final @Nullable String name;
    private char previous;

    StrictWriter(OutputStream bytes, Charset charset, @Nullable Object options, @Nullable String name) {
        CodingErrorAction onError = Options.onError(options);
        this.charset = charset;
        this.encoder = new OutputStreamWriter(
                bytes, charset.newEncoder().onMalformedInput(onError).onUnmappableCharacter(onError));
        this.isStrict = onError == CodingErrorAction.REPORT;
        this.newline = Options.newline(options);
        this.name = name;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        if (length == 0) {
            return;
        }
        try {
            if (newline.equals("\n")) {
                encoder.write(text, offset, length);
            } else {
                writeWithNewlines(text, offset, offset + length);
            }
        } catch (CharacterCodingException refused) {
            throw unencodable(new String(text, offset, length));
        }
        previous = text[offset + length - 1];
    }

    private void writeWithNewlines(char[] text, int start, int end) throws IOException {
        int written = start;
        for (int i = start; i < end; i++) {
            if (text[i] == '\n' && (i == start ? previous : text[i - 1]) != '\r') {
                encoder.write(text, written, i - written);
                encoder.write(newline);
                written = i + 1;
            }
        }
        encoder.write(text, written, end - written);
    }

    /** Flushes, and refuses text that ends in the middle of a character, which the encoder would drop. */
    void finish() throws IOException {
        if (isStrict && Character.isHighSurrogate(previous)) {
            throw unencodable("");
        }
        flush();
    }

    private ExceptionInfo unencodable(String text) {
        String candidates = Character.isHighSurrogate(previous) ? previous + text : text;
        return Utf8.unencodable(candidates, charset, name);
    }

    @Override
    public void flush() throws IOException {
        encoder.flush();
    }

    @Override
    public void close() throws IOException {
        try (encoder) {
            if (isStrict && Character.isHighSurrogate(previous)) {
                encoder.flush();
                throw unencodable("");
            }
        }
    }
}
