package cress.lsp.analysis;

import cress.compiler.loader.Session;
import cress.compiler.source.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sources in a project's folders, and any others that the editor has shown. One file has one entry, whatever links lead to it. */
final class SourceFiles {
    private final List<File> folders;
    private final Map<Path, ProjectFile> byRealPath = new LinkedHashMap<>();
    private final Map<String, ProjectFile> byName = new HashMap<>();
    private final Map<String, ProjectFile> byKey = new HashMap<>();

    SourceFiles(List<File> folders) {
        this.folders = folders;
    }

    Collection<ProjectFile> all() {
        return new ArrayList<>(byRealPath.values());
    }

    @Nullable
    ProjectFile withKey(String key) {
        return byKey.get(key);
    }

    /** Returns the file that the compiler calls by this name. */
    @Nullable
    ProjectFile known(File name) {
        return byName.get(name.getPath());
    }

    /** Notices what has been added or written, and returns the files that are gone. */
    List<ProjectFile> scan() {
        for (File folder : folders) {
            try {
                for (Map.Entry<String, File> file : SourceTree.sourcesIn(folder).entrySet()) {
                    if (!SourceTree.isScratch(file.getValue().getName()) && known(file.getValue()) == null) {
                        add(new ProjectFile(ProjectFile.Kind.SOURCE, folder, file.getKey()));
                    }
                }
            } catch (IOException unreadable) {
                // Its files count as they were.
            }
        }
        List<ProjectFile> gone = new ArrayList<>();
        for (ProjectFile file : byRealPath.values()) {
            file.checkDisk();
            if (!file.isOpen() && !file.file().isFile()) {
                gone.add(file);
            }
        }
        gone.forEach(this::remove);
        return gone;
    }

    ProjectFile fileAt(File name) {
        Path path = realPathOf(name);
        ProjectFile file = byRealPath.get(path);
        if (file != null) {
            return file;
        }
        for (File folder : folders) {
            Path root = realPathOf(folder);
            if (path.startsWith(root)) {
                String resource = root.relativize(path).toString().replace(File.separatorChar, '/');
                return add(new ProjectFile(ProjectFile.Kind.SOURCE, folder, resource));
            }
        }
        boolean isLibrary =
                path.startsWith(realPathOf(Locations.unpackedSources().toFile()))
                        || Session.current().roots().stream().anyMatch(root -> path.startsWith(realPathOf(root)));
        ProjectFile.Kind kind = isLibrary ? ProjectFile.Kind.LIBRARY : ProjectFile.Kind.SCRIPT;
        return add(new ProjectFile(
                kind, path.toFile().getParentFile(), path.toFile().getName()));
    }

    private ProjectFile add(ProjectFile file) {
        ProjectFile same = byRealPath.computeIfAbsent(realPathOf(file.file()), unused -> file);
        byName.put(file.file().getPath(), same);
        // As for `require`, a .clj file comes before a .cljc.
        byKey.merge(
                file.key(),
                same,
                (one, other) -> one.resource.endsWith(".clj") ? one : other.resource.endsWith(".clj") ? other : one);
        return same;
    }

    private void remove(ProjectFile file) {
        byRealPath.values().remove(file);
        byName.values().removeIf(file::equals);
        byKey.values().removeIf(file::equals);
    }

    private static Path realPathOf(File file) {
        try {
            return file.getCanonicalFile().toPath();
        } catch (IOException unreadable) {
            return file.getAbsoluteFile().toPath();
        }
    }
}
