package cress.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line, consumed from left to right. */
public final class Arguments {
    private final String[] words;
    private int position;
    private boolean optionsEnded;

    public Arguments(String... words) {
        this.words = words;
    }

    public boolean isEmpty() {
        return position == words.length;
    }

    String peek() {
        return words[position];
    }

    /** Tells whether an option comes next. {@code -} and negative numbers are operands, as is all after {@code --}. */
    public boolean atOption() {
        if (!optionsEnded && takeFlag("--")) {
            optionsEnded = true;
        }
        if (optionsEnded || isEmpty()) {
            return false;
        }
        String word = peek();
        return word.length() > 1 && word.charAt(0) == '-' && !Character.isDigit(word.charAt(1));
    }

    /** Takes the next word if it is {@code flag}. */
    public boolean takeFlag(String flag) {
        if (isEmpty() || !peek().equals(flag)) {
            return false;
        }
        position++;
        return true;
    }

    /** Takes {@code OPTION VALUE}, or {@code --option=VALUE}, if it comes next, and returns the value. */
    public @Nullable String takeValue(String option) {
        if (takeFlag(option)) {
            return take("a value after " + option);
        }
        return option.startsWith("--") ? takePrefixed(option + "=") : null;
    }

    /** Takes the next word if it starts with {@code prefix}, and returns the rest of it. */
    public @Nullable String takePrefixed(String prefix) {
        if (isEmpty() || !peek().startsWith(prefix)) {
            return null;
        }
        return words[position++].substring(prefix.length());
    }

    /** Takes the next word; {@code what} names it in the error when there is none. */
    public String take(String what) {
        if (isEmpty()) {
            throw new UsageError("expected " + what);
        }
        return words[position++];
    }

    /** Takes the only operand of a command that has no options. */
    public String takeOnlyOperand(String what) {
        if (atOption()) {
            throw unexpected();
        }
        String operand = take(what);
        expectEnd();
        return operand;
    }

    public List<String> takeRest() {
        List<String> rest = Arrays.asList(Arrays.copyOfRange(words, position, words.length));
        position = words.length;
        return rest;
    }

    public void expectEnd() {
        if (!isEmpty()) {
            throw unexpected();
        }
    }

    /** Returns what to throw for a next word that the command does not know. Every command gets its help this way. */
    public RuntimeException unexpected() {
        String word = peek();
        if (word.equals("--help") || word.equals("-h")) {
            return new HelpRequest();
        }
        return new UsageError((word.startsWith("-") ? "unknown option `" : "unexpected argument `") + word + "`");
    }

    /** Ends a command whose user asked for its help. */
    static final class HelpRequest extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
