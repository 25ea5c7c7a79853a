package cress.lsp.analysis;

import cress.lsp.text.Node;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in an {@code ns} form's clauses, and in the quoted arguments of {@code require} and its like. */
public final class LibraryClauses {
    private static final Set<String> CLAUSES = Set.of(":require", ":use", ":import", ":refer-clojure");
    private static final Set<String> CALLS = Set.of("require", "use", "import", "in-ns");
    private static final Set<String> NAME_LISTS = Set.of(":refer", ":only", ":exclude", ":rename");

    private LibraryClauses() {}

    public static boolean isIn(Node token) {
        Node before = token.sibling(-1);
        return clauseOf(token) != null || before != null && before.is("ns") && before.sibling(-1) == null;
    }

    private static @Nullable Node clauseOf(Node token) {
        boolean isQuoted = false;
        for (Node outer = token.parent(); outer != null; outer = outer.parent()) {
            isQuoted |= outer.prefix().equals("'");
            String head = outer.head();
            boolean isCall = CALLS.contains(head) && (isQuoted || head.equals("import")) && outer.item(0) != token;
            if (isCall || CLAUSES.contains(head) && isInNsForm(outer)) {
                return outer;
            }
        }
        return null;
    }

    private static boolean isInNsForm(Node node) {
        Node outer = node.enclosingList();
        return outer != null && (outer.head().equals("ns") || isInNsForm(outer));
    }

    /** Returns the library whose vars a token's list names, if it is in such a list. */
    public static @Nullable String libraryOfListAround(Node token) {
        Node clause = clauseOf(token);
        Node names = token.container();
        Node option = names == null ? null : names.sibling(-1);
        if (clause == null || option == null || !NAME_LISTS.contains(option.text())) {
            return null;
        }
        return clause.head().equals(":refer-clojure") ? "clojure.core" : libraryOf(option.container());
    }

    static @Nullable Meaning meaningOf(Node token) {
        Node clause = clauseOf(token);
        if (clause == null) {
            return new Meaning.OfNamespace(token.text());
        }
        if (clause.head().endsWith("import")) {
            return new Meaning.OfClass(fullName(token));
        }
        String referred = libraryOfListAround(token);
        if (referred != null) {
            Meaning.OfVar var = new Meaning.OfVar(referred, token.text());
            return var.find() == null ? null : var;
        }
        Node before = token.sibling(-1);
        if (before != null && (before.is(":as") || before.is(":as-alias"))) {
            return new Meaning.OfAlias(token.text(), libraryOf(token.container()));
        }
        return new Meaning.OfNamespace(fullName(token));
    }

    private static String libraryOf(@Nullable Node spec) {
        Node name = spec == null ? null : spec.item(0);
        return name == null ? "" : fullName(name);
    }

    /** Adds the package or prefix that begins the list in which the name stands. */
    private static String fullName(Node name) {
        Node entry = name.sibling(-1) == null ? name.container() : name;
        Node list = entry == null ? null : entry.container();
        Node prefix = list == null || list.kind() == Node.Kind.PREFIXED ? null : list.item(0);
        boolean hasPrefix = prefix != null && prefix != entry && prefix.isSymbol() && !CALLS.contains(prefix.name());
        return prefix != null && hasPrefix ? prefix.text() + "." + name.text() : name.text();
    }
}
