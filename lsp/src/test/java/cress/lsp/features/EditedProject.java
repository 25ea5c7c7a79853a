package cress.lsp.features;

import cress.compiler.cache.CacheStore;
import cress.compiler.check.ProjectCheck;
import cress.compiler.lint.CheckSettings;
import cress.compiler.loader.LoadedLibraries;
import cress.compiler.loader.ProgramBindings;
import cress.compiler.loader.Session;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.text.Text;
import cress.testing.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A project in this process, whose files are named for their namespaces. A bar in a snippet marks the cursor. */
final class EditedProject implements AutoCloseable {
    final Workspace workspace;
    private final Uris uris = new Uris();
    private Project project;

    EditedProject(Path folder) {
        workspace = new Workspace(folder);
        Session.start();
        ProgramBindings.push();
        restart();
    }

    /** Begins again as a new worker would, with the same cache. */
    void restart() {
        forgetNamespaces();
        Path src = workspace.write("src/.keep", "").getParent();
        Session.configure(List.of(src), new CacheStore(workspace.cacheFolder().toFile()), false);
        project = new Project(
                List.of(src.toFile()),
                folders -> new ProjectCheck(folders, false, false, CheckSettings.NONE),
                file -> {});
    }

    private static void forgetNamespaces() {
        for (String name : List.of("a", "b", "c")) {
            Namespace.remove(Symbol.intern(name));
            LoadedLibraries.forget(Symbol.intern(name));
        }
    }

    @Override
    public void close() {
        // The folder is about to be deleted.
        Session.awaitEntries();
        forgetNamespaces();
        Var.popThreadBindings();
    }

    ProjectFile file(String name) {
        return project.fileAt(workspace.path("src/" + name + ".clj").toFile());
    }

    void save(String name, String text) {
        workspace.write("src/" + name + ".clj", text);
        project.scan();
    }

    void type(String name, String text) {
        send(name, text);
        project.refresh(file(name));
    }

    /** An edit that the worker has not yet got round to. */
    void send(String name, String text) {
        if (!Files.exists(file(name).file().toPath())) {
            save(name, text);
        }
        project.edit(file(name), text);
    }

    /** Does all that a worker would while idle, and returns the files that this loaded. */
    List<String> settle() {
        List<String> checked = new ArrayList<>();
        for (ProjectFile next = project.nextToCheck(); next != null; next = project.nextToCheck()) {
            checked.add(next.file().getName());
            project.check(next);
        }
        return checked;
    }

    /** Returns each as the text that it marks, and the first line of its message. */
    List<String> diagnostics(String name) {
        return new Features(project, uris)
                .diagnostics(file(name)).stream()
                        .map(found -> marked(file(name), found.get("range")) + ": "
                                + found.get("message").toString().split("\n")[0])
                        .toList();
    }

    Object ask(String feature, String name, String snippet, String argument) {
        Text text = file(name).text();
        int offset = text.content().indexOf(snippet.replace("|", "")) + snippet.indexOf('|');
        int line = text.lineOf(offset);
        Query query = new Query(
                feature.contains("/") ? feature : "textDocument/" + feature,
                uris.of(file(name)),
                line,
                text.columnOf(offset),
                line,
                argument);
        return new Features(project, uris).answer(query, () -> {});
    }

    /** Spells a location as its file, its line and the text there. */
    String place(Object location) {
        ProjectFile file = project.fileAt(uris.fileOf((String) get(location, "uri")));
        int line = (Integer) get(location, "range", "start", "line") + 1;
        return file.file().getName() + ":" + line + " " + marked(file, get(location, "range"));
    }

    /** Returns the files that an edit changes, as they would then be. */
    Map<String, String> applied(Object edit) {
        Map<String, String> texts = new TreeMap<>();
        ((Map<?, ?>) get(edit, "changes")).forEach((uri, changes) -> {
            ProjectFile file = project.fileAt(uris.fileOf((String) uri));
            StringBuilder text = new StringBuilder(file.text().content());
            List<Object> edits = new ArrayList<>((List<?>) changes);
            edits.sort(Comparator.comparingInt(change -> -offset(file, get(change, "range", "start"))));
            for (Object change : edits) {
                Object range = get(change, "range");
                text.replace(offset(file, get(range, "start")), offset(file, get(range, "end")), (String)
                        get(change, "newText"));
            }
            texts.put(file.file().getName().replace(".clj", ""), text.toString());
        });
        return texts;
    }

    static Object get(Object map, String... keys) {
        Object value = map;
        for (String key : keys) {
            value = ((Map<?, ?>) value).get(key);
        }
        return value;
    }

    private static String marked(ProjectFile file, Object range) {
        return file.text().content().substring(offset(file, get(range, "start")), offset(file, get(range, "end")));
    }

    private static int offset(ProjectFile file, Object position) {
        return file.text().offsetOf((Integer) get(position, "line"), (Integer) get(position, "character"));
    }
}
