package cress.compiler.loader;

import cress.compiler.image.Hashes;
import cress.compiler.reader.SourceText;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The text of a file.
 *
 * @param key names it in this process: the path that loads it, as in {@code my/app}, or else its absolute file name
 * @param resource the value of {@code *file*} while it loads
 * @param display the name that errors give, which the user can open
 * @param location where it is, absolutely
 */
record Source(String key, String resource, String display, String location, byte[] bytes) {
    static Source ofFile(String name) throws IOException {
        File file = new File(name);
        return new Source(file.getAbsolutePath(), name, name, file.getAbsolutePath(), read(file));
    }

    static byte[] read(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            // On a pipe, FileInputStream's own readAllBytes fails to seek.
            return file.isFile() ? in.readAllBytes() : new java.io.BufferedInputStream(in).readAllBytes();
        }
    }

    static boolean isFileKey(String key) {
        return new File(key).isAbsolute();
    }

    long hash() {
        return Hashes.of(bytes);
    }

    String text() {
        return SourceText.decode(bytes, display);
    }
}
