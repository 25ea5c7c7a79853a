package cress.compiler.source;

import cress.compiler.image.Hashes;
import cress.compiler.reader.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the folders and jars of a class path hold. */
public final class SourceTree {
    /** The size and the mark of the record that ends a zip file without a comment. */
    private static final int ZIP_END_SIZE = 22;

    private static final int ZIP_END_MARK = 0x06054b50;

    private SourceTree() {}

    /** Returns the files within a folder, by their paths from it with {@code /} between names. Links are followed. */
    public static Map<String, File> filesIn(File folder) throws IOException {
        Map<String, File> files = new TreeMap<>();
        add(folder, "", new HashSet<>(), files);
        return files;
    }

    /** Returns those of {@link #filesIn} that are Clojure sources. */
    public static Map<String, File> sourcesIn(File folder) throws IOException {
        Map<String, File> sources = new TreeMap<>();
        for (Map.Entry<String, File> file : filesIn(folder).entrySet()) {
            if (isSource(file.getKey())) {
                sources.put(file.getKey(), file.getValue());
            }
        }
        return sources;
    }

    private static void add(File folder, String prefix, Set<String> enclosing, Map<String, File> files)
            throws IOException {
        String[] names = folder.list();
        String canonical = names == null ? null : folder.getCanonicalPath();
        if (names == null || !enclosing.add(canonical)) {
            return;
        }
        for (String name : names) {
            File file = folder.getPath().equals(".") ? new File(name) : new File(folder, name);
            if (file.isFile()) {
                files.put(prefix.concat(name), file);
            } else if (!name.startsWith(".")) {
                add(file, prefix + name + "/", enclosing, files);
            }
        }
        enclosing.remove(canonical);
    }

    static long hashOfClasses(File folder) throws IOException {
        long hash = 0;
        for (File file : filesIn(folder).values()) {
            hash = file.getName().endsWith(".class") ? Hashes.mix(hash, Hashes.of(Source.read(file))) : hash;
        }
        return hash;
    }

    /** Returns a hash of a jar's content. It reads only the jar's directory, which has the checksum of each entry. */
    public static long hashOfJar(File jar) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(jar, "r")) {
            in.seek(Math.max(0, in.length() - ZIP_END_SIZE));
            long start = 0;
            if (in.length() >= ZIP_END_SIZE && Integer.reverseBytes(in.readInt()) == ZIP_END_MARK) {
                in.skipBytes(3 * Integer.BYTES);
                start = Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
            }
            in.seek(start < in.length() ? start : 0);
            long hash = 0;
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                hash = Hashes.mix(hash, Hashes.of(buffer, 0, count));
            }
            return hash;
        }
    }

    public static boolean isSource(String name) {
        return name.endsWith(".clj") || name.endsWith(".cljc");
    }

    /** Whether a file of this name is hidden, or is one that an editor makes beside the file that it saves. */
    public static boolean isScratch(String name) {
        return name.startsWith(".")
                || name.endsWith("~")
                || name.startsWith("#") && name.endsWith("#")
                || name.endsWith(".swp")
                || name.endsWith(".tmp")
                || name.contains(".tmp.")
                || name.contains("___jb_")
                || name.equals("4913");
    }

    /** Returns the name of the namespace that belongs at a source's path. */
    public static String impliedNamespace(String path) {
        return path.substring(0, path.lastIndexOf('.')).replace('/', '.').replace('_', '-');
    }

    /**
     * Returns the namespace that a source declares, if its path fits that. The name is looked for as text, since reading an
     * ns form may need aliases and data readers that are not loaded.
     */
    public static @Nullable String namespaceOf(String path, String text) {
        String usual = impliedNamespace(path);
        int end = "(ns ".length() + usual.length();
        if (text.startsWith("(ns ".concat(usual))
                && (end == text.length() || " \r\n)".indexOf(text.charAt(end)) >= 0)) {
            return usual;
        }
        String written = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
        String spellings = Pattern.quote(written).replace("_", "\\E[-_]\\Q");
        Matcher form = Pattern.compile(
                        "(?s)\\((?:clojure\\.core/)?ns\\s(?:\\s*[\\^#;].*?\\s)??\\s*(" + spellings + ")[\\s)]")
                .matcher(text);
        return form.find() ? form.group(1) : null;
    }

    public static String textOf(File source) throws IOException {
        return SourceText.decodeLeniently(Source.read(source));
    }

    /** Returns, sorted, the namespaces whose files are where {@code require} would look for them. */
    public static List<String> namespacesIn(List<File> roots) throws IOException {
        Set<String> found = new TreeSet<>();
        for (File root : roots) {
            for (Map.Entry<String, File> file : sourcesIn(root).entrySet()) {
                String namespace = namespaceOf(file.getKey(), textOf(file.getValue()));
                if (namespace != null) {
                    found.add(namespace);
                }
            }
        }
        return new ArrayList<>(found);
    }
}
