package cress.lsp.text;

import cress.lsp.text.Node.Kind;
import java.util.List;

/** Finds the tokens and brackets of any text. Unlike the reader it runs nothing, resolves nothing and never fails. */
final class Parser {
    private static final int DEEPEST = 2_000;
    private static final String ENDS_A_TOKEN = ",\";@^`~()[]{}\\";
    private static final List<String> PREFIXES = List.of("#?@", "#?", "#_", "#'", "#=", "~@", "'", "`", "~", "@");

    private final String text;
    private final Node root;

    /** Whether a parenthesis at the start of a line begins a new top-level form, whatever is open. */
    private final boolean recovers;

    private int at;
    private boolean isBalanced = true;

    private Parser(String text, boolean recovers) {
        this.text = text;
        this.recovers = recovers;
        this.root = new Node(Kind.ROOT, text, 0, "", null);
        root.end = text.length();
        while (skipBlanks()) {
            readInto(root, 0);
        }
    }

    static Parser parse(String text) {
        Parser strict = new Parser(text, false);
        if (strict.isBalanced) {
            return strict;
        }
        Parser recovering = new Parser(text, true);
        recovering.isBalanced = false;
        return recovering;
    }

    Node root() {
        return root;
    }

    boolean isBalanced() {
        return isBalanced;
    }

    /** Returns whether anything is left. */
    private boolean skipBlanks() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ';' || c == '#' && text.startsWith("#!", at)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (c == ',' || Character.isWhitespace(c)) {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    private boolean beginsTopLevel() {
        return recovers && text.startsWith("\n(", at - 1);
    }

    private boolean atCloser() {
        return ")]}".indexOf(text.charAt(at)) >= 0;
    }

    private void readInto(Node parent, int depth) {
        if (atCloser() || depth > DEEPEST) {
            isBalanced = false;
            at++;
            return;
        }
        switch (text.charAt(at)) {
            case '(' -> readCollection(Kind.LIST, "(", parent, depth);
            case '[' -> readCollection(Kind.VECTOR, "[", parent, depth);
            case '{' -> readCollection(Kind.MAP, "{", parent, depth);
            case '"' -> readString(1, parent);
            case '^' -> readPrefixed("^", 1, parent, depth);
            case '\\' -> readToken(Kind.LITERAL, 2, parent);
            case ':' -> readToken(Kind.KEYWORD, 1, parent);
            case '#', '\'', '`', '~', '@' -> readReaderMacro(parent, depth);
            default -> readToken(isNumber() ? Kind.LITERAL : Kind.SYMBOL, 1, parent);
        }
    }

    private boolean isNumber() {
        int digit = "+-".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
        return digit < text.length() && Character.isDigit(text.charAt(digit));
    }

    private void readReaderMacro(Node parent, int depth) {
        for (String prefix : PREFIXES) {
            if (text.startsWith(prefix, at)) {
                readPrefixed(prefix, prefix.length(), parent, depth);
                return;
            }
        }
        switch (at + 1 < text.length() ? text.charAt(at + 1) : '#') {
            case '(' -> readCollection(Kind.LIST, "#(", parent, depth);
            case '{' -> readCollection(Kind.SET, "#{", parent, depth);
            case '"' -> readString(2, parent);
            case '^' -> readPrefixed("^", 2, parent, depth);
            case '#' -> readToken(Kind.LITERAL, 2, parent);
            default -> {
                String tag = text.substring(at, endOfToken(at + 1));
                readPrefixed(tag, tag.length(), parent, depth);
            }
        }
    }

    private void readCollection(Kind kind, String opener, Node parent, int depth) {
        Node node = new Node(kind, text, at, opener, parent);
        at += opener.length();
        while (skipBlanks() && !beginsTopLevel() && !isClosing(node)) {
            readInto(node, depth + 1);
        }
        node.isClosed = at < text.length() && text.charAt(at) == node.closer();
        isBalanced &= node.isClosed;
        at += node.isClosed ? 1 : 0;
        node.end = at;
    }

    /** Whether the next character closes the node, or one around it. */
    private boolean isClosing(Node node) {
        for (Node open = atCloser() ? node : null; open != null; open = open.parent()) {
            if (open.closer() == text.charAt(at)) {
                return true;
            }
        }
        return false;
    }

    private void readPrefixed(String prefix, int length, Node parent, int depth) {
        Node node = new Node(Kind.PREFIXED, text, at, prefix, parent);
        at += length;
        int wanted = prefix.equals("^") ? 2 : 1;
        while (node.items().size() < wanted && skipBlanks() && !atCloser() && !beginsTopLevel()) {
            readInto(node, depth + 1);
        }
        node.end = at;
    }

    private void readString(int openerLength, Node parent) {
        Node node = new Node(Kind.LITERAL, text, at, "", parent);
        at += openerLength;
        while (at < text.length() && text.charAt(at) != '"' && !beginsTopLevel()) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        node.isClosed = at < text.length() && text.charAt(at) == '"';
        isBalanced &= node.isClosed;
        at = Math.min(text.length(), node.isClosed ? at + 1 : at);
        node.end = at;
    }

    private void readToken(Kind kind, int leastLength, Node parent) {
        Node node = new Node(kind, text, at, "", parent);
        at = endOfToken(Math.min(text.length(), at + leastLength));
        node.end = at;
    }

    private int endOfToken(int from) {
        int end = from;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && ENDS_A_TOKEN.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
