package cress.cli.launch;

import cress.compiler.cache.ArchiveFolder;
import cress.compiler.cache.CacheStore;
import cress.compiler.image.Hashes;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The class-data archive of one project on one class path. It holds classes of three kinds. The JVM matches those of cached
 * code by a checksum of their bytes, so an edit only leaves them unused. Those of the JDK and of Cress belong to one
 * installation. Those of the project's jars are the ones that could go stale, and every run checks them here.
 */
final class ProjectArchive {
    static final String ARCHIVE = ".jsa";

    /** What the launcher reads: the jars that the JVM has to start with, and the value of {@link #CONTENTS}. */
    static final String DESCRIPTION = ".txt";

    /** The list of classes that a run loaded. */
    static final String CLASSES = ".classes";

    /** The fingerprints of the cached files that it holds. */
    static final String CODE = ".code";

    /** Exists while it is being made, and stays if that fails. */
    static final String ATTEMPT = ".attempt";

    /** Of the archive that this JVM has: its id, the state of its jars, the number of its files, and its packages. */
    private static final String CONTENTS = "cress.launch.archive";

    private static final int FIRST_PACKAGE = 3;
    private static final int END_RECORD_SIZE = 22;
    private static final int END_RECORD_MARK = 0x06054b50;
    private static final int LONGEST_COMMENT = 0xFFFF;

    final String id;
    final ArchiveFolder folder = CacheStore.open().archives();

    ProjectArchive(String id) {
        this.id = id;
    }

    static ProjectArchive of(String place, List<Path> classPath) {
        StringBuilder text = new StringBuilder(place);
        for (Path entry : classPath) {
            text.append('\n').append(entry);
        }
        return new ProjectArchive(Long.toHexString(Hashes.of(text.toString())));
    }

    File file(String extension) {
        return folder.file(id, extension);
    }

    private static String[] contentsInUse() {
        String contents = System.getProperty(CONTENTS);
        return contents == null ? new String[0] : contents.split(" ");
    }

    /** Returns how many cached files the archive that this JVM has holds, or -1 if it has none. */
    static int filesInUse() {
        String[] contents = contentsInUse();
        return contents.length == 0 ? -1 : Integer.parseInt(contents[2]);
    }

    static ProjectArchive inUse() {
        return new ProjectArchive(contentsInUse()[0]);
    }

    /** Returns the paths under which this JVM's archive has the classes of jars. */
    static List<String> packagesInUse() {
        List<String> contents = Arrays.asList(contentsInUse());
        return contents.isEmpty() ? contents : contents.subList(FIRST_PACKAGE, contents.size());
    }

    /** Whether this JVM's archive, if it has one, has only classes that the class path would give. If not, it is removed. */
    static boolean inUseFits(List<Path> classPath) {
        String[] contents = contentsInUse();
        return contents.length == 0 || inUse().keepIfFitting(contents, classPath);
    }

    /** The same for this archive, before any JVM has it. */
    boolean keepIfFitting(List<Path> classPath) {
        try (InputStream in = new FileInputStream(file(DESCRIPTION))) {
            String[] lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n");
            return lines.length > 1 && keepIfFitting(lines[1].split(" "), classPath);
        } catch (IOException notMadeYet) {
            return true;
        }
    }

    private boolean keepIfFitting(String[] contents, List<Path> classPath) {
        boolean fits = contents.length >= FIRST_PACKAGE && contents[1].equals(stateOf(classPath));
        for (int i = FIRST_PACKAGE; fits && i < contents.length; i++) {
            fits = !foldersHaveClassesIn(classPath, contents[i]);
        }
        if (!fits) {
            remove();
        }
        return fits;
    }

    /** The launcher has a JVM remove the description as it crashes, and nothing else leaves an archive without one. */
    boolean hasCrashed() {
        return file(ARCHIVE).exists()
                && !file(DESCRIPTION).exists()
                && !file(ATTEMPT).exists();
    }

    void describe(List<Path> jars, String state, int files, Set<String> packages) {
        StringBuilder classPath = new StringBuilder();
        for (Path jar : jars) {
            classPath.append(File.pathSeparatorChar).append(jar);
        }
        String contents = String.join(" ", id, state, Integer.toString(files), String.join(" ", packages))
                .trim();
        LaunchRecord.writeLines(
                file(DESCRIPTION), List.of(classPath.toString(), contents, classPath.toString(), contents));
    }

    void remove() {
        for (String extension : List.of(ARCHIVE, DESCRIPTION, CLASSES, CODE, ATTEMPT)) {
            // What cannot be deleted fails its check again.
            file(extension).delete();
        }
    }

    /** Returns a hash of the class path, and of the content of its jars. */
    static String stateOf(List<Path> classPath) {
        long hash = 0;
        for (Path entry : classPath) {
            File file = entry.toFile();
            hash = Hashes.mix(hash, Hashes.of(file.getAbsolutePath()));
            // The JVM itself turns an archive down for a jar with another time stamp. An image keeps whole seconds.
            hash = file.isFile() ? Hashes.mix(hash + file.lastModified() / 1000, directoryHash(file)) : hash;
        }
        return Long.toHexString(hash);
    }

    /** A jar's directory, at its end, has the checksum of every entry. */
    private static long directoryHash(File jar) {
        try (RandomAccessFile in = new RandomAccessFile(jar, "r")) {
            long size = directorySize(tail(in, END_RECORD_SIZE));
            size = size >= 0 ? size : directorySize(tail(in, END_RECORD_SIZE + LONGEST_COMMENT));
            return Hashes.of(tail(in, size >= 0 ? size : in.length()));
        } catch (IOException unreadable) {
            return 0;
        }
    }

    /** Returns how far from the end the directory starts, or -1 if these last bytes do not tell. */
    private static long directorySize(byte[] tail) {
        ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = tail.length - END_RECORD_SIZE; at >= 0; at--) {
            if (bytes.getInt(at) == END_RECORD_MARK) {
                return Integer.toUnsignedLong(bytes.getInt(at + 12)) + tail.length - at;
            }
        }
        return -1;
    }

    private static byte[] tail(RandomAccessFile in, long most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(Math.min(most, in.length()), 1 << 28)];
        in.seek(in.length() - bytes.length);
        in.readFully(bytes);
        return bytes;
    }

    /** The JVM would take an archived class even where a folder has one of the same name. */
    static boolean foldersHaveClassesIn(List<Path> classPath, String packagePath) {
        for (Path entry : classPath) {
            if (!entry.toString().endsWith(".jar") && hasClasses(new File(entry.toFile(), packagePath))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasClasses(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            if (hasClasses(child)) {
                return true;
            }
        }
        return children == null && file.getName().endsWith(".class") && file.exists();
    }
}
