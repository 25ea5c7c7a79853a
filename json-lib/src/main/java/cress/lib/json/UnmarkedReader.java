package cress.lib.json;

import java.io.IOException;
import java.io.Reader;

/** Drops the byte-order mark that a reader which someone else opened may have left at the start of the text. */
final class UnmarkedReader extends Reader {
    private final Reader source;
    private boolean isAtStart = true;

    UnmarkedReader(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = source.read(target, offset, length);
        boolean isMarked = isAtStart && count > 0 && target[offset] == '\uFEFF';
        isAtStart = false;
        if (!isMarked) {
            return count;
        }
        System.arraycopy(target, offset + 1, target, offset, count - 1);
        return count > 1 ? count - 1 : source.read(target, offset, length);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
