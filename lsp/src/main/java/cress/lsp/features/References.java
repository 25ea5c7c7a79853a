package cress.lsp.features;

import cress.lsp.analysis.FileIndex;
import cress.lsp.analysis.Locations;
import cress.lsp.analysis.Locations.Location;
import cress.lsp.analysis.Meaning;
import cress.lsp.analysis.Occurrence;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a name is defined, and where it is used. */
final class References {
    private static final int READ = 2;
    private static final int WRITE = 3;

    private final Project project;
    private final Uris uris;
    private final Runnable checkpoint;

    References(Project project, Uris uris, Runnable checkpoint) {
        this.project = project;
        this.uris = uris;
        this.checkpoint = checkpoint;
    }

    @Nullable
    Object definition(Cursor cursor) {
        Occurrence name = cursor.name();
        if (name == null) {
            return null;
        }
        Location location;
        if (name.meaning() instanceof Meaning.OfLocal local) {
            int length = local.isWritten()
                    ? cursor.index().text().root().at(local.place()).text().length()
                    : 0;
            location = Locations.now(cursor.file(), cursor.index().text(), local.place(), local.place() + length);
        } else {
            location = new Locations(project).of(name.meaning());
        }
        return location == null ? null : uris.of(location);
    }

    List<Object> all(Cursor cursor, boolean withDefinition) {
        Occurrence name = cursor.exactly();
        List<Object> locations = new ArrayList<>();
        if (name == null) {
            return locations;
        }
        indexesFor(name.meaning(), cursor).forEach((file, index) -> {
            for (Occurrence found : index.of(name.meaning())) {
                Location location = Locations.now(file, index.text(), found.start(), found.end());
                if (location != null && (withDefinition || found.role() != Occurrence.Role.DEFINITION)) {
                    locations.add(uris.of(location));
                }
            }
        });
        return locations;
    }

    List<Object> highlights(Cursor cursor) {
        Occurrence name = cursor.exactly();
        FileIndex index = cursor.index();
        List<Object> highlights = new ArrayList<>();
        for (Occurrence found : name == null ? List.<Occurrence>of() : index.of(name.meaning())) {
            Location location = Locations.now(cursor.file(), index.text(), found.start(), found.end());
            if (location != null) {
                int kind = found.role() == Occurrence.Role.DEFINITION ? WRITE : READ;
                highlights.add(Map.of("range", cursor.text().range(location.start(), location.end()), "kind", kind));
            }
        }
        return highlights;
    }

    /** Returns the index of each file that may have the name. One that came from the cache is analyzed now. */
    Map<ProjectFile, FileIndex> indexesFor(Meaning meaning, Cursor cursor) {
        Map<ProjectFile, FileIndex> indexes = new LinkedHashMap<>();
        indexes.put(cursor.file(), cursor.index());
        if (Cursor.isWithinFile(meaning)) {
            return indexes;
        }
        project.loadAll(checkpoint);
        String fullName = fullNameOf(meaning);
        String simpleName =
                meaning instanceof Meaning.OfVar var ? var.name() : fullName.substring(fullName.lastIndexOf('.') + 1);
        for (ProjectFile file : project.filesThatMayUse(simpleName, fullName)) {
            checkpoint.run();
            indexes.put(file, project.indexOf(file));
        }
        return indexes;
    }

    private static String fullNameOf(Meaning meaning) {
        if (meaning instanceof Meaning.OfClass type) {
            return type.name();
        }
        if (meaning instanceof Meaning.OfMember member) {
            return member.name();
        }
        return meaning instanceof Meaning.OfNamespace ns ? ns.name() : meaning.toString();
    }
}
