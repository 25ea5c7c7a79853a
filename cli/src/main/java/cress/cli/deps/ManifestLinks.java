package cress.cli.deps;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Spells out the {@code Class-Path} of jars' manifests. The JVM would follow it alone, but what it found that way would be
 * neither translated, checked for changes nor packed.
 */
public final class ManifestLinks {
    private static final String HEADER = "Class-Path:";

    /** While a jar is open the JDK keeps its index, which the class loader would otherwise have to build again. */
    private static final List<ZipFile> KEPT_OPEN = new ArrayList<>();

    private final List<Path> entries = new ArrayList<>();
    private final Set<File> jarsAndLinks = new HashSet<>();

    private ManifestLinks() {}

    /** Returns the class path with what each jar links to right behind it, which is the order that the JVM searches. */
    public static synchronized List<Path> follow(List<Path> classPath) {
        ManifestLinks links = new ManifestLinks();
        for (Path entry : classPath) {
            if (entry.toFile().isFile()) {
                links.addOnce(entry);
            } else {
                links.entries.add(entry);
            }
        }
        return links.entries;
    }

    private void addOnce(Path entry) {
        File file = canonical(entry.toFile());
        if (jarsAndLinks.add(file)) {
            entries.add(entry);
            StringTokenizer links = new StringTokenizer(file.isFile() ? linksOf(file) : "");
            while (links.hasMoreTokens()) {
                addLink(file, links.nextToken());
            }
        }
    }

    private static File canonical(File file) {
        try {
            return file.getCanonicalFile();
        } catch (IOException unreadable) {
            return file.getAbsoluteFile();
        }
    }

    /** A link is a URL, relative to the jar. That of a folder ends in a slash. */
    private void addLink(File jar, String link) {
        File target;
        try {
            target = new File(jar.toURI().resolve(link));
        } catch (IllegalArgumentException notALocalFile) {
            return;
        }
        if (link.endsWith("/") ? target.isDirectory() : target.isFile()) {
            addOnce(target.toPath());
        }
    }

    private static String linksOf(File file) {
        try {
            byte[] manifest = manifestOf(file);
            String links = hasHeader(new String(manifest, StandardCharsets.ISO_8859_1))
                    ? new Manifest(new ByteArrayInputStream(manifest))
                            .getMainAttributes()
                            .getValue(Attributes.Name.CLASS_PATH)
                    : null;
            return links == null ? "" : links;
        } catch (IOException damaged) {
            // Whatever goes on to read this jar reports that.
            return "";
        }
    }

    private static byte[] manifestOf(File file) throws IOException {
        ZipFile jar = new ZipFile(file);
        KEPT_OPEN.add(jar);
        ZipEntry entry = jar.getEntry(JarFile.MANIFEST_NAME);
        if (entry == null) {
            return new byte[0];
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    /** Few jars have one, and parsing every manifest would slow the start. A blank line ends the main section. */
    private static boolean hasHeader(String manifest) {
        int line = 0;
        while (line < manifest.length() && manifest.charAt(line) >= ' ') {
            if (manifest.regionMatches(true, line, HEADER, 0, HEADER.length())) {
                return true;
            }
            int end = manifest.indexOf('\n', line);
            line = end < 0 ? manifest.length() : end + 1;
        }
        return false;
    }
}
