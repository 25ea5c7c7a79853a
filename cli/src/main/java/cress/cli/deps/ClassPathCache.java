package cress.cli.deps;

import cress.compiler.cache.BuildId;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a resolved class path, so that a warm run reads no EDN and loads no resolver. An entry holds while every
 * file that resolution read has the same content, and nothing that it fetched has been deleted.
 */
final class ClassPathCache {
    static final String FOLDER = "classpath";

    private static final long ABSENT = -1;

    private final String key;
    private final Path folder;
    private final Path file;

    ClassPathCache(Path cacheFolder, List<String> aliases) {
        String project = System.getProperty("user.dir") + "\n" + String.join(":", aliases);
        this.key = project + "\n" + System.getProperty("user.home") + "\n" + BuildId.current();
        this.folder = cacheFolder.resolve(FOLDER);
        this.file = folder.resolve(Integer.toHexString(project.hashCode()));
    }

    /** Returns the class path, or null if there is no entry that is whole and still holds. */
    @Nullable
    List<Path> read() {
        try {
            byte[] bytes = contentOf(file.toFile());
            DataInputStream entry = new DataInputStream(new ByteArrayInputStream(bytes));
            if (entry.readLong() != fingerprint(bytes, Long.BYTES)
                    || !entry.readUTF().equals(key)) {
                return null;
            }
            for (int inputs = entry.readInt(); inputs > 0; inputs--) {
                if (fingerprint(new File(entry.readUTF())) != entry.readLong()) {
                    return null;
                }
            }
            return readPaths(entry);
        } catch (IOException | InvalidPathException unusable) {
            return null;
        }
    }

    private static @Nullable List<Path> readPaths(DataInputStream entry) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (int count = entry.readInt(); count > 0; count--) {
            String path = entry.readUTF();
            boolean existed = entry.readBoolean();
            if (existed && !new File(path).exists()) {
                return null;
            }
            paths.add(Path.of(path));
        }
        return paths;
    }

    void write(Map<Path, Long> inputs, List<Path> paths) {
        try {
            byte[] body = encode(inputs, paths);
            Path temporary = Files.createTempFile(Files.createDirectories(folder), "new", "");
            try {
                try (DataOutputStream entry = new DataOutputStream(Files.newOutputStream(temporary))) {
                    entry.writeLong(fingerprint(body, 0));
                    entry.write(body);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException unwritable) {
            // The next run resolves again, which is only slower.
        }
    }

    private byte[] encode(Map<Path, Long> inputs, List<Path> paths) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream body = new DataOutputStream(bytes);
        body.writeUTF(key);
        body.writeInt(inputs.size());
        for (Map.Entry<Path, Long> input : inputs.entrySet()) {
            body.writeUTF(input.getKey().toString());
            body.writeLong(input.getValue());
        }
        body.writeInt(paths.size());
        for (Path path : paths) {
            body.writeUTF(path.toString());
            body.writeBoolean(Files.exists(path));
        }
        return bytes.toByteArray();
    }

    static long fingerprint(File input) throws IOException {
        return input.isFile() ? fingerprint(contentOf(input), 0) : ABSENT;
    }

    /** Two different CRCs make 64 bits; a cryptographic digest would cost more than the rest of start-up. */
    static long fingerprint(byte[] bytes, int start) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        high.update(bytes, start, bytes.length - start);
        low.update(bytes, start, bytes.length - start);
        return high.getValue() << Integer.SIZE | low.getValue();
    }

    private static byte[] contentOf(File file) throws IOException {
        try (InputStream stream = new FileInputStream(file)) {
            return stream.readAllBytes();
        }
    }
}
