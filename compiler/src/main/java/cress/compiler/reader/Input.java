package cress.compiler.reader;

/** Characters with one character of push-back. The bulk operations exist so that text in memory can do them faster. */
abstract class Input {
    /** Consumes a character; -1 at the end. */
    abstract int next();

    /** Gives back the character that {@link #next} last returned. Does nothing for -1. */
    abstract void back(int c);

    /** The {@link Position} of the next character. */
    abstract long position();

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
        StringBuilder token = new StringBuilder().append((char) first);
        int c = next();
        while (!Syntax.stops(c, stopClasses)) {
            token.append((char) c);
            c = next();
        }
        back(c);
        return token.toString();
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
