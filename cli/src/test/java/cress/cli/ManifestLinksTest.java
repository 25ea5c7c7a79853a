package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.cli.deps.ManifestLinks;
import cress.testing.InWorkspace;
import cress.testing.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Jars that name their libraries in the manifest, as those of Linux distributions do. */
class ManifestLinksTest extends InWorkspace {
    private Path jar(String name, String links, String file, String text) throws IOException {
        Path path = workspace.path(name);
        Files.createDirectories(path.getParent());
        String manifest = "Manifest-Version: 1.0\r\nClass-path: " + links + "\r\n";
        return Jars.write(path, Map.of("META-INF/MANIFEST.MF", manifest, file, text));
    }

    @Test
    void linksComeRightBehindTheirJarAndOnce() throws IOException {
        Path app = jar("app.jar", "my%20lib/on\r\n e.jar absent.jar {bad} conf conf/ last.jar", "a", "");
        Path one = jar("my lib/one.jar", "../app.jar two.jar", "a", "");
        Path two = jar("my lib/two.jar", "", "a", "");
        Path last = jar("last.jar", "", "a", "");
        Path conf = Files.createDirectory(workspace.path("conf"));
        Path damaged = workspace.write("damaged.jar", "no jar");

        assertEquals(List.of(app, one, two, conf, last, damaged), ManifestLinks.follow(List.of(app, damaged, two)));
    }

    @Test
    void aLinkedJarIsPacked() throws IOException {
        jar("app.jar", "lib/one.jar", "app.clj", "(ns app (:require one)) (defn -main [] (prn (one/motto)))");
        jar("lib/one.jar", "two.jar", "one.clj", """
                (ns one (:require [clojure.java.io :as io]))
                (defn motto [] (slurp (io/resource "motto.txt")))
                """);
        jar("lib/two.jar", "", "motto.txt", "linked");

        workspace.cress("jar", "-cp", "app.jar", "-m", "app", "-o", "whole.jar").assertSuccess();
        workspace.delete("lib");
        workspace.java("-jar", "whole.jar").assertPrinted("\"linked\"\n");
    }
}
