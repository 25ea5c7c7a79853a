package cress.lsp.analysis;

import cress.compiler.check.ProjectCheck;
import cress.compiler.loader.LoadedLibraries;
import cress.compiler.loader.Session;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.LoadedFiles;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lsp.text.Text;
import cress.runtime.environment.CoreVars;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A project that is kept loaded while it is edited. A file is first loaded as {@code require} would, from the cache if it is
 * not open. After a change its namespace is removed and it is loaded again. One thread does all of this.
 */
public final class Project {
    /** Where a script without an {@code ns} form is analyzed, since {@code user} may be the project's. */
    static final String SCRIPT_NAMESPACE = "script";

    public final Progress progress = new Progress();

    private final List<File> folders;
    private final SourceFiles sources;
    private final Function<List<File>, ProjectCheck> checks;
    private final Consumer<ProjectFile> onFindings;

    /**
     * @param checks makes a check of the given folders, with the project's settings
     * @param onFindings hears of each file whose findings may have changed
     */
    public Project(List<File> folders, Function<List<File>, ProjectCheck> checks, Consumer<ProjectFile> onFindings) {
        this.folders = folders;
        this.sources = new SourceFiles(folders);
        this.checks = checks;
        this.onFindings = onFindings;
        sources.scan();
    }

    public ProjectFile fileAt(File path) {
        return sources.fileAt(path);
    }

    /** Returns the analyzed file that a var's metadata names. */
    @Nullable
    ProjectFile withResource(String resource) {
        ProjectFile file = sources.withKey(resource.substring(0, Math.max(0, resource.lastIndexOf('.'))));
        if (file != null && file.resource.equals(resource)) {
            return file;
        }
        return sources.all().stream()
                .filter(other -> other.resource.equals(resource) && other.loadedText != null)
                .findFirst()
                .orElse(null);
    }

    /** @param text null once the editor has closed it */
    public void edit(ProjectFile file, @Nullable String text) {
        file.checkDisk();
        file.setBuffer(text == null ? null : new Text(text));
        if (text == null && file.kind == ProjectFile.Kind.SCRIPT) {
            forget(file);
        }
    }

    /** Notices what has been written, added or deleted. */
    public void scan() {
        for (ProjectFile gone : sources.scan()) {
            forget(gone);
            sources.all().forEach(other -> other.isDue |= other.required.remove(gone));
        }
        for (ProjectFile file : sources.all()) {
            if (file.hasNewShape && file.isSaved()) {
                markUsers(file, new HashSet<>());
            }
        }
    }

    /** What made a form end a worker may have been in the file that was saved. */
    public void tryCulpritsAgain() {
        sources.all().forEach(file -> file.isDue |= !progress.culpritsIn(file).isEmpty());
        progress.pardon();
    }

    private void forget(ProjectFile file) {
        if (file.created != null && file.kind == ProjectFile.Kind.SOURCE) {
            LoadedLibraries.forget(file.created.getName());
        }
        removeNamespace(file);
        file.loadedText = null;
        file.index = null;
        file.findings = List.of();
        onFindings.accept(file);
    }

    /** Loads the file if what it says has changed. Returns whether it did. */
    public boolean refresh(ProjectFile file) {
        boolean isNeeded = !file.isLibrary() && (file.isStale() || file.index == null && file.isOpen());
        if (isNeeded) {
            load(file);
        }
        return isNeeded;
    }

    /** Returns the index of its present text or, if that is unbalanced, of the last that was not. */
    public FileIndex indexOf(ProjectFile file) {
        if (file.isLibrary()) {
            file.index = file.index == null || file.index.text() != file.text() ? LibraryIndex.of(file) : file.index;
        } else if (file.index == null || isBehind(file)) {
            load(file);
        }
        // A part that its namespace no longer loads is only text.
        return file.index != null ? file.index : LibraryIndex.of(file);
    }

    /** A rename edits several files at once, and the next request may come before any of them is analyzed. */
    private static boolean isBehind(ProjectFile file) {
        return file.isStale()
                || file.isDue
                || !dependenciesOf(file, ProjectFile::isStale).isEmpty();
    }

