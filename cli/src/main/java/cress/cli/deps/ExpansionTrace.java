package cress.cli.deps;

import cress.cli.deps.Expansion.Node;
import cress.cli.deps.Expansion.Verdict;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentVector;
import cress.lang.RT;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lays out an expansion as the data of {@code -Strace}, which {@code -X:deps tree :file} and other tools read. */
final class ExpansionTrace {
    static final String FILE = "trace.edn";

    private static final Set<Verdict> INCLUDING = Set.of(Verdict.NEW, Verdict.NEWER_VERSION);

    private ExpansionTrace() {}

    static String of(Expansion expansion) {
        List<String> log = new ArrayList<>();
        List<String> exclusions = new ArrayList<>();
        Map<Library, List<Node>> granted = new LinkedHashMap<>();
        for (Node node : expansion.considered()) {
            log.add(EdnValue.print(logEntry(node)));
            if (INCLUDING.contains(node.firstVerdict) || node.firstVerdict == Verdict.SAME_VERSION) {
                granted.computeIfAbsent(node.request.library(), library -> new ArrayList<>())
                        .add(node);
                if (!node.request.exclusions().isEmpty()) {
                    exclusions.add(entry(
                            BasisData.symbols(node.path.stream()),
                            PersistentHashSet.create(excludedBy(node.request).seq())));
                }
            }
        }
        Map<Library, Dependency> chosen = expansion.choices().stream()
                .collect(Collectors.toMap(choice -> choice.dependency.library(), choice -> choice.dependency));
        List<String> versions = new ArrayList<>();
        granted.forEach((library, nodes) -> {
            IPersistentMap known = versionsOf(nodes);
            Dependency choice = chosen.get(library);
            versions.add(entry(library.symbol(), choice == null ? known : known.assoc(key("select"), idOf(choice))));
        });
        return "{:log\n [" + lines(log) + "]\n :vmap\n {" + lines(versions) + "}\n :exclusions\n {" + lines(exclusions)
                + "}}\n";
    }

    private static IPersistentMap logEntry(Node node) {
        String reason = node.firstVerdict == Verdict.NEW
                ? (node.parent == null ? "new-top-dep" : "new-dep")
                : node.firstVerdict.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return RT.map(
                key("path"), wayTo(node),
                key("lib"), node.request.library().symbol(),
                key("coord"), describe(node.request),
                key("orig-coord"), describe(node.asWritten),
                key("coord-id"), idOf(node.request),
                key("include"), INCLUDING.contains(node.firstVerdict),
                key("reason"), key(reason));
    }

    private static IPersistentMap versionsOf(List<Node> nodes) {
        IPersistentMap versions = RT.map();
        IPersistentMap paths = RT.map();
        for (Node node : nodes) {
            Object id = idOf(node.request);
            versions = versions.assoc(id, describe(node.request));
            PersistentHashSet ways =
                    paths.valAt(id) instanceof PersistentHashSet earlier ? earlier : PersistentHashSet.EMPTY;
            paths = paths.assoc(id, ways.cons(wayTo(node)));
        }
        IPersistentMap known = RT.map(key("versions"), versions, key("paths"), paths);
        return nodes.get(0).parent == null ? known.assoc(key("top"), true) : known;
    }

    private static PersistentVector wayTo(Node node) {
        return BasisData.symbols(node.path.stream().limit(node.path.size() - 1));
    }

    private static IPersistentMap describe(Dependency request) {
        IPersistentMap coordinate = BasisData.describe(request.coordinate());
        return request.exclusions().isEmpty() ? coordinate : coordinate.assoc(key("exclusions"), excludedBy(request));
    }

    private static PersistentVector excludedBy(Dependency request) {
        return BasisData.symbols(request.exclusions().stream().sorted());
    }

    private static IPersistentMap idOf(Dependency request) {
        return request.coordinate() instanceof Coordinate.Local place
                ? RT.map(key("lib"), request.library().symbol(), key("root"), place.version())
                : BasisData.describe(request.coordinate()).without(key("git/tag"));
    }

    private static String entry(Object key, Object value) {
        return EdnValue.print(key) + " " + EdnValue.print(value);
    }

    private static String lines(List<String> items) {
        return String.join("\n  ", items);
    }

    private static Keyword key(String name) {
        return Keyword.intern(name);
    }
}
