package cress.lib.testing;

import cress.compiler.source.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the test folders hold.
 *
 * @param misplaced what is wrong with each file whose tests {@code require} cannot reach, by the namespace that its
 *     path implies
 */
record TestSources(List<String> namespaces, Map<String, String> misplaced) {
    static TestSources in(List<Path> folders) throws IOException {
        Set<String> namespaces = new TreeSet<>();
        Map<String, String> misplaced = new TreeMap<>();
        for (Path folder : folders) {
            for (Map.Entry<String, File> entry :
                    SourceTree.sourcesIn(folder.toFile()).entrySet()) {
                String path = entry.getKey();
                String text = SourceTree.textOf(entry.getValue());
                String namespace = SourceTree.namespaceOf(path, text);
                if (namespace != null) {
                    namespaces.add(namespace);
                } else if (hasOwnTests(path, text)) {
                    String implied = SourceTree.impliedNamespace(path);
                    misplaced.put(
                            implied, entry.getValue() + " has tests, but does not begin with (ns " + implied + " ...)");
                }
            }
        }
        for (String namespace : namespaces) {
            misplaced.remove(namespace.replace('_', '-'));
        }
        return new TestSources(new ArrayList<>(namespaces), misplaced);
    }

    /** A file with {@code in-ns} is part of another, which loads it. */
    private static boolean hasOwnTests(String path, String text) {
        return SourceTree.impliedNamespace(path).endsWith("-test")
                && text.contains("deftest")
                && !text.contains("(in-ns");
    }
}
