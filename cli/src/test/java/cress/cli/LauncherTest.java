package cress.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs the release archive outside the checkout, in a path with spaces, and starts it through links. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    static Path folder;

    private static Path home;
    private static String cress;

    @BeforeAll
    static void unpackAndBootstrap() throws IOException {
        home = Files.createDirectories(folder.resolve("my tools/cress"));
        user().run("tar", "-xzf", TestEnvironment.release().toString(), "--strip-components=1", "-C", home.toString())
                .assertSuccess();
        user().run(home.resolve("bin/cress").toString(), "bootstrap").assertSuccess();
        cress = folder.resolve(".local/bin/cress").toString();
    }

    private static Workspace user() {
        return new Workspace(folder)
                .env("HOME", folder.toString())
                .env("XDG_BIN_HOME", "")
                .env("JAVA_HOME", System.getProperty("java.home"))
                .env("PATH", folder.resolve(".local/bin") + ":" + System.getenv("PATH"));
    }

    private static Path executable(String name, String text) {
        Path file = user().write(name, text);
        assertTrue(file.toFile().setExecutable(true));
        return file;
    }

    @Test
    void theClassDataArchiveIsInUse() {
        user().write("hello.clj", "(println (map inc [1 2]))");
        Workspace logged = user().env("CRESS_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        // The AOT cache of Java 25 leaves out some of ASM's classes.
        Pattern fromTheJar = Pattern.compile(" (?!cress\\.shaded\\.asm)\\S+ source: .*cress\\.jar");
        for (String run : List.of("compiling", "cached")) {
            logged.run(cress, "hello.clj").assertPrinted("(2 3)\n");
            List<String> loads = logged.read("classes.log").lines().toList();
            assertTrue(loads.stream().anyMatch(line -> line.contains(" cress.lang.RT source: shared objects")), run);
            // A lambda, or a record's own equals, would cost every start some tens of milliseconds.
            assertFalse(
                    loads.stream().anyMatch(line -> line.matches(".*(ObjectMethods| cress\\S*\\$\\$Lambda).*")), run);
            assertEquals(
                    List.of(), loads.stream().filter(fromTheJar.asPredicate()).toList(), run);
        }
    }

    @Test
    void theToolsAreFoundBesideTheJar() {
        // Maven Resolver reads the POM, which needs nothing from any repository.
        user().write(
                        "library/pom.xml",
                        "<project><modelVersion>4.0.0</modelVersion>"
                                + "<groupId>my</groupId><artifactId>library</artifactId><version>1</version></project>");
        Workspace project = new Workspace(folder.resolve("project")).env("JAVA_HOME", System.getProperty("java.home"));
        project.write("deps.edn", """
                {:deps {my/library {:local/root "../library"}}
                 :mvn/repos {"central" nil "clojars" nil}
                 :mvn/local-repo "repository"}""");
        assertTrue(project.run(cress, "classpath").assertSuccess().out().contains("library/src/main/clojure"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cress", "cress-run"})
    void aScriptWithAShebangRuns(String launcher) {
        Path script = executable("show-" + launcher, "#!/usr/bin/env " + launcher + "\n(prn *command-line-args*)");
        user().run(script.toString(), "a  b", "*", "$HOME", "").assertPrinted("(\"a  b\" \"*\" \"$HOME\" \"\")\n");
    }

    @Test
    void javaOptionsReachTheJvmAndMayChooseTheCollector() {
        user().env("CRESS_JAVA_OPTS", "-Dpattern=* -XX:+UseG1GC -Xmx48m")
                .run(cress, "eval", "(System/getProperty \"pattern\")")
                .assertPrinted("\"*\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "bash", "zsh", "busybox sh"})
    void theUsersOptionsWinUnderEveryShell(String shell) {
        List<String> command = new ArrayList<>(List.of(shell.split(" ")));
        assumeTrue(user().run("sh", "-c", "command -v " + command.get(0)).status() == 0, shell + " is not installed");
        Workspace project = new Workspace(folder.resolve("under " + shell))
                .env("JAVA_HOME", System.getProperty("java.home"))
                .env("JAVA_TOOL_OPTIONS", "-Xlog:gc:file=gc.log")
                .env("CRESS_JAVA_OPTS", "@jvm.args");
        project.write("jvm.args", "# the collector\n-XX:+UseParallelGC\n");
        project.write("deps.edn", "{:aliases {:two {:jvm-opts [\"-Dwords=two *\"]}}}");
        String report = "[(System/getProperty \"words\") (.. (java.lang.ProcessHandle/current) parent get pid)]";
        command.addAll(List.of(home.resolve("bin/cress").toString(), "eval", "-A:two", report));
        for (int run = 0; run < 2; run++) {
            // No JVM stands between this one and the program's.
            project.run(command)
                    .assertPrinted("[\"two *\" " + ProcessHandle.current().pid() + "]\n");
        }
        assertTrue(project.read("gc.log").contains("Using Parallel"));
    }

    @Test
    void fileNamesAreUtf8InTheCLocale() {
        Path script = executable("accents.sh", "#!/bin/sh\necho '(prn (count \"é\"))' > é.clj && exec cress é.clj\n");
        user().env("LC_ALL", "C").run(script.toString()).assertPrinted("1\n");
    }

    @Test
    void aMissingOrOldJavaGetsAPlainMessage() {
        user().env("JAVA_HOME", "nowhere").run(cress, "version").assertFailed(1, "nowhere", "needs Java 17");
        executable("old/bin/java", "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
        user().env("JAVA_HOME", folder.resolve("old").toString())
                .run(cress, "version")
                .assertFailed(1, "needs Java 17", "is Java 8");
        user().env("JAVA_HOME", "")
                .env("PATH", folder.resolve("empty").toString())
                .run(home.resolve("bin/cress").toString(), "version")
                .assertFailed(1, "found none");
    }

    @Test
    void bootstrapLeavesAnotherProgramOfTheSameNameAlone() {
        user().write("taken/cress", "another program");
        user().run(cress, "bootstrap", "--bin-dir", "taken").assertFailed(1, "not a link to Cress");
        assertEquals("another program", user().read("taken/cress"));
    }

    @Test
    void aCloneBuildsItselfWhenNeededAndUninstalls() throws IOException {
        Path clone = folder.resolve("my clones/cress");
        publishSources(folder.resolve("published"));
        user().run("git", "clone", "--quiet", "file://" + folder.resolve("published"), clone.toString())
                .assertSuccess();
        String linked = folder.resolve("other bin/cress").toString();

        user().run(clone.resolve("bin/cress").toString(), "bootstrap", "--bin-dir", "other bin")
                .assertSuccess()
                .assertErrorContains("building");
        assertEquals(
                "", user().run(linked, "eval", "(+ 1 2)").assertPrinted("3\n").err());

        user().run(linked, "bootstrap", "--bin-dir", "other bin", "--uninstall").assertSuccess();
        assertArrayEquals(new String[0], folder.resolve("other bin").toFile().list());
        assertFalse(Files.exists(clone.resolve("cli/target/class-data")));

        Files.writeString(clone.resolve("runtime/src/main/java/Broken.java"), "not Java");
        Outcome broken = user().run(clone.resolve("bin/cress").toString(), "version");
        assertEquals(
                "", broken.assertFailed(1, "Broken.java", "the build failed").out());
    }

    /** Commits the working tree's sources to a new repository, so that uncommitted changes are tested too. */
    private static void publishSources(Path repository) {
        user().run("git", "init", "--quiet", repository.toString()).assertSuccess();
        Workspace git = new Workspace(TestEnvironment.root())
                .env("GIT_DIR", repository.resolve(".git").toString())
                .env("GIT_WORK_TREE", TestEnvironment.root().toString());
        git.run("git", "add", ".gitattributes", ".mvn", "bin", "libexec", "pom.xml", "*/pom.xml", "*/src/main/*")
                .assertSuccess();
        git.run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "-m", "Sources")
                .assertSuccess();
    }
}
