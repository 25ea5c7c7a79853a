package cress.lib.io;

import cress.lang.ExceptionInfo;
import cress.runtime.base.TextLimit;
import cress.runtime.io.BadContent;
import cress.runtime.io.LongText;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text into lines as a BufferedReader does, but refuses one that is too long. */
public final class TextLines {
    private static final int BUFFER_SIZE = 8192;

    private final Reader text;
    private final @Nullable String name;
    private final int maxLength;
    private final char[] buffer = new char[BUFFER_SIZE];
    private int position;
    private int limit;
    private long lineNumber;
    private boolean followsCarriageReturn;

    TextLines(Reader text, @Nullable String name, int maxLength) {
        this.text = text;
        this.name = name;
        this.maxLength = maxLength;
    }

    public static ExceptionInfo tooLong(@Nullable String name, long line, int maxLength) {
        return BadContent.at(name, line, 1, "the line " + TextLimit.exceeded(maxLength), null);
    }

    /** Returns the next line without its ending, or null at the end of the text. */
    @Nullable
    String next() throws IOException {
        if (followsCarriageReturn && hasMore() && buffer[position] == '\n') {
            position++;
        }
        followsCarriageReturn = false;
        lineNumber++;
        LongText line = new LongText();
        while (hasMore()) {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (line.append(buffer, start, position).length() > maxLength) {
                throw tooLong(name, lineNumber, maxLength);
            }
            if (position < limit) {
                followsCarriageReturn = buffer[position++] == '\r';
                return line.toString();
            }
        }
        return line.length() == 0 ? null : line.toString();
    }

    private boolean hasMore() throws IOException {
        while (position == limit) {
            position = 0;
            limit = text.read(buffer);
        }
        return limit > 0;
    }
}
