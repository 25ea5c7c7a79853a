package cress.compiler.reader;

import cress.lang.ExceptionInfo;
import cress.runtime.base.TextLimit;
import cress.runtime.io.BadContent;
import cress.runtime.io.LongText;

/** Characters with one character of push-back. The bulk operations exist so that text in memory can do them faster. */
abstract class Input {
    /** The most characters that a string or token may have. */
    int maxLength = TextLimit.DEFAULT;

    /** Consumes a character; -1 at the end. */
    abstract int next();

    /** Gives back the character that {@link #next} last returned. Does nothing for -1. */
    abstract void back(int c);

    /** The {@link Position} of the next character. */
    abstract long position();

    /** The place of the character last consumed. Where positions are unknown, it counts from where reading began. */
    long placeOfLast() {
        return Position.shift(position(), -1);
    }

    /** Consumes blanks and the character after them, which it returns. */
    int nextNonBlank() {
        int c = next();
        while (Syntax.isBlank(c)) {
            c = next();
        }
        return c;
    }

    void skipLine() {
        int c = next();
        while (c != -1 && c != '\n' && c != '\r') {
            c = next();
        }
    }

    /** Consumes the rest of the token that starts with {@code first}, the character last consumed. */
    String token(int first, int stopClasses) {
        long start = placeOfLast();
        LongText token = new LongText().append((char) first);
        boolean isNumber = stopClasses == Syntax.ENDS_NUMBER || stopClasses == Syntax.ENDS_EDN_NUMBER;
        int c = next();
        while (!Syntax.stops(c, stopClasses)) {
            checkLength(token.append((char) c).length(), "token", start);
            if (isNumber && token.length() > NumberSyntax.MAX_LENGTH) {
                throw NumberSyntax.tooLong().at(start, Position.shift(start, 1));
            }
            c = next();
        }
        back(c);
        return token.toString();
    }

    /** Throws if what began at {@code start}, a {@link #placeOfLast}, has grown too long. */
    final void checkLength(long length, String what, long start) {
        if (length > maxLength) {
            throw errorAt(start, "the " + what + " that starts here " + TextLimit.exceeded(maxLength));
        }
    }

    /** The error for a full heap, unless the text in hand is too short to be the cause. */
    final ExceptionInfo blame(OutOfMemoryError full, LongText text, String what, long start) {
        if (text.length() < NumberSyntax.MAX_LENGTH) {
            throw full;
        }
        text.discard();
        return errorAt(start, "the " + what + " that starts here " + TextLimit.outOfMemory());
    }

    private static ExceptionInfo errorAt(long start, String problem) {
        return BadContent.at(null, Position.line(start), Position.column(start), problem, null);
    }

    /** Consumes any number of characters, even none, that stand for themselves inside a string. */
    String plainText() {
        return "";
    }

    int peek() {
        int c = next();
        back(c);
        return c;
    }
}
