package cress.lsp.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token, or a bracketed or prefixed stretch of text. It says where things are written, and nothing of what they mean. */
public final class Node {
    public enum Kind {
        ROOT,
        /** Also {@code #(...)}. */
        LIST,
        VECTOR,
        MAP,
        SET,
        /** A reader macro, such as {@code '} or {@code #_}, with its operand. That of {@code ^} follows the metadata. */
        PREFIXED,
        SYMBOL,
        KEYWORD,
        LITERAL
    }

    private final Kind kind;
    private final String source;
    private final int start;
    private final String prefix;
    private final @Nullable Node parent;
    private List<Node> children = List.of();
    int end;
    boolean isClosed = true;

    Node(Kind kind, String source, int start, String prefix, @Nullable Node parent) {
        this.kind = kind;
        this.source = source;
        this.start = start;
        this.prefix = prefix;
        this.parent = parent;
        if (parent != null) {
            parent.children = parent.children.isEmpty() ? new ArrayList<>(4) : parent.children;
            parent.children.add(this);
        }
    }

    public Kind kind() {
        return kind;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public boolean isClosed() {
        return isClosed;
    }

    /** Returns the opening bracket or the reader macro, and for a token nothing. */
    public String prefix() {
        return prefix;
    }

    public String text() {
        return source.substring(start, end);
    }

    public boolean is(String token) {
        return end - start == token.length() && source.startsWith(token, start);
    }

    public boolean isSymbol() {
        return kind == Kind.SYMBOL;
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    /** Returns where a symbol's or keyword's name begins, after any qualifier. */
    public int nameStart() {
        for (int at = start + 1; at < end - 1; at++) {
            if (source.charAt(at) == '/') {
                return at + 1;
            }
        }
        return start;
    }

    public String name() {
        return source.substring(nameStart(), end);
    }

    public @Nullable Node parent() {
        return parent;
    }

    public List<Node> children() {
        return children;
    }

    /** Returns the children as the reader counts them: without what is discarded, and without their metadata. */
    public List<Node> items() {
        List<Node> items = new ArrayList<>(children.size());
        for (Node child : children) {
            Node item = child;
            while (item.prefix.equals("^") && !item.children.isEmpty()) {
                item = item.children.get(item.children.size() - 1);
            }
            if (!item.prefix.equals("#_")) {
                items.add(item);
            }
        }
        return items;
    }

    public @Nullable Node item(int index) {
        List<Node> items = items();
        return index >= 0 && index < items.size() ? items.get(index) : null;
    }

    /** Returns the node of which this is one of the {@link #items}. */
    public @Nullable Node container() {
        Node outer = withMetadata();
        return outer.parent;
    }

    /** Returns this together with the metadata that is written before it. */
    public Node withMetadata() {
        Node outer = this;
        while (outer.parent != null && outer.parent.prefix.equals("^") && outer.parent.children.get(0) != outer) {
            outer = outer.parent;
        }
        return outer;
    }

    /** Returns the item that is so many places after this one, or before it. */
    public @Nullable Node sibling(int distance) {
        Node container = container();
        int index = container == null ? -1 : container.items().indexOf(this);
        return container == null || index < 0 ? null : container.item(index + distance);
    }

    /** Returns the unqualified name that a list begins with, or nothing. */
    public String head() {
        Node first = kind == Kind.LIST ? item(0) : null;
        return first != null && (first.isSymbol() || first.kind == Kind.KEYWORD) ? first.name() : "";
    }

    /** Returns the innermost list around this, if there is one. */
    public @Nullable Node enclosingList() {
        Node outer = parent;
        while (outer != null && outer.kind != Kind.LIST) {
            outer = outer.parent;
        }
        return outer;
    }

    public Node topLevel() {
        return parent == null || parent.parent == null ? this : parent.topLevel();
    }

    /** Returns the first child that ends after the offset. */
    public @Nullable Node childFrom(int offset) {
        int low = 0;
        int high = children.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (children.get(middle).end <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < children.size() ? children.get(low) : null;
    }

    /** Returns the innermost node that has the character at the offset. */
    public Node at(int offset) {
        Node child = childFrom(offset);
        return child != null && child.contains(offset) ? child.at(offset) : this;
    }

    /** Returns the symbol or keyword that a cursor touches. */
    public @Nullable Node tokenAt(int cursor) {
        for (int offset = cursor; offset >= cursor - 1; offset--) {
            Node node = at(offset);
            if (node.isSymbol() || node.kind == Kind.KEYWORD) {
                return node;
            }
        }
        return null;
    }

    /** Returns all the symbols and keywords within, in order. */
    public List<Node> tokens() {
        List<Node> tokens = new ArrayList<>();
        addTokens(tokens);
        return tokens;
    }

    private void addTokens(List<Node> tokens) {
        if (isSymbol() || kind == Kind.KEYWORD) {
            tokens.add(this);
        }
        for (Node child : children) {
            child.addTokens(tokens);
        }
    }

    /** Returns the text with the brackets that it lacks. */
    public String closedText() {
        StringBuilder text = new StringBuilder();
        appendClosed(text);
        return text.toString();
    }

    private void appendClosed(StringBuilder text) {
        int copied = start;
        for (Node child : children) {
            text.append(source, copied, child.start);
            child.appendClosed(text);
            copied = child.end;
        }
        text.append(source, copied, end);
        if (!isClosed) {
            // A comment may have the rest of the line.
            text.append(kind == Kind.LITERAL ? "\"" : "\n" + closer());
        }
    }

    char closer() {
        return kind == Kind.LIST ? ')' : kind == Kind.VECTOR ? ']' : kind == Kind.MAP || kind == Kind.SET ? '}' : ' ';
    }
}
