package cress.lib.pprint;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns tokens into lines, after Waters, "XP: A Common Lisp Pretty Printing System" (1989). Tokens queue up for as long
 * as they fit on the current line; once they do not, the oldest conditional newline is decided.
 */
final class LineBreaker {
    static final int UNLIMITED = Integer.MAX_VALUE;

    /** A token, and the total width of the tokens before it. */
    private record Queued(Token token, long offset) {}

    private final Writer out;
    private final int margin;
    private final long miserColumn;
    private final List<Queued> queue = new ArrayList<>();
    private int head;
    private long totalWidth;
    private boolean hasSeenNewline;
    private String heldBlanks = "";
    private int column;

    /** A block that starts at {@code miserColumn} or beyond is laid out in miser style. */
    LineBreaker(Writer out, int margin, long miserColumn) {
        this.out = out;
        this.margin = margin;
        this.miserColumn = miserColumn;
    }

    /** Returns the column that decided output has reached. */
    int column() {
        return column;
    }

    int margin() {
        return margin;
    }

    void add(Token token) throws IOException {
        hasSeenNewline |= token instanceof Token.Newline;
        if (!hasSeenNewline) {
            emit(token);
            return;
        }
        queue.add(new Queued(token, totalWidth));
        totalWidth += token.width();
        int before = -1;
        while (head != before && !fits(head, queue.size())) {
            before = head;
            advance(queue.size());
        }
        queue.subList(0, head).clear();
        head = 0;
    }

    /** Writes out everything that is waiting. */
    void drain() throws IOException {
        emitUpTo(queue.size());
        queue.clear();
        head = 0;
        releaseBlanks();
    }

    /** Writes text at once. The queue must be empty. */
    void writeDirectly(String text) throws IOException {
        out.write(text);
        int newline = text.lastIndexOf('\n');
        column = newline < 0 ? column + text.length() : text.length() - newline - 1;
    }

    private boolean fits(int start, int end) {
        return margin == UNLIMITED || column + offsetOf(end) - offsetOf(start) < margin;
    }

    private long offsetOf(int index) {
        return index < queue.size() ? queue.get(index).offset() : totalWidth;
    }

    private Token tokenAt(int index) {
        return queue.get(index).token();
    }

    /** Decides the first newline before {@code end}, and those of its section while the rest is still too long. */
    private void advance(int end) throws IOException {
        while (head < end && !(tokenAt(head) instanceof Token.Newline)) {
            emit(tokenAt(head++));
        }
        if (head == end) {
            return;
        }
        Token.Newline newline = (Token.Newline) tokenAt(head);
        int sectionStart = head + 1;
        int sectionEnd = nextNewline(newline.block(), false, end);
        if (mustBreak(newline, sectionEnd)) {
            breakLine(newline.block());
            head = sectionStart;
        }
        if (fits(head, end)) {
            return;
        }
        head = sectionStart;
        advance(sectionEnd);
        if (head == sectionStart) {
            emitUpTo(sectionEnd);
        }
    }

    /** Returns the index of the next newline of an enclosing block, or optionally of the block itself. */
    private int nextNewline(Block block, boolean includeOwn, int end) {
        for (int i = head + 1; i < end; i++) {
            if (tokenAt(i) instanceof Token.Newline other
                    && (other.block() == block ? includeOwn : other.block().encloses(block))) {
                return i;
            }
        }
        return end;
    }

    private boolean mustBreak(Token.Newline newline, int sectionEnd) {
        Block block = newline.block();
        boolean isTooLong = block.isBroken || !fits(head + 1, sectionEnd);
        boolean isCramped = isTooLong && block.startColumn >= miserColumn;
        return switch (newline.kind()) {
            case MANDATORY -> true;
            case LINEAR -> isTooLong;
            case MISER -> isCramped;
            case FILL ->
                isCramped || block.isLastSectionBroken || !fits(head + 1, nextNewline(block, true, sectionEnd));
        };
    }

    private void emitUpTo(int end) throws IOException {
        while (head < end) {
            emit(tokenAt(head++));
        }
    }

    private void emit(Token token) throws IOException {
        if (token instanceof Token.Newline newline
                && (newline.kind() == NewlineKind.MANDATORY
                        || (newline.kind() != NewlineKind.FILL && newline.block().isBroken))) {
            breakLine(newline.block());
            return;
        }
        releaseBlanks();
        if (token instanceof Token.Text text) {
            writeDirectly(text.body());
            heldBlanks = text.blanks();
        } else if (token instanceof Token.Start start) {
            writeDirectly(start.block().prefix);
            start.block().startColumn = column;
            start.block().indentation = column;
        } else if (token instanceof Token.End end) {
            writeDirectly(end.block().suffix);
        } else if (token instanceof Token.Indent indent) {
            Block block = indent.block();
            block.indentation = indent.offset() + (indent.fromCurrentColumn() ? column : block.startColumn);
        }
    }

    private void releaseBlanks() throws IOException {
        if (!heldBlanks.isEmpty()) {
            writeDirectly(heldBlanks);
            heldBlanks = "";
        }
    }

    private void breakLine(Block block) throws IOException {
        heldBlanks = "";
        int spaces = Math.max(0, block.indentation - block.perLinePrefix.length());
        writeDirectly(System.lineSeparator() + block.perLinePrefix + " ".repeat(spaces));
        block.noteLineBreak();
    }
}
