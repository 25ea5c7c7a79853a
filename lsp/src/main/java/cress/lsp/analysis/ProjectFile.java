package cress.lsp.analysis;

import cress.compiler.check.Finding;
import cress.compiler.source.SourceTree;
import cress.lang.Namespace;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A source file, with what the editor has made of it and what its last load found. */
public final class ProjectFile {
    public enum Kind {
        /** In one of the project's folders. */
        SOURCE,
        /** Outside the class path. It is analyzed only while it is open, or if another loads it. */
        SCRIPT,
        /** A dependency's. It is never analyzed again. */
        LIBRARY
    }

    final Kind kind;
    final File folder;
    final String resource;

    /** The files of the project that its last load asked for. */
    final Set<ProjectFile> required = new LinkedHashSet<>();

    /** The file that loads it as one of its parts. */
    @Nullable
    ProjectFile whole;

    /** The namespace that its last load made. */
    @Nullable
    Namespace created;

    @Nullable
    Text loadedText;

    @Nullable
    FileIndex index;

    List<Finding> findings = List.of();

    /** A hash of what other files can rely on when they compile. */
    long shape;

    /** Whether its shape has changed since the closed files that use it were checked. */
    boolean hasNewShape;

    /** Whether it is to be checked again, because of a change in what it uses. */
    boolean isDue;

    /** Whether it holds vars or classes of an earlier load of another file. */
    boolean isOutdated;

    private final File file;
    private @Nullable Text buffer;
    private @Nullable Text lastBalanced;
    private @Nullable Text saved;
    private long stamp;

    ProjectFile(Kind kind, File folder, String resource) {
        this.kind = kind;
        this.folder = folder;
        this.resource = resource;
        this.file = folder.getPath().equals(".") ? new File(resource) : new File(folder, resource);
    }

    /** Returns its path as the compiler's messages have it. */
    public File file() {
        return file;
    }

    public boolean isLibrary() {
        return kind == Kind.LIBRARY;
    }

    public boolean isOpen() {
        return buffer != null;
    }

    /** Returns what the user sees. */
    public Text text() {
        return buffer != null ? buffer : savedText();
    }

    public @Nullable Namespace createdNamespace() {
        return created;
    }

    public @Nullable Text loadedText() {
        return loadedText;
    }

    /** Their places are in the {@link #loadedText}. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the index of its last load, if that made one. */
    public @Nullable FileIndex lastIndex() {
        return index;
    }

    String key() {
        return kind == Kind.SOURCE ? resource.substring(0, resource.lastIndexOf('.')) : file.getAbsolutePath();
    }

    /** Returns the namespace that {@code require} would find in it. */
    @Nullable
    String namespace() {
        return kind == Kind.SOURCE
                ? SourceTree.namespaceOf(resource, textToLoad().content())
                : null;
    }

    /** Returns the name in the first top-level form that has this head. */
    @Nullable
    String nameAfter(String head) {
        for (Node form : textToLoad().root().items()) {
            Node name = form.head().equals(head) ? form.item(1) : null;
            if (name != null) {
                return name.text().replace("'", "");
            }
        }
        return null;
    }

    void setBuffer(@Nullable Text text) {
        buffer = text;
        lastBalanced = text == null ? null : text.isBalanced() ? text : lastBalanced;
    }

    /** While the brackets do not match, the last text in which they did stands in. */
    Text textToLoad() {
        if (buffer == null) {
            return savedText();
        }
        return lastBalanced != null
                ? lastBalanced
                : file.isFile() && savedText().isBalanced() ? savedText() : buffer;
    }

    boolean isStale() {
        return loadedText != textToLoad() && !textToLoad().isSameAs(loadedText);
    }

    boolean isSaved() {
        return buffer == null || buffer.isSameAs(savedText());
    }

    Text savedText() {
        if (saved == null) {
            stamp = stampNow();
            try {
                saved = new Text(SourceTree.textOf(file));
            } catch (IOException absent) {
                saved = new Text("");
            }
        }
        return saved;
    }

    /** Forgets the saved text if the file has been written since it was read. */
    void checkDisk() {
        if (saved != null && stamp != stampNow()) {
            saved = null;
        }
    }

    private long stampNow() {
        return file.lastModified() * 31 + file.length();
    }
}
