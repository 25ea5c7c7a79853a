package cress.compiler.lint;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.WarningKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One file's text, and the notes of its forms. */
final class FileFacts {
    /** A note, with its place in the text and the namespace that was current. */
    record Fact(Written place, String name, String namespace) {}

    final List<CompileError> warnings = new ArrayList<>();
    final String text;
    final Linter project;

    private final String file;
    private final Map<Note, String> notes = new HashMap<>();
    private final Set<String> namespaces = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>();
    private final Set<String> loaded = new HashSet<>();
    private @Nullable Outline outline;

    FileFacts(String file, String text, Linter project) {
        this.file = file;
        this.text = text;
        this.project = project;
    }

    Outline outline() {
        if (outline == null) {
            outline = new Outline(file, text);
        }
        return outline;
    }

    void add(Note note, String namespace) {
        switch (note.kind()) {
            case BELONGS -> namespaces.add(namespace);
            case MENTIONS -> mentioned.addAll(Outline.namesIn(note.name()));
            case LOADS -> loaded.add(note.name());
            default -> notes.put(note, namespace);
        }
    }

    /** Returns them in the order of the text. */
    List<Fact> facts(Note.Kind kind) {
        List<Fact> facts = new ArrayList<>();
        notes.forEach((note, namespace) -> {
            Written place = note.kind() == kind ? outline().at(note.span()) : null;
            if (place != null) {
                facts.add(new Fact(place, note.name(), namespace));
            }
        });
        facts.sort(Comparator.comparingInt(fact -> fact.place().start));
        return facts;
    }

    /** Returns this file, and those that add to the same namespace, as one that it loads does. */
    private List<FileFacts> filesOf(String namespace) {
        List<FileFacts> parts = new ArrayList<>();
        for (FileFacts other : project.files()) {
            if (other == this || other.namespaces.contains(namespace)) {
                parts.add(other);
            }
        }
        return parts;
    }

    /** Whether the namespace's text has the name anywhere outside this form, or one of its macro calls wrote it. */
    boolean mentions(String namespace, String name, Written apartFrom) {
        for (FileFacts part : filesOf(namespace)) {
            if (part.mentioned.contains(name)
                    || part.outline().mentionsOf(name).stream()
                            .anyMatch(token -> part != this || !apartFrom.contains(token))) {
                return true;
            }
        }
        return false;
    }

    boolean loads(String namespace, String library) {
        return filesOf(namespace).stream().anyMatch(part -> part.loaded.contains(library));
    }

    /** Whether the file with the namespace's {@code ns} form has been seen, as it has not if a part is loaded alone. */
    boolean knowsAllOf(String namespace) {
        return filesOf(namespace).stream()
                .flatMap(part -> part.outline().mentionsOf(namespace).stream())
                .anyMatch(name -> name.index == 1 && name.topLevel().head().equals("ns"));
    }

    void warn(WarningKind kind, Written place, String problem, @Nullable String hint, @Nullable Edit fix) {
        warnings.add(CompileError.warning(kind, place.span(), problem, hint, fix));
    }
}
