package cress.lib.io;

import cress.runtime.io.Gate;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the paths that match a pattern, one segment at a time, so that only folders that can match are listed. */
public final class Glob {
    private static final String ANY_DEPTH = "**";

    private final FileSystem files;

    private Glob(FileSystem files) {
        this.files = files;
    }

    /** The matches, sorted, and spelled as the pattern is. */
    public static Set<String> find(String pattern) throws IOException {
        return new Glob(FileSystems.getDefault()).search("", Gate.inspect(pattern));
    }

    /** The matches within a folder, whose name is taken as it is. */
    public static Set<String> findIn(@Nullable Object folder, String pattern) throws IOException {
        Path root = FileOperations.path(folder);
        if (!FileOperations.info(root).isDirectory()) {
            throw FileErrors.explain(new NotDirectoryException(root.toString()));
        }
        if (pattern.startsWith("/")) {
            throw new IllegalArgumentException("A pattern within a folder cannot start with /, but is " + pattern);
        }
        String prefix = root.toString();
        return new Glob(root.getFileSystem()).search(prefix.endsWith("/") ? prefix : prefix + "/", pattern);
    }

    private Set<String> search(String root, String pattern) throws IOException {
        String[] segments = pattern.split("/", -1);
        // Each prefix is empty or ends in a slash, ready for the next name.
        Set<String> prefixes = Set.of(root);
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

    private void addFolders(String prefix, String segment, Set<String> folders) throws IOException {
        if (segment.equals(ANY_DEPTH)) {
            addSubtree(prefix, folders);
            return;
        }
        for (String name : names(prefix, segment)) {
            if (Files.isDirectory(Gate.inspect(files.getPath(prefix + name + "/")))) {
                folders.add(prefix + name + "/");
            }
        }
    }

    /** Links are not entered, since they can form a loop. */
    private void addSubtree(String prefix, Set<String> folders) throws IOException {
        if (folders.add(prefix)) {
            for (String name : names(prefix, "*")) {
                if (Files.isDirectory(Gate.inspect(files.getPath(prefix + name)), LinkOption.NOFOLLOW_LINKS)) {
                    addSubtree(prefix + name + "/", folders);
                }
            }
        }
    }

    private void addMatches(String prefix, String segment, Set<String> matches) throws IOException {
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
            if (!match.isEmpty() && Files.exists(Gate.inspect(files.getPath(match)), LinkOption.NOFOLLOW_LINKS)) {
                matches.add(match);
            }
        }
    }

    /** The names in a folder that match. A segment without wildcards is its own match, whether or not it exists. */
    private List<String> names(String prefix, String segment) throws IOException {
        if (!hasWildcard(segment)) {
            return List.of(segment);
        }
        PathMatcher matcher = files.getPathMatcher("glob:" + segment);
        List<String> names = new ArrayList<>();
        for (String name : FileOperations.list(files.getPath(prefix.isEmpty() ? "." : prefix))) {
            if ((!name.startsWith(".") || segment.startsWith(".")) && matcher.matches(files.getPath(name))) {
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
