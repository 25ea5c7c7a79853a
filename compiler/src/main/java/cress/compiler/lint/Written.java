package cress.compiler.lint;

import cress.compiler.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One form as it stands in the text: a token, or a pair of brackets. */
final class Written {
    /** The whole of a token or string, or else the opening bracket. */
    final String text;

    /** Null only for the file itself. */
    final @Nullable Written parent;

    /** Leaves out metadata and discarded forms. */
    final List<Written> children = new ArrayList<>(0);

    final int start;
    int end;

    /** Where its quotes, metadata and other prefixes begin. */
    int outerStart;

    /** Its place among its parent's children, or -1 if it is not one of them. */
    int index = -1;

    /** Whether it is the list of a reader conditional. */
    boolean isConditional;

    private final Outline outline;

    Written(Outline outline, @Nullable Written parent, String text, int start) {
        this.outline = outline;
        this.parent = parent;
        this.text = text;
        this.start = start;
        this.outerStart = start;
        this.end = start + text.length();
    }

    Span span() {
        return outline.span(start, end);
    }

    boolean is(String token) {
        return text.equals(token);
    }

    boolean isString() {
        return text.startsWith("\"");
    }

    boolean contains(Written other) {
        return start <= other.start && other.start < end;
    }

    /** Returns the first token of a list, without any qualifier, or else an empty string. */
    String head() {
        String first = is("(") && !children.isEmpty() ? children.get(0).text : "";
        return first.substring(first.indexOf('/') + 1);
    }

    @Nullable
    Written child(int position) {
        return position >= 0 && position < children.size() ? children.get(position) : null;
    }

    @Nullable
    Written sibling(int distance) {
        return parent == null || index < 0 ? null : parent.child(index + distance);
    }

    /** Returns the lists that it is inside, from the innermost outwards. */
    List<Written> enclosingLists() {
        List<Written> lists = new ArrayList<>();
        for (Written outer = parent; outer != null; outer = outer.parent) {
            if (outer.is("(") && !outer.isConditional) {
                lists.add(outer);
            }
        }
        return lists;
    }

    /** Returns the top-level form that it is part of, looking through {@code do} and reader conditionals. */
    Written topLevel() {
        Written top = this;
        for (Written list : enclosingLists()) {
            top = list.head().equals("do") ? top : list;
        }
        return top;
    }
}
