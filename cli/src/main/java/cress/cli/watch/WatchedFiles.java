package cress.cli.watch;

import cress.compiler.image.Hashes;
import cress.compiler.source.SourceTree;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Tells what has changed among some files and folders, which need not exist. The JDK's events only say when to look. What
 * changed comes from comparing two listings, which is the same for a rename, a new folder or events that were lost.
 */
final class WatchedFiles {
    /** Where the system's events are late or lacking, the files are looked at this often. */
    private static final long POLL_MILLIS = 300;

    private static final Set<String> BUILD_FOLDERS = Set.of("target", "node_modules");

    private final WatchService service = FileSystems.getDefault().newWatchService();
    private final String stampAttributes =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
                    ? "unix:size,lastModifiedTime,ctime,ino"
                    : "size,lastModifiedTime";

    /** For each root, the stamp of each file in it. */
    private final Map<Path, Map<Path, Object>> listings = new HashMap<>();

    private final Set<Path> setup = new HashSet<>();
    private final Set<Path> loose = new HashSet<>();
    private final Set<Path> outputs = new HashSet<>();
    private final Set<Path> linkTargets = new HashSet<>();
    private final Map<Path, Long> resourceHashes = new HashMap<>();

    /** The JDK's service for macOS looks only every few seconds. */
    private volatile boolean polls = service.getClass().getSimpleName().startsWith("Polling");

    WatchedFiles(List<Path> manifests) throws IOException {
        setup.addAll(manifests);
        manifests.forEach(this::addLoose);
    }

    /** Adds a file that stays watched whatever later rounds say. */
    synchronized void addLoose(Path file) {
        if (loose.add(file) && isResource(file)) {
            isWrittenAlike(file);
        }
        listings.computeIfAbsent(file, this::list);
    }

    synchronized void setRoots(List<Message> messages) {
        Set<Path> roots = new HashSet<>(loose);
        for (Message message : messages) {
            (message.kind() == Message.Kind.OUTPUT ? outputs : roots).add(message.path());
            if (message.kind() == Message.Kind.SETUP) {
                setup.add(message.path());
            }
        }
        listings.keySet().retainAll(roots);
        roots.forEach(root -> listings.computeIfAbsent(root, this::list));
    }

    synchronized void ignore(Path file) {
        outputs.add(file);
    }

    /** Whether a JVM that was started before this file changed may hold something of the old one. */
    synchronized boolean isSetup(Path file) {
        return file.toString().endsWith(".class") || setup.stream().anyMatch(file::startsWith);
    }

    /** Whether it is something that a program may well write, unlike a source, a manifest or a script. */
    synchronized boolean isResource(Path file) {
        return !SourceTree.isSource(file.toString())
                && (loose.contains(file) ? !setup.contains(file) : !listings.containsKey(file));
    }

    /** Waits for up to this long, and returns whether it is worth asking for {@link #changes}. */
    private boolean awaitEvent(long millis) throws InterruptedException {
        WatchKey key = service.poll(millis, TimeUnit.MILLISECONDS);
        if (key == null) {
            return false;
        }
        boolean matters = false;
        for (WatchEvent<?> event : key.pollEvents()) {
            matters |= !(event.context() instanceof Path name) || matters(((Path) key.watchable()).resolve(name));
        }
        return !key.reset() || matters;
    }

    /** Calls the action, on a thread of its own, whenever something may have changed. */
    void onActivity(Runnable action) {
        Thread pump = new Thread(
                () -> {
                    try {
                        while (true) {
                            if (awaitEvent(POLL_MILLIS) || polls) {
                                action.run();
                            }
                        }
                    } catch (InterruptedException stopped) {
                        Thread.currentThread().interrupt();
                    }
                },
                "cress-files");
        pump.setDaemon(true);
        pump.start();
    }

    private synchronized boolean matters(Path file) {
        return linkTargets.contains(file)
                || listings.keySet().stream()
                        .anyMatch(root -> root.startsWith(file) || file.startsWith(root) && !isIgnored(file));
    }

    private boolean isIgnored(Path file) {
        String name = String.valueOf(file.getFileName());
        return SourceTree.isScratch(name) || name.endsWith(".log") || outputs.contains(file);
    }

    /** Returns the files that were saved, added or deleted since the last call. */
    synchronized Set<Path> changes() {
        Set<Path> changed = new TreeSet<>();
        for (Map.Entry<Path, Map<Path, Object>> root : listings.entrySet()) {
            Map<Path, Object> after = list(root.getKey());
            Map<Path, Object> before = root.setValue(after);
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .filter(file -> !Objects.equals(before.get(file), after.get(file)))
                    .forEach(changed::add);
        }
        changed.removeIf(file -> outputs.contains(file) || isResource(file) && isWrittenAlike(file));
        return changed;
    }

    private boolean isWrittenAlike(Path resource) {
        try {
            Long hash = Files.size(resource) > 1 << 24 ? System.nanoTime() : Hashes.of(Files.readAllBytes(resource));
            return hash.equals(resourceHashes.put(resource, hash));
        } catch (IOException gone) {
            resourceHashes.remove(resource);
            return false;
        }
    }

    private Map<Path, Object> list(Path root) {
        Path parent = root.getParent();
        while (parent != null && !Files.isDirectory(parent)) {
            parent = parent.getParent();
        }
        if (parent != null) {
            register(parent);
        }
        Map<Path, Object> stamps = new HashMap<>();
        add(root, new HashSet<>(), stamps);
        return stamps;
    }

    private void add(Path path, Set<Path> folders, Map<Path, Object> stamps) {
        try {
            if (Files.isRegularFile(path)) {
                stamps.put(path, Files.readAttributes(path, stampAttributes));
                if (Files.isSymbolicLink(path)) {
                    linkTargets.add(path.toRealPath());
                    register(Objects.requireNonNull(path.toRealPath().getParent()));
                }
            } else if (Files.isDirectory(path) && folders.add(path.toRealPath())) {
                register(path);
                boolean isProject = path.equals(Path.of("").toAbsolutePath());
                for (String name : Objects.requireNonNullElse(path.toFile().list(), new String[0])) {
                    if (!isIgnored(path.resolve(name)) && !(isProject && BUILD_FOLDERS.contains(name))) {
                        add(path.resolve(name), folders, stamps);
                    }
                }
            }
        } catch (IOException goneMeanwhile) {
            // That has an event of its own.
        }
    }

    private void register(Path folder) {
        try {
            folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_DELETE,
                    StandardWatchEventKinds.ENTRY_MODIFY);
        } catch (IOException refused) {
            // The system limits how many folders can be watched.
            polls |= Files.isDirectory(folder);
        }
    }
}
