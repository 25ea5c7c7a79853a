package cress.compiler.aot;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A temporary folder that does not outlive its process for long. The process holds a lock on a file beside the folder,
 * which the system releases however it ends, and the next to make a folder for the same job removes those without one.
 */
public final class ScratchFolder implements AutoCloseable {
    private static final String LOCK = ".lock";

    /** Closing any channel of a file would release this process's lock on it. */
    private static final Set<Path> OWN_LOCKS = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path lockFile;
    private final FileChannel lock;

    private ScratchFolder(Path folder) throws IOException {
        this.folder = folder;
        this.lockFile = folder.resolveSibling(folder.getFileName() + LOCK);
        OWN_LOCKS.add(lockFile);
        this.lock = FileChannel.open(lockFile, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        // An empty file is one that is about to be locked.
        lock.write(ByteBuffer.allocate(1));
    }

    /** Makes a folder whose name starts with {@code job}. */
    public static ScratchFolder create(String job) throws IOException {
        return adopt(Files.createTempDirectory(job), job);
    }

    /** Takes charge of a temporary folder that another process made for this one. */
    public static ScratchFolder adopt(Path folder, String job) throws IOException {
        ScratchFolder scratch = new ScratchFolder(folder);
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(folder.resolveSibling(""), job + "*" + LOCK)) {
            for (Path other : locks) {
                if (!OWN_LOCKS.contains(other)) {
                    scratch.removeIfAbandoned(other);
                }
            }
        } catch (IOException | DirectoryIteratorException unlistable) {
            // Then this is no folder to tidy.
        }
        return scratch;
    }

    private void removeIfAbandoned(Path otherLock) {
        String name = otherLock.getFileName().toString();
        Path other = otherLock.resolveSibling(name.substring(0, name.length() - LOCK.length()));
        try {
            // Anyone can put a name into the temporary folder.
            if (isOwn(otherLock) && Files.size(otherLock) > 0 && (!Files.exists(other) || isOwn(other))) {
                try (FileChannel channel = FileChannel.open(otherLock, StandardOpenOption.WRITE)) {
                    if (channel.tryLock() != null) {
                        FileTrees.delete(other);
                        Files.delete(otherLock);
                    }
                }
            }
        } catch (IOException removedMeanwhile) {
            // What is left is tried again next time.
        }
    }

    private boolean isOwn(Path file) throws IOException {
        return Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(lockFile));
    }

    public Path path() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            FileTrees.delete(folder);
        }
        Files.deleteIfExists(lockFile);
        OWN_LOCKS.remove(lockFile);
    }
}
