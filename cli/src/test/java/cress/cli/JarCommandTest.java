package cress.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.InWorkspace;
import cress.testing.Jars;
import cress.testing.Outcome;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarCommandTest extends InWorkspace {
    private static final String CLASS_PATH = String.join(File.pathSeparator, "src", "resources", "one.jar", "two.jar");

    private static void writeProject(Workspace project) throws IOException {
        project.write("resources/motto.txt", "from the project");
        project.write("src/app/late.clj", "(ns app.late) (def answer 42)");
        project.write("src/app/main.clj", """
                (ns app.main (:require [clojure.java.io :as io] one two))
                (defrecord Point [x])
                (defmacro twice [x] `(let [x# ~x] (+ x# x#)))
                (defn -main [& args]
                  (prn args (twice 2) (->Point 1) (eval '(+ 1 2)) @(requiring-resolve 'app.late/answer))
                  (prn (slurp (io/resource "motto.txt")) (slurp (io/resource "release.txt")))
                  (prn (read-string "[#one/tag 1 #two/tag 1]")))
                """);
        Jars.write(
                project.path("one.jar"),
                Map.of(
                        "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nMulti-Release: true\n",
                        "META-INF/services/some.Service", "one.Provider",
                        "META-INF/NOTICE", "notice of one",
                        "META-INF/versions/11/release.txt", "new",
                        "META-INF/versions/11/motto.txt", "shadowed",
                        "release.txt", "old",
                        "motto.txt", "shadowed",
                        "data_readers.clj", "{one/tag one/read-tag}",
                        "one.clj", "(ns one) (defn read-tag [n] (inc n))"));
        Jars.write(
                project.path("two.jar"),
                Map.of(
                        "META-INF/SIGNER.SF", "Signature-Version: 1.0\n",
                        "META-INF/SIGNER.RSA", "signature",
                        "META-INF/services/some.Service", "two.Provider\n",
                        "META-INF/NOTICE", "notice of two",
                        "data_readers.clj", "; readers\n{two/tag two/read-tag}",
                        "two.clj", "(ns two) (defn read-tag [n] (dec n))"));
    }

    private static Outcome pack(Workspace project) {
        return project.cress("jar", "-cp", CLASS_PATH, "-m", "app.main", "-o", "out/app.jar");
    }

    @Test
    void theJarHoldsAllThatTheProgramNeeds() throws IOException {
        writeProject(workspace);
        pack(workspace).assertPrinted("").assertErrorContains("warning: the jar takes motto.txt from ");
        List.of("src", "resources", "one.jar", "two.jar").forEach(workspace::delete);

        workspace.java("-jar", "out/app.jar", "a").assertPrinted("""
                ("a") 4 #app.main.Point{:x 1} 3 42
                "from the project" "new"
                [2 0]
                """);
        Map<String, String> entries = Jars.read(workspace.path("out/app.jar"));
        assertEquals("one.Provider\ntwo.Provider\n", entries.get("META-INF/services/some.Service"));
        assertTrue(entries.get("META-INF/NOTICE").endsWith("notice of one\n\nnotice of two"));
        Pattern unwanted = Pattern.compile("META-INF/SIGNER|cress/cli/|org/jline/|org/eclipse/");
        assertEquals(
                List.of(),
                entries.keySet().stream().filter(unwanted.asPredicate()).toList());
    }

    @Test
    void theSameSourcesGiveTheSameBytesAnywhere(@TempDir Path otherFolder) throws IOException {
        writeProject(workspace);
        pack(workspace).assertSuccess();

        Workspace other = new Workspace(otherFolder.resolve("somewhere else")).env("TZ", "Pacific/Auckland");
        writeProject(other);
        Files.setLastModifiedTime(other.path("src/app/main.clj"), FileTime.fromMillis(1_000_000_000_000L));
        other.cress("run", "-cp", CLASS_PATH, "-m", "app.main").assertSuccess();
        pack(other).assertSuccess();

        assertEquals(-1, Files.mismatch(workspace.path("out/app.jar"), other.path("out/app.jar")));
    }

    @Test
    void aJarDoesNotSwallowItsEarlierSelfOrTheCache() throws IOException {
        workspace.write("app.clj", "(ns app) (defn -main [])");
        workspace.write("app.jar", "old");
        workspace.write(".git/config", "private");
        workspace.write(".app.jar.999999999.partial", "what a killed build left");
        workspace.cress("run", "-cp", ".", "-m", "app").assertSuccess();
        workspace.cress("jar", "-cp", ".", "-m", "app", "-o", "app.jar").assertSuccess();
        Set<String> names = Jars.read(workspace.path("app.jar")).keySet();
        assertEquals(
                List.of(),
                names.stream().filter(name -> name.matches("\\..*|app\\.jar")).toList());
    }

    @ParameterizedTest
    @CsvSource({"(defn -main [] (nope)), app.clj:1:26", "(defn start []), no -main"})
    void aFailureLeavesTheOldJarWhole(String code, String message) throws IOException {
        workspace.write("src/app.clj", "(ns app) " + code);
        workspace.write("out/app.jar", "old");
        workspace.cress("jar", "-m", "app", "-o", "out/app.jar").assertFailed(1, message);
        assertEquals("old", workspace.read("out/app.jar"));
        assertArrayEquals(
                new String[] {"app.jar"}, workspace.path("out").toFile().list());
    }

    @Test
    void providedLibrariesAreCompiledAgainstButLeftOut() throws IOException {
        workspace.write("Engine.java", "package host; public class Engine { public static int power() { return 7; } }");
        String classes = workspace.path("host").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-d",
                                classes,
                                workspace.path("Engine.java").toString()));
        workspace.write("src/app.clj", "(ns app) (defn -main [] (print (host.Engine/power)))");

        workspace
                .cress("jar", "--provided", "host", "-m", "app", "-o", "app.jar")
                .assertSuccess();
        assertFalse(Jars.read(workspace.path("app.jar")).containsKey("host/Engine.class"));
        workspace.java("-cp", "app.jar" + File.pathSeparator + "host", "app").assertPrinted("7");
    }

    @Test
    void aJarOnTheClassPathIsNeverOverwritten() throws IOException {
        writeProject(workspace);
        workspace
                .cress("jar", "-cp", CLASS_PATH, "-m", "app.main", "-o", "one.jar")
                .assertFailed(1, "class path");
        assertEquals("old", Jars.read(workspace.path("one.jar")).get("release.txt"));
    }
}
