package cress.cli.deps;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one version of each library, by the rules of https://clojure.org/reference/dep_expansion: one pass, breadth
 * first, in which the project's own choice wins, and otherwise the newest version met so far.
 */
final class Expansion {
    /** Nearest to the project first, then by the names along the way. */
    private static final Comparator<Node> CLASS_PATH_ORDER = Comparator.<Node>comparingInt(node -> node.path.size())
            .thenComparing(node -> node.path.toArray(Library[]::new), Arrays::compare);

    /** What expansion needs to know of libraries. */
    interface Catalog {
        /** Returns the request with its coordinate in the one form that names that version. */
        Dependency exact(Dependency dependency) throws IOException;

        List<Dependency> dependenciesOf(Library library, Coordinate coordinate) throws IOException;

        boolean isNewer(Library library, Coordinate candidate, Coordinate held) throws IOException;
    }

    /** What became of a request. */
    enum Verdict {
        NEW,
        SAME_VERSION,
        NEWER_VERSION,
        USE_TOP,
        OLDER_VERSION,
        EXCLUDED,
        PARENT_OMITTED,
        SUPERSEDED
    }

    /** One request for a library, at one place in the tree. */
    static final class Node {
        final @Nullable Node parent;
        final List<Library> path = new ArrayList<>();
        final List<Node> children = new ArrayList<>();
        final Dependency asWritten;
        Dependency request;
        Verdict verdict = Verdict.NEW;

        /** The verdict when its turn came, before any later request superseded it. */
        Verdict firstVerdict = Verdict.NEW;

        Node(@Nullable Node parent, Dependency request) {
            this.parent = parent;
            this.request = request;
            this.asWritten = request;
            if (parent != null) {
                path.addAll(parent.path);
                parent.children.add(this);
            }
            path.add(request.library());
        }
    }

    /** A version that has been chosen, and the requests that were granted it. */
    static final class Choice {
        final Dependency dependency;
        final List<Node> nodes = new ArrayList<>();

        /** What all the requests exclude. */
        private final Set<Library> exclusions = new HashSet<>();

        Choice(Dependency dependency) {
            this.dependency = dependency;
        }

        private Node nearest() {
            return nodes.stream().min(CLASS_PATH_ORDER).orElseThrow();
        }
    }

    private final Catalog catalog;
    private final Set<Library> pinned;
    private final List<Node> roots = new ArrayList<>();
    private final List<Node> considered = new ArrayList<>();
    private final Deque<Node> queue = new ArrayDeque<>();
    private final Map<Library, Choice> choices = new HashMap<>();

    /** By library and version. One that has been dropped keeps its requests, in case it is chosen again. */
    private final Map<Library, Map<String, Choice>> history = new HashMap<>();

    /** The libraries in {@code present} are left out wherever they are asked for. */
    Expansion(Catalog catalog, Collection<Dependency> topLevel, Set<Library> present) throws IOException {
        this.catalog = catalog;
        this.pinned = new HashSet<>(present);
        for (Dependency dependency : topLevel) {
            if (pinned.add(dependency.library())) {
                roots.add(new Node(null, dependency));
            }
        }
        queue.addAll(roots);
        while (!queue.isEmpty()) {
            Node node = queue.remove();
            node.verdict = consider(node);
            node.firstVerdict = node.verdict;
            considered.add(node);
        }
    }

    List<Node> roots() {
        return roots;
    }

    /** Returns all requests, in the order in which they were decided. */
    List<Node> considered() {
        return considered;
    }

    /** Returns the chosen versions in the order of the class path. */
    List<Choice> choices() {
        return choices.values().stream()
                .sorted(Comparator.comparing(Choice::nearest, CLASS_PATH_ORDER))
                .toList();
    }

    private Verdict consider(Node node) throws IOException {
        Library library = node.request.library();
        if (node.parent != null) {
            if (isExcluded(library, node.parent)) {
                return Verdict.EXCLUDED;
            }
            if (pinned.contains(library)) {
                return Verdict.USE_TOP;
            }
            if (!isInUse(node.parent, new HashSet<>())) {
                return Verdict.PARENT_OMITTED;
            }
        }
        node.request = catalog.exact(node.request);
        Coordinate coordinate = node.request.coordinate();
        Choice held = choices.get(library);
        if (held == null) {
            choose(node);
            return Verdict.NEW;
        }
        if (held.dependency.coordinate().version().equals(coordinate.version())) {
            join(held, node);
            return Verdict.SAME_VERSION;
        }
        if (!catalog.isNewer(library, coordinate, held.dependency.coordinate())) {
            return Verdict.OLDER_VERSION;
        }
        supersede(held);
        choose(node);
        return Verdict.NEWER_VERSION;
    }

    private static boolean isExcluded(Library library, @Nullable Node ancestor) {
        return ancestor != null
                && (excludes(ancestor.request.exclusions(), library) || isExcluded(library, ancestor.parent));
    }

    private static boolean excludes(Set<Library> exclusions, Library library) {
        return exclusions.stream().anyMatch(exclusion -> exclusion.excludes(library));
    }

    /** Tells whether the request was granted a version that is still chosen, and still reached from the project. */
    private boolean isInUse(Node node, Set<Library> visited) {
        Choice choice = choices.get(node.request.library());
        return choice != null
                && choice.nodes.contains(node)
                && visited.add(node.request.library())
                && choice.nodes.stream().anyMatch(way -> way.parent == null || isInUse(way.parent, visited));
    }

    private void choose(Node node) throws IOException {
        Dependency request = node.request;
        Choice choice = versionsOf(request.library())
                .computeIfAbsent(request.coordinate().version(), version -> new Choice(request));
        choice.nodes.add(node);
        choice.exclusions.clear();
        choice.exclusions.addAll(request.exclusions());
        choices.put(request.library(), choice);
        enqueueChildren(node, child -> !excludes(request.exclusions(), child));
    }

    private Map<String, Choice> versionsOf(Library library) {
        return history.computeIfAbsent(library, unseen -> new HashMap<>());
    }

    /** A further request for a chosen version brings in what only the earlier ones excluded. */
    private void join(Choice choice, Node node) throws IOException {
        choice.nodes.add(node);
        Set<Library> own = node.request.exclusions();
        enqueueChildren(node, child -> excludes(choice.exclusions, child) && !excludes(own, child));
        choice.exclusions.retainAll(own);
    }

    private void enqueueChildren(Node node, Predicate<Library> wanted) throws IOException {
        for (Dependency child : catalog.dependenciesOf(node.request.library(), node.request.coordinate())) {
            if (wanted.test(child.library())) {
                queue.add(new Node(node, child));
            }
        }
    }

    /** Gives up a version, and the libraries that were reached only through it. */
    private void supersede(Choice loser) {
        for (Choice earlier : versionsOf(loser.dependency.library()).values()) {
            earlier.nodes.stream()
                    .filter(node -> node.verdict != Verdict.SAME_VERSION)
                    .forEach(node -> node.verdict = Verdict.SUPERSEDED);
        }
        choices.values().removeIf(choice -> choice.nodes.stream().allMatch(node -> liesBelow(node.parent, loser)));
    }

    private static boolean liesBelow(@Nullable Node ancestor, Choice choice) {
        return ancestor != null && (choice.nodes.contains(ancestor) || liesBelow(ancestor.parent, choice));
    }
}
