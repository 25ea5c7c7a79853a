package cress.compiler.reader;

import cress.lang.LineNumberingPushbackReader;
import cress.lang.Util;
import java.io.IOException;
import java.io.PushbackReader;
import org.jspecify.annotations.Nullable;

/** Reads a stream, and never past the end of the form, since its owner may go on reading. */
final class StreamInput extends Input {
    private final PushbackReader stream;
    private final @Nullable LineNumberingPushbackReader numbered;

    StreamInput(PushbackReader stream) {
        this.stream = stream;
        this.numbered = stream instanceof LineNumberingPushbackReader counting ? counting : null;
    }

    @Override
    int next() {
        try {
            return stream.read();
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    @Override
    void back(int c) {
        if (c == -1) {
            return;
        }
        try {
            stream.unread(c);
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    @Override
    long position() {
        return numbered == null ? Position.UNKNOWN : Position.of(numbered.getLineNumber(), numbered.getColumnNumber());
    }
}
