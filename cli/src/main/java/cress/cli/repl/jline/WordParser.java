package cress.cli.repl.jline;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine which word is being completed, and keeps it from reading the line as a shell would. */
final class WordParser implements Parser {
    private static final String DELIMITERS = "()[]{}\"';`~@^,\\";

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        int start = cursor;
        while (start > 0 && isInName(line.charAt(start - 1))) {
            start--;
        }
        return new Word(line, cursor, line.substring(start, cursor));
    }

    /** A backslash belongs to Clojure, where JLine would take it for a shell's and remove it. */
    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    private static boolean isInName(char character) {
        return !Character.isWhitespace(character) && DELIMITERS.indexOf(character) < 0;
    }

    /** The part of a name that lies before the cursor. */
    private record Word(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
