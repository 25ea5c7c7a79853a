package cress.compiler.source;

import cress.compiler.image.Hashes;
import cress.compiler.reader.SourceText;
import cress.lang.Util;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The text of a file. One in a jar is not unpacked until it is needed, since the jar records its checksum. */
public final class Source {
    private final String key;
    private final String resource;
    private final String display;
    private final String location;
    private final long hash;
    private final @Nullable ZipFile jar;
    private byte @Nullable [] bytes;

    Source(String key, String resource, String display, String location, byte[] bytes) {
        this(key, resource, display, location, Hashes.of(bytes), null);
        this.bytes = bytes;
    }

    Source(String key, ZipFile jar, ZipEntry entry, String location) {
        this(key, entry.getName(), entry.getName(), location, SourcePath.hashOf(entry), jar);
    }

    private Source(String key, String resource, String display, String location, long hash, @Nullable ZipFile jar) {
        this.key = key;
        this.resource = resource;
        this.display = display;
        this.location = location;
        this.hash = hash;
        this.jar = jar;
    }

    public static Source ofFile(String name) throws IOException {
        File file = new File(name);
        return new Source(file.getAbsolutePath(), file.getAbsolutePath(), name, file.getAbsolutePath(), read(file));
    }

    /** Returns a source for text that an editor holds, and that need not be in its file yet. */
    public static Source ofText(String key, String resource, File file, String text) {
        return new Source(key, resource, file.getPath(), file.getAbsolutePath(), text.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] read(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            // On a pipe, FileInputStream's own readAllBytes fails to seek.
            return file.isFile() ? in.readAllBytes() : new BufferedInputStream(in).readAllBytes();
        }
    }

    public static boolean isFileKey(String key) {
        return new File(key).isAbsolute();
    }

    /** Returns what names it in this process: the path that loads it, as in {@code my/app}, or else its absolute file name. */
    public String key() {
        return key;
    }

    /** Returns the value of {@code *file*} while it loads. */
    public String resource() {
        return resource;
    }

    /** Returns the name that errors give, which the user can open. */
    public String display() {
        return display;
    }

    /** Returns where it is, absolutely. */
    public String location() {
        return location;
    }

    public long hash() {
        return hash;
    }

    /** Returns the jar that it is in, if it is in one. */
    public @Nullable ZipFile jar() {
        return jar;
    }

    public byte[] bytes() throws IOException {
        byte[] content = bytes;
        if (content == null) {
            ZipFile archive = Objects.requireNonNull(jar);
            try (InputStream in = archive.getInputStream(archive.getEntry(resource))) {
                content = in.readAllBytes();
            }
            bytes = content;
        }
        return content;
    }

    public String text() {
        try {
            return SourceText.decode(bytes(), display);
        } catch (IOException e) {
            throw Util.sneakyThrow(new IOException("cannot read " + location + ": " + e.getMessage(), e));
        }
    }
}