    /** Returns the next file that is to be checked while nothing else is to do. The open ones come first. */
    public @Nullable ProjectFile nextToCheck() {
        ProjectFile next = null;
        for (ProjectFile file : sources.all()) {
            if (needsCheck(file) && (next == null || file.isOpen() && !next.isOpen())) {
                next = file;
            }
        }
        List<ProjectFile> before = next == null || next.isOpen() ? List.of() : dependenciesOf(next, this::needsCheck);
        return before.isEmpty() ? next : before.get(0);
    }

    private boolean needsCheck(ProjectFile file) {
        if (file.isLibrary() || !file.isOpen() && file.kind == ProjectFile.Kind.SCRIPT) {
            return false;
        }
        if (file.loadedText == null) {
            return file.isOpen() || sources.withKey(file.key()) == file && file.namespace() != null;
        }
        return file.isDue || file.isStale();
    }

    /** Loads a file that {@link #nextToCheck} gave. */
    public void check(ProjectFile file) {
        load(file, null);
    }

    private void load(ProjectFile file) {
        load(file, file);
    }

    private void load(ProjectFile file, @Nullable ProjectFile wanted) {
        ProjectFile whole = wholeOf(file);
        for (ProjectFile dependency : dependenciesOf(whole, ProjectFile::isStale)) {
            run(dependency, null);
        }
        Round round = run(whole, wanted);
        List<ProjectFile> outdated = round.sawCodeFail ? dependenciesOf(whole, other -> other.isOutdated) : List.of();
        if (!outdated.isEmpty()) {
            // A macro may have met a record of one load and the protocol of another.
            outdated.forEach(dependency -> run(dependency, null));
            round = run(whole, wanted);
        }
        if (!round.files.contains(file)) {
            file.loadedText = file.textToLoad();
            file.isDue = false;
            file.index = null;
            file.findings = List.of();
            onFindings.accept(file);
        }
    }

    /** A file that begins with {@code in-ns}, or that another loads, is analyzed as a part of that. */
    private ProjectFile wholeOf(ProjectFile file) {
        if (file.kind != ProjectFile.Kind.SOURCE || file.nameAfter("ns") != null) {
            return file;
        }
        String entered = file.nameAfter("in-ns");
        ProjectFile whole = entered == null
                ? null
                : sources.withKey(entered.replace('.', '/').replace('-', '_'));
        for (ProjectFile outer = file.whole; whole == null && outer != null && outer != file; outer = outer.whole) {
            whole = outer.whole == null ? outer : null;
        }
        return whole != null ? whole : file;
    }

    private Round run(ProjectFile file, @Nullable ProjectFile wanted) {
        boolean isAgain = file.loadedText != null;
        removeNamespace(file);
        String declared = file.nameAfter("ns");
        boolean isTaken = declared != null && file.namespace() == null && find(declared) != null;
        List<File> checked = new ArrayList<>(folders);
        if (file.kind == ProjectFile.Kind.SCRIPT) {
            checked.add(file.folder);
        }
        Round round = new Round(sources, progress, checks.apply(checked), file, wanted);
        try {
            round.run();
        } finally {
            file.loadedText = file.textToLoad();
            file.isDue = false;
        }
        for (ProjectFile loaded : round.files) {
            String name = loaded == file && !isTaken ? declared : loaded.namespace();
            loaded.created = name == null ? null : find(name);
            loaded.isDue = false;
            loaded.isOutdated = loaded.required.stream().anyMatch(other -> other.isOutdated);
            onFindings.accept(loaded);
        }
        noteChange(file, isAgain);
        return round;
    }

    private static @Nullable Namespace find(String name) {
        return Namespace.find(Symbol.intern(null, name));
    }

    private static void removeNamespace(ProjectFile file) {
        Namespace old = file.created;
        if (old != null && old != CoreVars.CORE && Namespace.find(old.getName()) == old) {
            file.shape = file.shape != 0 ? file.shape : Shapes.of(old, file.loadedText);
            Namespace.remove(old.getName());
            Session.current().files.forget(old);
        }
        file.created = null;
    }

