package cress.compiler.report;

import cress.compiler.reader.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tokens and lists on one line of source. A stack frame has no column, so the failed call is looked for here. */
final class SourceLine {
    private static final String SEPARATORS = " \t,;\"()[]{}@^`~";

    /** Indexes into the line; the end is exclusive. */
    record Range(int start, int end) {}

    private final String text;
    private final List<Range> tokens = new ArrayList<>();
    private final List<Range> lists = new ArrayList<>();

    SourceLine(String text) {
        this.text = text;
        Deque<Integer> open = new ArrayDeque<>();
        int i = 0;
        while (i < text.length() && text.charAt(i) != ';') {
            char c = text.charAt(i);
            int end = i + 1;
            if (c == '(') {
                open.push(i);
            } else if (c == ')' && !open.isEmpty()) {
                lists.add(new Range(open.pop(), end));
            } else if (c == '"' || SEPARATORS.indexOf(c) < 0) {
                end = c == '"' ? Tokens.endOfString(text, i) : tokenEnd(i);
                tokens.add(new Range(i, end));
            }
            i = end;
        }
        int codeEnd = text.substring(0, i).stripTrailing().length();
        open.forEach(start -> lists.add(new Range(start, codeEnd)));
    }

    private int tokenEnd(int start) {
        int i = Math.min(start + (text.charAt(start) == '\\' ? 2 : 1), text.length());
        while (i < text.length() && SEPARATORS.indexOf(text.charAt(i)) < 0) {
            i++;
        }
        return i;
    }

    /** Each mention of the name, with or without a namespace: the whole call where it is the operator. */
    List<Range> mentions(String name) {
        return matching(token -> token.equals(name) || token.endsWith("/" + name), false);
    }

    /** The lists that start with a literal that cannot be called. */
    List<Range> callsOfLiterals() {
        return matching(token -> token.matches("nil|true|false|[+-]?\\d.*|[\"\\\\].*"), true);
    }

    private List<Range> matching(Predicate<String> test, boolean onlyOperators) {
        List<Range> found = new ArrayList<>();
        for (Range token : tokens) {
            if (test.test(text.substring(token.start(), token.end()))) {
                Range call = listAt(token.start() - 1);
                if (call != null || !onlyOperators) {
                    found.add(call != null ? call : token);
                }
            }
        }
        return found;
    }

    @Nullable
    Range listAt(int start) {
        return lists.stream().filter(list -> list.start() == start).findFirst().orElse(null);
    }

    /** From the first list on the line to the last, or all its text if it has none. */
    Range code() {
        int indent = text.length() - text.stripLeading().length();
        return new Range(
                lists.stream().mapToInt(Range::start).min().orElse(indent),
                lists.stream().mapToInt(Range::end).max().orElse(text.length()));
    }
}
