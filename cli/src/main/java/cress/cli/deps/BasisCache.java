package cress.cli.deps;

import cress.compiler.cache.BuildId;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a basis, so that a warm run reads no EDN and loads no resolver. An entry holds while every {@link Input}
 * of its resolution is the same, and nothing on its class path has been deleted.
 */
final class BasisCache {
    static final String FOLDER = "classpath";

    private final String key;
    private final Path folder;
    private final String name;

    BasisCache(Path cacheFolder, String request) {
        this(cacheFolder, request, System.getProperty("user.home"));
    }

    private BasisCache(Path cacheFolder, String request, String home) {
        String project = System.getProperty("user.dir") + "\n" + request;
        this.key = project + "\n" + home + "\n" + BuildId.current();
        this.folder = cacheFolder.resolve(FOLDER).toAbsolutePath();
        this.name = Long.toHexString(Input.fingerprintOf(project));
    }

    /** Returns the entry that is the same for every user. */
    static BasisCache shared(Path cacheFolder, BasisRequest request) {
        String key = request.key().replace(BasisRequest.userFolder().getPath(), "");
        return new BasisCache(cacheFolder, "shared\n".concat(key), "");
    }

    /** Returns the file, beside the entry, that has a copy of {@link Basis#data}. */
    Path dataFile() {
        return folder.resolve(name + ".edn");
    }

    /** Returns the basis, or null if there is no entry that is whole and still holds. */
    @Nullable
    Basis read() {
        try {
            byte[] bytes = Input.contentOf(folder.resolve(name).toFile());
            DataInputStream entry = new DataInputStream(new ByteArrayInputStream(bytes));
            boolean holds = entry.readLong() == Input.fingerprintOf(bytes, Long.BYTES)
                    && readText(entry).equals(key)
                    && inputsAreUnchanged(entry)
                    && allExist(readPaths(entry));
            return holds ? readBasis(entry) : null;
        } catch (IOException | InvalidPathException unusable) {
            return null;
        }
    }

    private static boolean inputsAreUnchanged(DataInputStream entry) throws IOException {
        for (int count = entry.readInt(); count > 0; count--) {
            Input input = new Input(Input.Kind.values()[entry.readByte()], readTexts(entry));
            if (input.fingerprint() != entry.readLong()) {
                return false;
            }
        }
        return true;
    }

    private static boolean allExist(List<Path> paths) {
        for (Path path : paths) {
            if (!path.toFile().exists()) {
                return false;
            }
        }
        return true;
    }

    private static Basis readBasis(DataInputStream entry) throws IOException {
        return new Basis(
                readPaths(entry),
                readTexts(entry),
                readTexts(entry),
                readText(entry),
                readText(entry),
                new Basis.Defaults(
                        readText(entry),
                        readText(entry),
                        readText(entry),
                        readText(entry),
                        readText(entry),
                        readPaths(entry),
                        readText(entry),
                        readText(entry)),
                readTexts(entry),
                readPaths(entry));
    }

    private static List<Path> readPaths(DataInputStream entry) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (String text : readTexts(entry)) {
            paths.add(Path.of(text));
        }
        return paths;
    }

    private static List<String> readTexts(DataInputStream entry) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int count = entry.readInt(); count > 0; count--) {
            texts.add(readText(entry));
        }
        return texts;
    }

    private static String readText(DataInputStream entry) throws IOException {
        byte[] bytes = new byte[entry.readInt()];
        entry.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    void write(Map<Input, Long> inputs, Basis basis) {
        try {
            byte[] body = encode(inputs, basis);
            ByteBuffer entry = ByteBuffer.allocate(Long.BYTES + body.length);
            replace(dataFile(), basis.data().getBytes(StandardCharsets.UTF_8));
            replace(
                    folder.resolve(name),
                    entry.putLong(Input.fingerprintOf(body, 0)).put(body).array());
        } catch (IOException unwritable) {
            // The next run resolves again, which is only slower.
        }
    }

    private void replace(Path file, byte[] content) throws IOException {
        Path temporary = Files.createTempFile(Files.createDirectories(folder), "new", "");
        try {
            Files.move(Files.write(temporary, content), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private byte[] encode(Map<Input, Long> inputs, Basis basis) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream body = new DataOutputStream(bytes);
        writeText(body, key);
        body.writeInt(inputs.size());
        for (Map.Entry<Input, Long> input : inputs.entrySet()) {
            body.writeByte(input.getKey().kind().ordinal());
            writeTexts(body, input.getKey().subject());
            body.writeLong(input.getValue());
        }
        writeTexts(body, basis.classPath().stream().filter(Files::exists).toList());
        writeBasis(body, basis);
        return bytes.toByteArray();
    }

    private static void writeBasis(DataOutputStream body, Basis basis) throws IOException {
        writeTexts(body, basis.classPath());
        writeTexts(body, basis.jvmOptions());
        writeTexts(body, basis.mainOptions());
        writeText(body, basis.argumentMap());
        writeText(body, basis.data());
        writeText(body, basis.defaults().name());
        writeText(body, basis.defaults().version());
        writeText(body, basis.defaults().main());
        writeText(body, basis.defaults().replNamespace());
        writeText(body, basis.defaults().jarFile());
        writeTexts(body, basis.defaults().testFolders());
        writeText(body, basis.defaults().testSelectors());
        writeText(body, basis.defaults().taskAliases());
        writeTexts(body, basis.warnings());
        writeTexts(body, basis.manifests());
    }

    private static void writeTexts(DataOutputStream body, List<?> values) throws IOException {
        body.writeInt(values.size());
        for (Object value : values) {
            writeText(body, value.toString());
        }
    }

    /** Not {@code writeUTF}, which stops at 64 kB. */
    private static void writeText(DataOutputStream body, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        body.writeInt(bytes.length);
        body.write(bytes);
    }
}