    private void noteChange(ProjectFile file, boolean isAgain) {
        if (!isAgain) {
            sources.all().forEach(other -> other.isDue |= other != file && failedToRequire(other, file));
            return;
        }
        markOutdated(file);
        long shape = file.created == null ? 0 : Shapes.of(file.created, file.loadedText);
        if (shape != file.shape) {
            file.shape = shape;
            file.hasNewShape = true;
            markUsers(file, new HashSet<>());
        }
    }

    private static boolean failedToRequire(ProjectFile user, ProjectFile file) {
        return !user.findings.isEmpty()
                && user.findings.stream()
                        .anyMatch(finding -> finding.headline().message().contains(file.key() + ".clj"));
    }

    private void markOutdated(ProjectFile file) {
        for (ProjectFile other : sources.all()) {
            if (!other.isOutdated && other.required.contains(file)) {
                other.isOutdated = true;
                markOutdated(other);
            }
        }
    }

    /** Closed files are checked against what is saved. A macro passes a change on to the files that use it. */
    private void markUsers(ProjectFile file, Set<ProjectFile> passed) {
        boolean isSaved = file.isSaved();
        file.hasNewShape &= !isSaved;
        markUsers(file, isSaved, passed);
    }

    private void markUsers(ProjectFile file, boolean closedToo, Set<ProjectFile> passed) {
        for (ProjectFile other : sources.all()) {
            if (other.required.contains(file) && passed.add(other)) {
                other.isDue |= closedToo || other.isOpen();
                if (other.created != null && Shapes.hasMacros(other.created)) {
                    markUsers(other, closedToo, passed);
                }
            }
        }
    }

    /** Returns those of the files that it leads to which pass the test, each after those that it requires. */
    private static List<ProjectFile> dependenciesOf(ProjectFile file, Predicate<ProjectFile> test) {
        List<ProjectFile> found = new ArrayList<>();
        addDependencies(file, test, new HashSet<>(Set.of(file)), found);
        return found;
    }

    private static void addDependencies(
            ProjectFile file, Predicate<ProjectFile> test, Set<ProjectFile> passed, List<ProjectFile> found) {
        for (ProjectFile dependency : file.required) {
            if (passed.add(dependency)) {
                addDependencies(dependency, test, passed, found);
                if (dependency.loadedText != null && test.test(dependency)) {
                    found.add(dependency);
                }
            }
        }
    }

    /** Returns the files that are analyzed, each after those that it requires. */
    public Collection<ProjectFile> files() {
        Set<ProjectFile> ordered = new LinkedHashSet<>();
        Set<ProjectFile> passed = new HashSet<>();
        for (ProjectFile file : sources.all()) {
            if (!file.isLibrary() && file.loadedText != null) {
                List<ProjectFile> before = new ArrayList<>();
                addDependencies(file, any -> true, passed, before);
                ordered.addAll(before);
                ordered.add(file);
            }
        }
        return ordered;
    }

    /** Returns the files that may use a name. The graph knows of uses that macros make, and the text of all the rest. */
    public List<ProjectFile> filesThatMayUse(String simpleName, String fullName) {
        Set<String> users = new HashSet<>();
        for (LoadedFiles.Use use : Session.current().files.usersOf(fullName)) {
            users.add(use.file().display);
        }
        return files().stream()
                .filter(file -> file.index != null
                        || users.contains(file.file().getPath())
                        || file.text().content().contains(simpleName)
                        || isUntracked(file))
                .toList();
    }

    private static boolean isUntracked(ProjectFile file) {
        LoadedFile loaded = Session.current().fileWithKey(file.key());
        return loaded == null || loaded.mode() == LoadedFile.Mode.UNTRACKED;
    }

    /** Loads all that has never been loaded. The action runs before each file, and may throw. */
    public void loadAll(Runnable beforeEach) {
        scan();
        for (ProjectFile file : sources.all()) {
            if (needsCheck(file) && (file.loadedText == null || file.isStale())) {
                beforeEach.run();
                check(file);
            }
        }
    }
}
