package cress.lsp.features;

import cress.lsp.analysis.Locations;
import cress.lsp.analysis.ProjectFile;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Names files as the editor does, which may know the project by a path with links in it. */
public final class Uris {
    private final Map<ProjectFile, String> spellings = new HashMap<>();
    private Path root = Path.of("").toAbsolutePath();

    /** Some editors leave characters unescaped that a URI may not have. */
    public static Path pathOf(String uri) {
        URI parsed;
        try {
            parsed = new URI(uri);
        } catch (URISyntaxException unescaped) {
            return Path.of(uri.replaceFirst("^file:(//)?", ""));
        }
        return parsed.getAuthority() != null ? Path.of(parsed) : new File(parsed).toPath();
    }

    public void setRoot(Path folder) {
        root = folder;
    }

    public File fileOf(String uri) {
        return pathOf(uri).toFile();
    }

    public void remember(ProjectFile file, String uri) {
        spellings.put(file, uri);
    }

    public String of(ProjectFile file) {
        String spelling = spellings.get(file);
        return spelling != null
                ? spelling
                : root.resolve(file.file().toPath()).normalize().toUri().toString();
    }

    Map<String, Object> of(Locations.Location location) {
        return Map.of(
                "uri", of(location.file()), "range", location.file().text().range(location.start(), location.end()));
    }
}
