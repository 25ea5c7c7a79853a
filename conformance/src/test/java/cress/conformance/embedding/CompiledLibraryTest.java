package cress.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries of which there are only the classes that Clojure compiled; see the README under resources/compiled. */
class CompiledLibraryTest {
    private static final Path SOURCES = TestEnvironment.root().resolve("conformance/src/test/resources/compiled");
    private static final String CLASS_PATH = classPath(SOURCES.resolve("app"), "open.jar", "closed.jar");

    private static Workspace workspace;
    private static String expected;

    @BeforeAll
    static void compileWithClojure(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder);
        expected = Files.readString(SOURCES.resolve("app.expected"));
        workspace.write("open/units.clj", Files.readString(SOURCES.resolve("open/units.clj")));
        workspace.write("closed/.keep", "");
        workspace.write("compile.clj", """
                (defn compile-into [folder library]
                  (binding [*compile-path* (str (doto (java.io.File. folder) .mkdirs))]
                    (compile library)))
                (compile-into "open" 'units)
                (compile-into "closed" 'closed.shapes)
                (binding [*compiler-options* {:direct-linking true}]
                  (compile-into "closed" 'closed.direct))
                (doseq [version [1 2]]
                  (spit "versions/version.clj" (str "(ns version) (def ^:const number " version ")"))
                  (compile-into (str "version" version) 'version))""");
        workspace.write("versions/version.clj", "");
        String classPath =
                classPath(TestEnvironment.clojureClassPath(), "open", SOURCES.resolve("closed"), "closed", "versions");
        workspace.java("-cp", classPath, "clojure.main", "compile.clj").assertSuccess();
        for (String library : new String[] {"open", "closed", "version1", "version2"}) {
            String contents = workspace.path(library).toString();
            ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
            assertEquals(0, jar.run(System.out, System.err, "cf", contents + ".jar", "-C", contents, "."));
        }
    }

    private static String classPath(Object... entries) {
        return String.join(
                File.pathSeparator, Stream.of(entries).map(String::valueOf).toList());
    }

    @Test
    void theyRunColdAndCached() {
        workspace.cress("run", "-cp", CLASS_PATH, "-m", "app").assertPrinted(expected);
        Outcome cached = workspace.cress("run", "--verbose", "-cp", CLASS_PATH, "-m", "app");
        assertEquals(expected, cached.out());
        cached.assertErrorContains("cress: cached app", "cress: cached units");
    }

    @Test
    void theyRunInAJarThatLeavesOutClojureItself() throws IOException {
        String withClojure = classPath(CLASS_PATH, TestEnvironment.jar("clojure"));
        Outcome build = workspace.cress("jar", "-cp", withClojure, "-m", "app", "-o", "app.jar");
        assertFalse(build.assertSuccess().err().contains("warning"), build::toString);
        try (ZipFile jar = new ZipFile(workspace.path("app.jar").toFile())) {
            assertNull(jar.getEntry("clojure/lang/RT.class"));
            assertNull(jar.getEntry("clojure/core$map.class"));
        }
        workspace.java("-jar", "app.jar").assertPrinted(expected);
    }

    /** As the Maven plugin has it. */
    @Test
    void theyRunOnTheJvmsOwnClassPathBehindAdaptedCopies() throws IOException {
        Files.createDirectory(workspace.path("classes"));
        String classPath = classPath("classes", TestEnvironment.cressClassPath(), "open.jar", "closed.jar");
        workspace.write("build.clj", """
                (cress.compiler.aot.AdaptedLibraries/writeTo (.toPath (java.io.File. "classes")))""");
        workspace.java("-cp", classPath, "cress.cli.Main", "run", "build.clj").assertSuccess();
        assertFalse(Files.exists(workspace.path("classes/units__init.class")));
        workspace.java("-cp", classPath, "closed.Greeter").assertPrinted("[3 :cm]\n");
    }

    @Test
    void sourcesWinAndAnAbsentMemberIsNamedWithItsJar() {
        String program = "(require 'closed.direct) (prn (units/loaded-from)) (closed.direct/absent)";
        Outcome run = workspace.cress("eval", "-cp", CLASS_PATH, program);
        assertTrue(run.out().contains(":source"), run::toString);
        assertEquals(1, run.status());
        run.assertErrorContains(
                "closed.direct$absent in closed.jar uses clojure.lang.RT/processCommandLine",
                "at closed.direct/absent (closed/direct.clj:");
    }

    @Test
    void dependentsFollowAJarOfTheSameNameAndWhatAMacroReads() throws IOException {
        workspace.write("user/constant.clj", "(ns constant (:require version)) (prn version/number)");
        workspace.write("user/macro.clj", "(ns macro (:require closed.shapes)) (prn (closed.shapes/flavour))");
        for (int version = 1; version <= 2; version++) {
            Path jar = workspace.path("version" + version + ".jar");
            Files.copy(jar, workspace.path("version.jar"), StandardCopyOption.REPLACE_EXISTING);
            new Workspace(workspace.path(""))
                    .javaOption("-Dflavour=" + version)
                    .cress("eval", "-cp", classPath("user", "version.jar", "closed.jar"), "(require 'constant 'macro)")
                    .assertPrinted(version + "\n\"" + version + "\"\n");
        }
    }

    @Test
    void theSandboxRefusesThem() {
        workspace
                .cress("eval", "--sandbox", "-cp", CLASS_PATH, "(require 'closed.shapes)")
                .assertFailed(1, "the sandbox loads only sources", "closed.jar");
    }
}
