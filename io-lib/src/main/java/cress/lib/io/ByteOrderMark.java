package cress.lib.io;

import cress.runtime.base.InputBuffer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Recognises the mark that may open Unicode text. */
public final class ByteOrderMark {
    private ByteOrderMark() {}

    /**
     * Consumes a mark, if there is one, and returns the encoding it stands for, else {@code fallback}. Waits for a
     * further byte only while those so far could begin a mark, so that a short message on a socket is not held up.
     */
    public static Charset consume(InputBuffer input, Charset fallback) throws IOException {
        if (skip(input, 0xef, 0xbb, 0xbf)) {
            return StandardCharsets.UTF_8;
        }
        if (skip(input, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        if (skip(input, 0xff, 0xfe)) {
            boolean isWide = !fallback.name().startsWith("UTF-16") && skip(input, 0, 0);
            return isWide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return skip(input, 0, 0, 0xfe, 0xff) ? Charset.forName("UTF-32BE") : fallback;
    }

    private static boolean skip(InputBuffer input, int... mark) throws IOException {
        for (int i = 0; i < mark.length; i++) {
            if (!input.require(i + 1) || input.window().get(input.window().position() + i) != (byte) mark[i]) {
                return false;
            }
        }
        input.window().position(input.window().position() + mark.length);
        return true;
    }
}
