package cress.lsp.analysis;

import cress.compiler.cache.CacheStore;
import cress.compiler.cache.PrivateFiles;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Var;
import cress.lsp.text.Node;
import cress.lsp.text.Shift;
import cress.lsp.text.Text;
import cress.runtime.base.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where vars, namespaces and types are defined, in the project or in a jar. */
public final class Locations {
    static final Keyword LINE = Keyword.intern(null, "line");
    private static final Keyword FILE = Keyword.intern(null, "file");

    /** A stretch of a file's present text. */
    public record Location(ProjectFile file, int start, int end) {}

    private final Project project;

    public Locations(Project project) {
        this.project = project;
    }

    /** An editor cannot open a file in a jar, so it gets a copy here. */
    static Path unpackedSources() {
        return CacheStore.open().directory().resolve("sources");
    }

    /** Returns where a stretch of an earlier text of the file is now, unless it has been changed. */
    public static @Nullable Location now(ProjectFile file, Text earlier, int start, int end) {
        int moved = new Shift(earlier, file.text()).of(start, end);
        return moved == Shift.GONE ? null : new Location(file, moved, moved + end - start);
    }

    public @Nullable Location of(Meaning meaning) {
        if (meaning instanceof Meaning.OfVar name) {
            Var var = name.find();
            return var == null ? null : ofVar(var, name.name());
        }
        if (meaning instanceof Meaning.OfAlias alias) {
            return ofNamespace(alias.namespace());
        }
        if (meaning instanceof Meaning.OfMember member) {
            return ofType(member.owner().name(), member.name());
        }
        if (meaning instanceof Meaning.OfClass type) {
            return ofType(type.name(), null);
        }
        return meaning instanceof Meaning.OfNamespace ns ? ofNamespace(ns.name()) : null;
    }

    /** Finds a name in the form that defines the var. If a macro built the name, the form's start stands for it. */
    private @Nullable Location ofVar(Var var, String name) {
        IPersistentMap meta = var.meta();
        ProjectFile file = meta.valAt(FILE) instanceof String path ? source(path) : null;
        if (file == null || !(meta.valAt(LINE) instanceof Number line)) {
            return var.ns == null ? null : ofNamespace(var.ns.toString());
        }
        Text text = file.loadedText != null ? file.loadedText : file.text();
        int start = text.offsetOf(line.intValue() - 1, 0);
        Node form = text.root().childFrom(start);
        Node token = form == null ? null : tokenNamed(form, start, name);
        Location found = token != null ? now(file, text, token.start(), token.end()) : now(file, text, start, start);
        return found != null ? found : new Location(file, 0, 0);
    }

    /** Failing the name itself, takes the longest that it is made from, as {@code ->Point} is from {@code Point}. */
    private static @Nullable Node tokenNamed(Node form, int from, String name) {
        return form.tokens().stream()
                .filter(token -> token.isSymbol() && token.start() >= from && name.contains(token.text()))
                .filter(token -> token.is(name) || token.sibling(-1) != null && token.sibling(-2) == null)
                .max(Comparator.comparingInt(token -> token.end() - token.start()))
                .orElse(null);
    }

    private @Nullable Location ofNamespace(String name) {
        ProjectFile file = source(Names.pathOf(name) + ".clj");
        file = file != null ? file : source(Names.pathOf(name) + ".cljc");
        if (file == null) {
            return null;
        }
        for (Node form : file.text().root().items()) {
            Node token = form.head().equals("ns") ? form.item(1) : null;
            if (token != null) {
                return new Location(file, token.start(), token.end());
            }
        }
        return new Location(file, 0, 0);
    }

    /** A type that Clojure code defines is found by its constructor function, or by its protocol. */
    private @Nullable Location ofType(String className, @Nullable String member) {
        int dot = className.lastIndexOf('.');
        String owner = className.substring(0, Math.max(0, dot));
        String simple = className.substring(dot + 1);
        for (String namespace : List.of(owner.replace('_', '-'), owner)) {
            for (String name : List.of("->" + simple, simple)) {
                Var var = new Meaning.OfVar(namespace, name).find();
                if (var != null) {
                    return ofVar(var, member == null || member.equals("new") ? simple : member.replace('_', '-'));
                }
            }
        }
        return null;
    }

    private @Nullable ProjectFile source(String path) {
        ProjectFile own = project.withResource(path);
        if (own != null) {
            return own;
        }
        try {
            URL url = new File(path).isAbsolute() ? null : RT.baseLoader().getResource(path);
            if (url == null) {
                return new File(path).isFile() ? project.fileAt(new File(path)) : null;
            }
            return project.fileAt(url.getProtocol().equals("file") ? new File(url.toURI()) : unpack(url, path));
        } catch (IOException | URISyntaxException unreadable) {
            return null;
        }
    }

    private static File unpack(URL url, String path) throws IOException {
        byte[] content;
        try (InputStream in = url.openStream()) {
            content = in.readAllBytes();
        }
        String jar = new File(url.getPath().replaceFirst("!/.*", "")).getName();
        Path folder = unpackedSources().resolve(jar + "-" + Integer.toHexString(Arrays.hashCode(content)));
        Path copy = folder.resolve(path).normalize();
        if (!copy.startsWith(folder)) {
            throw new IOException(path + " leads out of its jar");
        }
        if (!Files.isRegularFile(copy)) {
            PrivateFiles.replace(copy, content);
            copy.toFile().setReadOnly();
        }
        return copy.toFile();
    }
}
