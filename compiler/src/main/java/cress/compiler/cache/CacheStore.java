package cress.compiler.cache;

import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import cress.compiler.image.Hashes;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The cache folder. An entry is one file: a checksum, the whole key, and the content. It appears by an atomic rename,
 * and one that does not match its checksum or key counts as absent, so no crash or race can give a wrong entry.
 */
public final class CacheStore {
    /** Each has an equal share of the limit, so keeping to it never means listing the whole cache. */
    private static final int SHARDS = 16;

    private static final long DEFAULT_LIMIT_MB = 512;

    private final File directory;
    private final long[] writtenSincePruning = new long[SHARDS];

    public CacheStore(File directory) {
        this.directory = directory;
    }

    /** Opens the user's cache. The folder need not exist. */
    public static CacheStore open() {
        String chosen = System.getenv("CRESS_CACHE_DIR");
        if (chosen != null && !chosen.isEmpty()) {
            return new CacheStore(new File(chosen));
        }
        String system = System.getProperty("os.name", "");
        String base = System.getenv("CLJ_CACHE");
        if (base == null || base.isEmpty()) {
            base = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        }
        if (base == null || base.isEmpty()) {
            String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
            base = home + (system.startsWith("Mac") ? "/Library/Caches" : "/.cache");
        }
        return new CacheStore(new File(base, "cress"));
    }

    public Path directory() {
        return directory.toPath();
    }

    public static long limitInBytes() {
        String chosen = System.getenv("CRESS_CACHE_MAX_MB");
        try {
            return (chosen == null ? DEFAULT_LIMIT_MB : Long.parseLong(chosen.trim())) << 20;
        } catch (NumberFormatException e) {
            return DEFAULT_LIMIT_MB << 20;
        }
    }

    private File shard(int index) {
        return new File(directory, "code/" + Integer.toHexString(index));
    }

    private static int shardOf(long keyHash) {
        return (int) (keyHash >>> 32) & (SHARDS - 1);
    }

    private File fileFor(String key) {
        long hash = Hashes.of(key);
        return new File(shard(shardOf(hash)), Long.toHexString(hash));
    }

    /** Returns null if there is no sound entry under this key. */
    public @Nullable CacheEntry read(String key) {
        ByteSource content = readContent(key);
        return content == null ? null : CacheEntry.read(content);
    }

    /** As {@link #read}, for an entry of any kind. */
    public @Nullable ByteSource readContent(String key) {
        File file = fileFor(key);
        if (!file.isFile()) {
            return null;
        }
        byte[] bytes;
        try (InputStream in = new FileInputStream(file)) {
            bytes = in.readAllBytes();
        } catch (IOException unreadable) {
            return null;
        }
        ByteSource in = new ByteSource(bytes, 0);
        if (bytes.length <= Long.BYTES || in.readLong() != Hashes.of(bytes, Long.BYTES, bytes.length)) {
            return null;
        }
        return in.readString().equals(key) ? in : null;
    }

    public void write(String key, CacheEntry entry) throws IOException {
        ByteSink content = new ByteSink();
        entry.write(content);
        writeContent(key, content);
    }

    public void writeContent(String key, ByteSink content) throws IOException {
        ByteSink keyed = new ByteSink();
        keyed.writeString(key);
        keyed.writeRaw(content.toArray());
        byte[] bytes = keyed.toArray();
        ByteSink whole = new ByteSink();
        whole.writeLong(Hashes.of(bytes));
        whole.writeRaw(bytes);
        PrivateFiles.replace(fileFor(key).toPath(), whole.toArray());
        prune(shardOf(Hashes.of(key)), whole.size());
    }

    /** Removes the oldest entries of a shard that is over its share. A process looks at its first write there, and then rarely. */
    private synchronized void prune(int shard, int written) {
        boolean due =
                writtenSincePruning[shard] == 0 || writtenSincePruning[shard] + written > limitInBytes() / SHARDS / 8;
        writtenSincePruning[shard] = due ? 1 : writtenSincePruning[shard] + written;
        if (due) {
            prune(shard);
        }
    }

    private void prune(int shard) {
        archives().makeRoomFor(0);
        List<File> files = filesIn(shard);
        removeOldest(files, sizeOf(files) - (limitInBytes() - archives().sizeInBytes()) / SHARDS);
    }

    /** Called when an archive has taken some of the room that entries had. */
    public void keepWithinLimit() {
        for (int shard = 0; shard < SHARDS; shard++) {
            prune(shard);
        }
    }

    static void removeOldest(List<File> files, long bytes) {
        TreeMap<String, File> oldestFirst = new TreeMap<>();
        for (File file : bytes > 0 ? files : List.<File>of()) {
            oldestFirst.put(Long.toHexString(file.lastModified() + (1L << 60)) + file.getName(), file);
        }
        long excess = bytes;
        for (Iterator<File> victims = oldestFirst.values().iterator(); excess > 0 && victims.hasNext(); ) {
            File victim = victims.next();
            long size = victim.length();
            excess -= victim.delete() ? size : 0;
        }
    }

    public ArchiveFolder archives() {
        return new ArchiveFolder(directory);
    }

    public void remove(String key) {
        // If this fails the entry fails its checks again, which is only slower.
        fileFor(key).delete();
    }

    private List<File> filesIn(int shard) {
        File[] files = shard(shard).listFiles();
        return files == null ? List.of() : Arrays.asList(files);
    }

    private List<File> allFiles() {
        List<File> all = new ArrayList<>();
        for (int shard = 0; shard < SHARDS; shard++) {
            all.addAll(filesIn(shard));
        }
        return all;
    }

    static long sizeOf(List<File> files) {
        long size = 0;
        for (File file : files) {
            size += file.length();
        }
        return size;
    }

    public int entryCount() {
        return allFiles().size();
    }

    public long sizeInBytes() {
        return sizeOf(allFiles()) + archives().sizeInBytes();
    }

    /** Removes the entries and the archives, and nothing else that the folder may hold. */
    public void clean() throws IOException {
        List<File> files = allFiles();
        files.addAll(archives().files());
        for (File file : files) {
            Files.deleteIfExists(file.toPath());
        }
    }
}
