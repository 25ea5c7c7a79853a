package cress.lib.pprint;

import cress.runtime.environment.CoreVars;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A writer that also takes logical blocks, conditional newlines and indentation, and keeps within a right margin. */
public final class PrettyWriter extends Writer {
    private final Writer out;
    private final LineBreaker lines;
    private Block block = new Block(null, "", "", "");

    private PrettyWriter(Writer out) {
        Long margin = Settings.number(Settings.RIGHT_MARGIN);
        Long miserWidth = Settings.number(Settings.MISER_WIDTH);
        this.out = out;
        this.lines = new LineBreaker(
                out,
                margin == null ? LineBreaker.UNLIMITED : (int) Math.min(margin, LineBreaker.UNLIMITED),
                margin == null || miserWidth == null ? Long.MAX_VALUE : margin - miserWidth);
    }

    /** Returns the writer itself if it is pretty, and otherwise wraps it with the current margins. */
    public static PrettyWriter of(Writer out) {
        return out instanceof PrettyWriter pretty ? pretty : new PrettyWriter(out);
    }

    /** Returns {@code *out*}, which must be pretty. */
    public static PrettyWriter current() {
        if (CoreVars.OUT.deref() instanceof PrettyWriter pretty) {
            return pretty;
        }
        throw new ClassCastException(
                "*out* is not a pretty writer: call this from a dispatch function, or bind *out* with get-pretty-writer");
    }

    public int column() {
        return lines.column();
    }

    public int rightMargin() {
        return lines.margin();
    }

    /** Starts a block and returns true, unless it lies deeper than {@code *print-level*}: then it writes "#". */
    public boolean startBlock(@Nullable String prefix, @Nullable String perLinePrefix, @Nullable String suffix)
            throws IOException {
        if (isAtPrintLevel()) {
            write("#");
            return false;
        }
        block = new Block(block, orEmpty(prefix), orEmpty(perLinePrefix), orEmpty(suffix));
        lines.add(new Token.Start(block));
        return true;
    }

    /** Whether {@code *print-level*} allows no block within the current one. */
    public boolean isAtPrintLevel() {
        Long maxDepth = Settings.number(CoreVars.PRINT_LEVEL);
        return maxDepth != null && block.depth >= maxDepth;
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    public void endBlock() throws IOException {
        lines.add(new Token.End(block));
        block = Objects.requireNonNull(block.parent, "No logical block is open");
    }

    public void newline(NewlineKind kind) throws IOException {
        lines.add(new Token.Newline(block, kind));
    }

    public void indent(boolean fromCurrentColumn, int offset) throws IOException {
        lines.add(new Token.Indent(block, fromCurrentColumn, offset));
    }

    /** Counts one more object in the current block, or returns false if {@code *print-length*} allows no more. */
    boolean admitObject() {
        Long maxCount = Settings.number(CoreVars.PRINT_LENGTH);
        if (maxCount != null && block.depth > 0 && block.objectCount >= maxCount) {
            return false;
        }
        block.objectCount++;
        return true;
    }

    /** Lets the current block hold {@code *print-length*} more objects. */
    public void resetObjectCount() {
        block.objectCount = 0;
    }

    @Override
    public void write(int character) throws IOException {
        if (character == '\n') {
            write("\n");
        } else {
            lines.add(new Token.Text(String.valueOf((char) character), ""));
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        write(new String(chars, offset, length));
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        write(text.substring(offset, offset + length));
    }

    @Override
    public void write(String text) throws IOException {
        int lastLineStart = text.lastIndexOf('\n') + 1;
        if (lastLineStart > 0) {
            int firstLineEnd = text.indexOf('\n');
            lines.add(new Token.Text(text.substring(0, firstLineEnd), ""));
            lines.drain();
            lines.writeDirectly(text.substring(firstLineEnd, lastLineStart));
        }
        String lastLine = text.substring(lastLineStart);
        String body = lastLine.stripTrailing();
        lines.add(new Token.Text(body, lastLine.substring(body.length())));
    }

    /** Passes all that is waiting to the underlying writer, without flushing that. */
    public void drain() throws IOException {
        lines.drain();
    }

    @Override
    public void flush() throws IOException {
        lines.drain();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
