package cress.lsp.analysis;

import cress.compiler.ast.Local;
import cress.lang.Namespace;
import cress.lsp.analysis.Occurrence.Role;
import cress.lsp.text.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes the index of a file from what was seen of its analysis, and from the text for the names that never got that far. */
final class Indexer {
    private final Sightings seen;
    private final NavigableMap<Integer, Occurrence> occurrences = new TreeMap<>();
    private final NavigableMap<Integer, String> namespaces = new TreeMap<>();
    private final Map<Integer, String> fixedLocals = new HashMap<>();

    private Indexer(Sightings seen) {
        this.seen = seen;
    }

    static FileIndex index(Sightings seen) {
        return new Indexer(seen).index();
    }

    private FileIndex index() {
        Set<FileIndex.Unwritten> unwritten = new HashSet<>(seen.unwritten);
        for (Node form : seen.text.root().children()) {
            // An ns form is itself in the namespace that it leads to.
            Map.Entry<Integer, Namespace> after = seen.namespaces.ceilingEntry(form.end());
            Namespace ns = (after != null ? after : seen.namespaces.lastEntry()).getValue();
            namespaces.put(namespaces.isEmpty() ? 0 : form.start(), ns.toString());
            addForm(form, ns);
            for (Occurrence occurrence : occurrences.tailMap(form.start()).values()) {
                if (occurrence.meaning() instanceof Meaning.OfVar var) {
                    unwritten.remove(new FileIndex.Unwritten(var, false, form.start()));
                }
            }
        }
        return new FileIndex(seen.text, occurrences, namespaces, List.copyOf(unwritten), fixedLocals);
    }

    private void addForm(Node form, Namespace ns) {
        List<Node> tokens = form.tokens();
        List<Node> bindings = new ArrayList<>();
        List<Node> unmet = new ArrayList<>();
        for (Node token : tokens) {
            Meaning meaning = meaningOf(token, new HashSet<>());
            if (meaning == null) {
                unmet.add(token);
                continue;
            }
            Local bound = seen.bindings.get(token);
            Sightings.Use use = seen.uses.get(token);
            boolean binds = meaning instanceof Meaning.OfLocal local && local.place() == token.start();
            String type = bound != null && binds ? Sightings.describe(bound.type()) : use == null ? null : use.type();
            Role role = binds || seen.definitions.containsKey(token) ? Role.DEFINITION : Role.USE;
            add(new Occurrence(token.nameStart(), token.end(), meaning, role, type));
            if (bound != null && binds) {
                bindings.add(token);
                noteWhyFixed(token, bound);
            }
        }
        Guesses guesses = new Guesses(ns, bindings);
        unmet.forEach(token -> add(guesses.nameOf(token)));
        tokens.forEach(token -> add(guesses.qualifierOf(token)));
        guesses.mapQualifiersIn(form).forEach(this::add);
    }

    private void add(@Nullable Occurrence occurrence) {
        if (occurrence != null) {
            occurrences.put(occurrence.start(), occurrence);
        }
    }

    /** A macro may use one token both to bind a local and to name what that is bound to. Then the two are one. */
    private @Nullable Meaning meaningOf(Node token, Set<Node> passed) {
        if (seen.definitions.containsKey(token)) {
            return seen.definitions.get(token);
        }
        Sightings.Use use = passed.add(token) ? seen.uses.get(token) : null;
        boolean binds = seen.bindings.containsKey(token);
        if (use != null && use.binding() != null) {
            return meaningOf(use.binding(), passed);
        }
        if (use != null && !(binds && use.meaning() instanceof Meaning.OfLocal)) {
            return use.meaning();
        }
        return binds ? new Meaning.OfLocal(token.start(), token.name(), true) : null;
    }

    private void noteWhyFixed(Node token, Local local) {
        String name = token.name();
        if (local.kind() != Local.Kind.VARIABLE) {
            fixedLocals.put(
                    token.start(), "it is a field, which other code may reach as `:" + name + "` or `.-" + name + "`");
        } else if (seen.keyedBindings.contains(token) && !isKeyWrittenAfter(token)) {
            fixedLocals.put(token.start(), "a macro makes the key `:" + name + "` of its name");
        }
    }

    private static boolean isKeyWrittenAfter(Node token) {
        Node value = token.sibling(1);
        String name = token.name();
        return value != null
                && (value.text().contains('"' + name + '"')
                        || value.tokens().stream()
                                .anyMatch(other -> !other.isSymbol()
                                        && other.name().replaceFirst("^:+", "").equals(name)));
    }
}
