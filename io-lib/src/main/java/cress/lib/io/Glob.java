package cress.lib.io;

import cress.runtime.io.Gate;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the paths that match a pattern, one segment at a time, so that only folders that can match are listed. */
public final class Glob {
    private static final String ANY_DEPTH = "**";

    private Glob() {}

    /** The matches, sorted, and spelled as the pattern is. */
    public static Set<String> find(String pattern) throws IOException {
        Gate.inspect(pattern);
        String[] segments = pattern.split("/", -1);
        // Each prefix is empty or ends in a slash, ready for the next name.
        Set<String> prefixes = Set.of("");
        int last = segments.length - 1;
        for (int i = 0; i < last; i++) {
            Set<String> deeper = new HashSet<>();
            for (String prefix : prefixes) {
                addFolders(prefix, segments[i], deeper);
            }
            prefixes = deeper;
        }
        Set<String> matches = new TreeSet<>();
        for (String prefix : prefixes) {
            addMatches(prefix, segments[last], matches);
        }
        return matches;
    }

    private static void addFolders(String prefix, String segment, Set<String> folders) throws IOException {
        if (segment.equals(ANY_DEPTH)) {
            addSubtree(prefix, folders);
            return;
        }
        for (String name : names(prefix, segment)) {
            if (Files.isDirectory(Path.of(prefix + name + "/"))) {
                folders.add(prefix + name + "/");
            }
        }
    }

    /** Links are not entered, since they can form a loop. */
    private static void addSubtree(String prefix, Set<String> folders) throws IOException {
        if (folders.add(prefix)) {
            for (String name : names(prefix, "*")) {
                if (Files.isDirectory(Path.of(prefix + name), LinkOption.NOFOLLOW_LINKS)) {
                    addSubtree(prefix + name + "/", folders);
                }
            }
        }
    }

    private static void addMatches(String prefix, String segment, Set<String> matches) throws IOException {
        if (segment.equals(ANY_DEPTH)) {
            Set<String> folders = new HashSet<>();
            addSubtree(prefix, folders);
            for (String folder : folders) {
                addMatches(folder, "*", matches);
            }
            return;
        }
        for (String name : names(prefix, segment)) {
            String match = prefix + name;
            if (!match.isEmpty() && Files.exists(Path.of(match), LinkOption.NOFOLLOW_LINKS)) {
                matches.add(match);
            }
        }
    }

    /** The names in a folder that match. A segment without wildcards is its own match, whether or not it exists. */
    private static List<String> names(String prefix, String segment) throws IOException {
        if (!hasWildcard(segment)) {
            return List.of(segment);
        }
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + segment);
        List<String> names = new ArrayList<>();
        for (String name : FileOperations.list(prefix.isEmpty() ? "." : Path.of(prefix))) {
            if ((!name.startsWith(".") || segment.startsWith(".")) && matcher.matches(Path.of(name))) {
                names.add(name);
            }
        }
        return names;
    }

    private static boolean hasWildcard(String segment) {
        for (int i = 0; i < segment.length(); i++) {
            if ("*?[{\\".indexOf(segment.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
