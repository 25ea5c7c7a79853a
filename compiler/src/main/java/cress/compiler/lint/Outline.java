package cress.compiler.lint;

import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Span;
import cress.compiler.reader.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The brackets and tokens of a file, which need not be well formed. It has what the analyzer never sees: where strings and
 * keywords stand, and the code that is quoted, discarded or meant for another platform.
 */
final class Outline {
    /** A form after {@code #_}, and the one that follows it. */
    record Discard(Written discarded, Written next) {}

    final String text;
    final List<Written> tokens = new ArrayList<>();
    final List<Discard> discards = new ArrayList<>();

    private final String file;
    private final List<Integer> lineStarts = new ArrayList<>();
    private final List<Written> inOrder = new ArrayList<>();
    private final Map<String, List<Written>> byName = new HashMap<>();

    /** A bracket that is open, and the prefixes that await its next form. */
    private final class Level {
        final Written form;
        private final Deque<String> hiding = new ArrayDeque<>(0);
        private final Deque<Written> discarded = new ArrayDeque<>(0);
        private int prefixStart = -1;
        private boolean isConditional;

        Level(Written form) {
            this.form = form;
        }

        void addPrefix(Written prefix) {
            if (prefixStart < 0 && !prefix.is("#_") && !hiding.contains("#_")) {
                prefixStart = prefix.start;
            }
            if (prefix.is("#_") || prefix.text.endsWith("^")) {
                hiding.push(prefix.text);
            }
            isConditional = prefix.text.startsWith("#?");
        }

        void add(Written child) {
            child.isConditional = isConditional;
            isConditional = false;
            if (hiding.isEmpty()) {
                child.outerStart = prefixStart < 0 ? child.start : prefixStart;
                child.index = form.children.size();
                form.children.add(child);
                while (!discarded.isEmpty()) {
                    discards.add(new Discard(discarded.pop(), child));
                }
                prefixStart = -1;
            } else if (hiding.pop().equals("#_")) {
                discarded.add(child);
            }
        }
    }

    Outline(String file, String text) {
        this.file = file;
        this.text = text;
        lineStarts.add(0);
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r' && !text.startsWith("\r\n", at)) {
                lineStarts.add(at + 1);
            }
        }
        parse();
    }

    private void parse() {
        Deque<Level> outer = new ArrayDeque<>();
        Level level = new Level(new Written(this, null, "", 0));
        for (int at = Tokens.start(text, 0); at < text.length(); ) {
            Written form = new Written(this, level.form, text.substring(at, Tokens.end(text, at)), at);
            at = Tokens.start(text, form.end);
            char first = form.text.charAt(0);
            if ("([{".indexOf(first) >= 0) {
                inOrder.add(form);
                level.add(form);
                form.end = text.length();
                outer.push(level);
                level = new Level(form);
            } else if (")]}".indexOf(first) >= 0) {
                level.form.end = form.end;
                level = outer.isEmpty() ? level : outer.pop();
            } else {
                addToken(form, level);
            }
        }
    }

    private void addToken(Written token, Level level) {
        inOrder.add(token);
        tokens.add(token);
        for (String name : namesIn(token.text)) {
            byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(token);
        }
        if ("#^@`~'".indexOf(token.text.charAt(0)) >= 0 && !token.text.startsWith("##")) {
            level.addPrefix(token);
        } else {
            level.add(token);
        }
    }

    /** Returns the names that a token may rely on. A qualifier keeps its slash, so {@code ::a/b} gives {@code a/}. */
    static List<String> namesIn(String token) {
        if (token.startsWith("\"")) {
            // A type hint can be a string.
            boolean mayBeClass = token.length() > 2 && Character.isUpperCase(token.charAt(1));
            return mayBeClass ? List.of(token.substring(1, token.length() - 1)) : List.of();
        }
        if (token.startsWith("#::")) {
            return List.of(token.substring(3) + "/");
        }
        int slash = token.indexOf('/');
        if (slash <= 0) {
            return List.of(token.length() > 1 && token.endsWith(".") ? token.substring(0, token.length() - 1) : token);
        }
        int from = token.startsWith("::") ? 2 : token.startsWith("#") ? 1 : 0;
        return List.of(token, token.substring(from, slash + 1));
    }

    List<Written> mentionsOf(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** Returns the token or bracket with which the span begins. */
    @Nullable
    Written at(@Nullable Span span) {
        Written wanted = new Written(this, null, "", span == null ? -1 : offsetOf(span));
        int found = Collections.binarySearch(inOrder, wanted, Comparator.comparingInt(form -> form.start));
        return found < 0 ? null : inOrder.get(found);
    }

    /** Returns where the span begins, or -1 if that is not in this file. */
    int offsetOf(Span span) {
        boolean isHere = span.file().equals(file) && span.line() >= 1 && span.line() <= lineStarts.size();
        return isHere ? lineStarts.get(span.line() - 1) + Math.max(0, span.column() - 1) : -1;
    }

    Span span(int start, int end) {
        int first = lineOf(start);
        int last = lineOf(end);
        return new Span(file, first + 1, start - lineStarts.get(first) + 1, last + 1, end - lineStarts.get(last) + 1);
    }

    private int lineOf(int offset) {
        int found = Collections.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * Returns the edit that removes an item from a clause of {@code ns} or the like, along with each list that would be left
     * with only its head. Returns null if a reader conditional leaves that in doubt.
     */
    @Nullable
    Edit removal(Written item) {
        Written removed = item;
        Written list = item.parent;
        while (list != null && removed.index == 1 && list.children.size() == 2 && hasHead(list)) {
            if (list.isConditional) {
                return null;
            }
            removed = list;
            list = list.parent;
        }
        if (list == null || list.isConditional || removed.index < 0) {
            return null;
        }
        Written before = removed.sibling(-1);
        Written after = removed.sibling(1);
        int start = removed.outerStart;
        int end = removed.end;
        if (after != null && text.substring(end, after.outerStart).isBlank()) {
            end = after.outerStart;
        } else if (before != null && text.substring(before.end, start).isBlank()) {
            start = before.end;
        }
        return new Edit("Remove it", span(start, end), "");
    }

    private static boolean hasHead(Written list) {
        Written option = list.sibling(-1);
        return list.parent != null && (option == null || !option.is(":refer") && !option.is(":only"));
    }
}
