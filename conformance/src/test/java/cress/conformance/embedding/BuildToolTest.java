package cress.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what a tool that builds an uberjar does, with Cress in the place of the Clojure jar. */
class BuildToolTest {
    @Test
    void aToolThatKnowsOnlyClojureCompilesWithCressAndPacksIt(@TempDir Path folder) throws IOException {
        Workspace workspace =
                new Workspace(folder).env("CLJ_CONFIG", folder.resolve("config").toString());
        workspace.write("deps.edn", "{:deps {org.clojure/clojure {:local/root \".cress\"}}}");
        workspace.cress("--offline", "-T", "clojure.core/identity").assertSuccess();
        Path library = workspace.write("lib/acme/Caller.java", """
                package acme;
                public class Caller { public static Object call(clojure.lang.IFn f) { return f.invoke(); } }""");
        workspace.write("lib/acme/app/Priced.java", "package acme.app; public interface Priced { void stale(); }");
        String[] javac = {
            "-cp", TestEnvironment.clojureClassPath(), library.toString(), folder + "/lib/acme/app/Priced.java"
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, javac));
        workspace.write("src/acme/app.clj", """
                (ns acme.app (:require [cress.json :as json]) (:gen-class))
                (defprotocol Priced (price [item]))
                (defmacro compiled-with [] (acme.Caller/call #(json/write-str [1])))
                (defn -main [& args]
                  (prn (compiled-with) (acme.Caller/call #(price (reify Priced (price [_] 2)))) args))""");
        String classPath = String.join(File.pathSeparator, "src", "lib", ".cress/cress.jar");
        workspace
                .java("-cp", classPath, "clojure.main", "-e", "(compile 'acme.app)")
                .assertPrinted("acme.app\n");

        Path jar = Files.copy(workspace.path(".cress/cress.jar"), workspace.path("app.jar"));
        try (FileSystem packed = FileSystems.newFileSystem(jar)) {
            // The library comes first, and so its copy of a class wins.
            for (String input : List.of("lib", "classes")) {
                copyAbsent(workspace.path(input), packed);
            }
            Files.writeString(packed.getPath("META-INF/MANIFEST.MF"), "Main-Class: acme.app\nMulti-Release: true\n");
        }
        workspace.java("-jar", "app.jar", "a").assertPrinted("\"[1]\" 2 (\"a\")\n");
        workspace.java("-cp", "app.jar", "clojure.main", "-m", "acme.app", "b").assertPrinted("\"[1]\" 2 (\"b\")\n");
    }

    private static void copyAbsent(Path folder, FileSystem jar) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Path entry =
                        jar.getPath("/" + folder.relativize(file).toString().replace(File.separatorChar, '/'));
                if (!Files.exists(entry)) {
                    Files.copy(file, entry);
                }
            }
        }
    }
}
