package cress.lsp.text;

import cress.compiler.diagnostic.Span;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of a file. An offset counts UTF-16 units, as the reader and the protocol do, and every line ends in LF. */
public final class Text {
    private final String content;
    private final String lineEnding;
    private final int[] lineStarts;
    private @Nullable Parser parsed;

    public Text(String written) {
        lineEnding = written.contains("\r\n") ? "\r\n" : "\n";
        String folded = written.replace("\r\n", "\n").replace('\r', '\n');
        // The compiler would drop a byte-order mark, which an editor that sends one counts as a column.
        content = folded.startsWith("\uFEFF") ? " " + folded.substring(1) : folded;
        int[] starts = new int[16];
        int count = 1;
        for (int at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1)) {
            starts = count == starts.length ? Arrays.copyOf(starts, 2 * count) : starts;
            starts[count++] = at + 1;
        }
        lineStarts = Arrays.copyOf(starts, count);
    }

    public String content() {
        return content;
    }

    public boolean isSameAs(@Nullable Text other) {
        return other != null && content.equals(other.content);
    }

    public Node root() {
        return parsed().root();
    }

    /** Whether every bracket and string is closed. */
    public boolean isBalanced() {
        return parsed().isBalanced();
    }

    private Parser parsed() {
        if (parsed == null) {
            parsed = Parser.parse(content);
        }
        return parsed;
    }

    /** Both count from 0. A place past the end of its line, or of the text, is that end. */
    public int offsetOf(int line, int column) {
        if (line >= lineStarts.length) {
            return content.length();
        }
        int start = lineStarts[Math.max(0, line)];
        return start + Math.min(Math.max(0, column), endOfLine(start) - start);
    }

    public int startOf(Span span) {
        return offsetOf(span.line() - 1, span.column() - 1);
    }

    public int endOf(Span span) {
        return offsetOf(span.endLine() - 1, span.endColumn() - 1);
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int columnOf(int offset) {
        return offset - lineStarts[lineOf(offset)];
    }

    public int endOfLine(int offset) {
        int line = lineOf(offset);
        return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : content.length();
    }

    public Map<String, Object> range(int start, int end) {
        return Map.of("start", position(start), "end", position(end));
    }

    private Map<String, Object> position(int offset) {
        return Map.of("line", lineOf(offset), "character", columnOf(offset));
    }

    /** Returns the protocol's form of a replacement, with the line endings that the file has. */
    public Map<String, Object> edit(int start, int end, String replacement) {
        return Map.of("range", range(start, end), "newText", replacement.replace("\n", lineEnding));
    }
}
