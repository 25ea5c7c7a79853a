package cress.cli.deps;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses one version of each library: the project's own choice if it has one, else the newest that is asked for.
 * What a losing version asked for does not count, so the graph is walked again until the choices stand still.
 */
final class VersionSelection {
    /** Cress is the Clojure of every program that it runs. */
    private static final Library CLOJURE = new Library("org.clojure", "clojure", "");

    /** What selection needs to know of libraries. */
    interface Catalog {
        /** Returns the request with its coordinate in the one form that names that version. */
        Dependency exact(Dependency dependency) throws IOException;

        List<Dependency> dependenciesOf(Library library, Coordinate coordinate) throws IOException;

        Coordinate newer(Library library, Coordinate first, Coordinate second) throws IOException;
    }

    private final Catalog catalog;
    private final List<Dependency> topLevel;
    private final Set<Library> pinned = new HashSet<>();

    VersionSelection(Catalog catalog, List<Dependency> topLevel) {
        this.catalog = catalog;
        this.topLevel = topLevel;
        for (Dependency dependency : topLevel) {
            pinned.add(dependency.library());
        }
    }

    /** Returns the chosen versions, those nearest to the project first. */
    Map<Library, Coordinate> select() throws IOException {
        Set<Map<Library, Coordinate>> tried = new HashSet<>();
        Map<Library, Coordinate> chosen = Map.of();
        while (tried.add(chosen)) {
            Map<Library, Coordinate> wanted = walk(chosen);
            if (wanted.equals(chosen)) {
                return wanted;
            }
            chosen = wanted;
        }
        return selectWithoutGoingBack(chosen);
    }

    /** Settles a graph in which a version is asked for only while it is not the chosen one. */
    private Map<Library, Coordinate> selectWithoutGoingBack(Map<Library, Coordinate> start) throws IOException {
        Map<Library, Coordinate> chosen = new HashMap<>(start);
        while (true) {
            Map<Library, Coordinate> before = new HashMap<>(chosen);
            Map<Library, Coordinate> wanted = walk(chosen);
            for (Map.Entry<Library, Coordinate> entry : wanted.entrySet()) {
                entry.setValue(keepNewer(chosen, entry.getKey(), entry.getValue()));
            }
            if (chosen.equals(before)) {
                return wanted;
            }
        }
    }

    /** Follows the chosen versions breadth first, and returns the newest request for each library reached. */
    private Map<Library, Coordinate> walk(Map<Library, Coordinate> chosen) throws IOException {
        Map<Library, Coordinate> wanted = new LinkedHashMap<>();
        Map<Library, List<Set<Library>>> visits = new HashMap<>();
        Deque<Dependency> queue = new ArrayDeque<>(topLevel);
        while (!queue.isEmpty()) {
            Dependency request = queue.remove();
            Library library = request.library();
            if (library.equals(CLOJURE)) {
                continue;
            }
            request = catalog.exact(request);
            keepNewer(wanted, library, request.coordinate());
            // A version is opened only once it is chosen, so one that loses at first sight is never fetched.
            Coordinate version = chosen.get(library);
            if (version != null && isNewVisit(visits, request)) {
                queue.addAll(childrenOf(request, version));
            }
        }
        return wanted;
    }

    /** A library is left out only if every way to it excludes it, so a way with fewer exclusions is followed too. */
    private static boolean isNewVisit(Map<Library, List<Set<Library>>> visits, Dependency request) {
        List<Set<Library>> earlier = visits.computeIfAbsent(request.library(), library -> new ArrayList<>());
        return earlier.stream().noneMatch(request.exclusions()::containsAll) && earlier.add(request.exclusions());
    }

    private List<Dependency> childrenOf(Dependency parent, Coordinate version) throws IOException {
        List<Dependency> children = new ArrayList<>();
        for (Dependency child : catalog.dependenciesOf(parent.library(), version)) {
            Library library = child.library();
            if (!pinned.contains(library) && parent.exclusions().stream().noneMatch(each -> each.excludes(library))) {
                Set<Library> exclusions = new HashSet<>(parent.exclusions());
                exclusions.addAll(child.exclusions());
                children.add(new Dependency(library, child.coordinate(), exclusions));
            }
        }
        return children;
    }

    private Coordinate keepNewer(Map<Library, Coordinate> versions, Library library, Coordinate candidate)
            throws IOException {
        Coordinate held = versions.get(library);
        Coordinate kept = held == null || held.equals(candidate) ? candidate : catalog.newer(library, held, candidate);
        versions.put(library, kept);
        return kept;
    }
}
