package cress.lsp.supervisor;

import cress.compiler.cache.PrivateFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folders whose code the user lets the server run, one to a line in a file of the user's own. */
public final class Trust {
    private final Path list;

    public Trust(Path list) {
        this.list = list;
    }

    public static Trust ofUser() {
        String shared = System.getenv("XDG_CONFIG_HOME");
        // A relative folder could be the project's.
        boolean isSet = shared != null && Path.of(shared).isAbsolute();
        Path folder = shared != null && isSet ? Path.of(shared) : Path.of(System.getProperty("user.home"), ".config");
        return new Trust(folder.resolve("cress").resolve("trusted-folders"));
    }

    /** Whether it is, or is within, a trusted folder. A link counts as what it leads to. */
    public boolean covers(Path folder) {
        try {
            Path real = folder.toRealPath();
            for (String line : lines()) {
                if (!line.isBlank() && real.startsWith(line)) {
                    return true;
                }
            }
            return false;
        } catch (IOException unreadable) {
            return false;
        }
    }

    public void set(Path folder, boolean isTrusted) throws IOException {
        String real = folder.toRealPath().toString();
        if (real.contains("\n") || real.contains("\r")) {
            throw new IOException("a folder with a line break in its path cannot be trusted");
        }
        List<String> lines = new ArrayList<>(lines());
        lines.remove(real);
        if (isTrusted) {
            lines.add(real);
        }
        lines.add("");
        PrivateFiles.replace(list, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    private List<String> lines() throws IOException {
        return Files.exists(list) ? Files.readAllLines(list) : List.of();
    }
}
