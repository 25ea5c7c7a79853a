package cress.lsp.features;

import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.Var;
import cress.lsp.analysis.FileIndex;
import cress.lsp.analysis.Locations;
import cress.lsp.analysis.Locations.Location;
import cress.lsp.analysis.Meaning;
import cress.lsp.analysis.Occurrence;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.text.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The definitions in a file, and the search for a var in the whole project. */
final class Symbols {
    private static final int MOST_MATCHES = 200;

    // The protocol's kinds of symbol.
    private static final int NAMESPACE = 3;
    private static final int CLASS = 5;
    private static final int METHOD = 6;
    private static final int FUNCTION = 12;
    private static final int VARIABLE = 13;

    private record Match(Var var, String name, int rank) {}

    private final Project project;
    private final Uris uris;

    Symbols(Project project, Uris uris) {
        this.project = project;
        this.uris = uris;
    }

    List<Object> inFile(ProjectFile file) {
        FileIndex index = project.indexOf(file);
        List<Object> symbols = new ArrayList<>();
        for (Node form : index.text().root().items()) {
            for (Occurrence name :
                    index.occurrences().subMap(form.start(), form.end()).values()) {
                Node token = index.text().root().at(name.start());
                Node definer = token.container();
                String head = definer != null && definer.item(1) == token ? definer.head() : "";
                Location place = definer == null ? null : Locations.now(file, index.text(), name.start(), name.end());
                Map<String, Object> symbol = place == null ? null : symbolOf(name, token, head, place, file);
                if (symbol != null) {
                    symbols.add(symbol);
                }
            }
        }
        return symbols;
    }

    private @Nullable Map<String, Object> symbolOf(
            Occurrence name, Node token, String head, Location place, ProjectFile file) {
        Meaning meaning = name.meaning();
        Node dispatch = head.equals("defmethod") && name.end() == token.end() ? token.sibling(1) : null;
        if (dispatch != null) {
            return symbol(token.text() + " " + dispatch.text(), METHOD, "", place);
        }
        boolean isDefinition = name.role() == Occurrence.Role.DEFINITION || file.isLibrary() && head.startsWith("def");
        if (meaning instanceof Meaning.OfVar var && isDefinition && !head.equals("declare")) {
            return symbol(var.name(), kindOf(var.find()), var.namespace(), place);
        }
        if (meaning instanceof Meaning.OfClass && head.startsWith("def")) {
            return symbol(token.text(), CLASS, "", place);
        }
        return head.equals("ns") ? symbol(token.text(), NAMESPACE, "", place) : null;
    }

    List<Object> inWorkspace(String query, Runnable checkpoint) {
        project.loadAll(checkpoint);
        String sought = query.toLowerCase(Locale.ROOT);
        List<Match> matches = new ArrayList<>();
        for (ProjectFile file : project.files()) {
            Namespace ns = file.createdNamespace();
            for (Var var : ns == null ? List.<Var>of() : NameInternals.ownVarsOf(ns)) {
                String name = String.valueOf(var.sym);
                int rank = rankOf((sought.contains("/") ? ns + "/" + name : name).toLowerCase(Locale.ROOT), sought);
                if (rank >= 0) {
                    matches.add(new Match(var, name, rank));
                }
            }
        }
        matches.sort(Comparator.comparingInt(Match::rank).thenComparing(Match::name));
        Locations locations = new Locations(project);
        List<Object> symbols = new ArrayList<>();
        for (Match match : matches.subList(0, Math.min(MOST_MATCHES, matches.size()))) {
            String namespace = String.valueOf(match.var().ns);
            Location place = locations.of(new Meaning.OfVar(namespace, match.name()));
            if (place != null) {
                symbols.add(symbol(match.name(), kindOf(match.var()), namespace, place));
            }
        }
        return symbols;
    }

    /** The whole name is best, then its start, then any part, then its letters in order. No match is negative. */
    private static int rankOf(String name, String sought) {
        if (name.contains(sought)) {
            return name.equals(sought) ? 0 : name.startsWith(sought) ? 1 : 2;
        }
        int at = -1;
        for (int i = 0; i < sought.length(); i++) {
            at = name.indexOf(sought.charAt(i), at + 1);
            if (at < 0) {
                return -1;
            }
        }
        return 3;
    }

    private static int kindOf(@Nullable Var var) {
        return var != null && Descriptions.get(var.meta(), "arglists") != null ? FUNCTION : VARIABLE;
    }

    private Map<String, Object> symbol(String name, int kind, String container, Location place) {
        return Map.of("name", name, "kind", kind, "containerName", container, "location", uris.of(place));
    }
}
