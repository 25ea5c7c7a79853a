package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Outcome;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A project's class-data archive appears by itself, holds its classes, and never changes what the program does. */
@DisabledOnOs(OS.WINDOWS)
class ProjectArchiveTest {
    private static final int NAMESPACES = 45;
    private static final String PRINTED = "%s %d project 7 SecurityException\n";

    @TempDir
    Path folder;

    private Workspace project;

    @ParameterizedTest
    @MethodSource("cress.cli.Release#jdks")
    void anArchiveIsMadeAndUsedAndFollowsEveryEdit(String jdk) throws IOException, InterruptedException {
        writeProject(jdk);
        run().assertPrinted(PRINTED.formatted("old", 0));
        awaitBuilder();
        run().assertPrinted(PRINTED.formatted("old", 0));
        assertArchived();
        assertTrue(project.run(Release.LAUNCHER, "cache", "info").out().contains(" MB"));

        project.write("src/part0.clj", "(ns part0) (defn number [] 1)");
        run().assertPrinted(PRINTED.formatted("old", 1));
        packLibrary("new");
        run().assertPrinted(PRINTED.formatted("new", 1));
        awaitBuilder();
    }

    @Test
    void aPreparedCacheServesAnotherHomeUntilAJvmDiesOnItsArchive() throws IOException, InterruptedException {
        writeProject(System.getProperty("java.home"));
        project.write("deps.edn", """
                {:deps {my/lib {:local/root "lib.jar"} my/old {:local/root "old.jar"}
                        my/sealed {:local/root "sealed.jar"} my/unsealed {:local/root "unsealed.jar"}}
                 :mvn/repos {"central" nil "clojars" nil}
                 :aliases {:run {:main-opts ["-m" "main"] :jvm-opts ["-XX:-CreateCoredumpOnCrash"]}}}""");
        project.run(Release.LAUNCHER, "prepare", "-X", "main/-main").assertFailed(2, "--run SECONDS");
        project.run(Release.LAUNCHER, "prepare", "-M:run").assertPrinted("");
        try (Stream<Path> files = Files.walk(project.cacheFolder())) {
            for (Path file : files.toList()) {
                assertTrue(Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_READ));
            }
        }

        project.env("JAVA_OPTS", "-Duser.home=nowhere");
        Outcome other = project.run(Release.LAUNCHER, "--verbose", "-M:run").assertPrinted(PRINTED.formatted("old", 0));
        assertFalse(other.err().contains("afresh") || other.err().contains("compiled"), other.err());
        assertTrue(project.read("classes.log").contains("part0$$0 source: shared objects"));

        assertNotEquals(0, project.run(Release.LAUNCHER, "-M:run", "crash").status());
        for (int run = 0; run < 2; run++) {
            project.run(Release.LAUNCHER, "-M:run").assertPrinted(PRINTED.formatted("old", 0));
            assertFalse(project.read("classes.log").contains("part0$$0 source: shared objects"));
            assertFalse(hasFile(".attempt"));
        }
    }

    @ParameterizedTest
    @MethodSource("cress.cli.Release#jdks")
    void aJarStartsFromItsArchiveAndWithoutIt(String jdk) throws IOException {
        project = Release.on(jdk, folder);
        new JavaJar(project).add("old/Finally.class", classWithSubroutine()).write("old.jar");
        project.write("src/main.clj", """
                (ns main (:gen-class))
                (def seven (old.Finally/seven))
                (defn -main [] (println seven))""");
        project.run(Release.LAUNCHER, "jar", "-cp", "src:old.jar", "-m", "main", "-o", "app.jar")
                .assertSuccess();
        project.run(Release.LAUNCHER, "prepare", "old.jar").assertFailed(1, "not a program");
        assertFalse(project.run(Release.LAUNCHER, "prepare", "app.jar")
                .assertSuccess()
                .out()
                .contains("7\n"));
        String[] command = {
            jdk + "/bin/java", "-XX:SharedArchiveFile=app.jsa", "-Xlog:class+load:file=classes.log", "-jar", "app.jar"
        };
        project.run(command).assertPrinted("7\n");
        assertTrue(project.read("classes.log").contains("main$$0 source: shared objects"));
        project.delete("app.jsa");
        assertTrue(project.run(command).assertSuccess().out().endsWith("7\n"));
    }

    private void assertArchived() {
        List<String> loads = project.read("classes.log").lines().toList();
        List<String> cached = loads.stream()
                .filter(line -> line.matches(".* part\\d+\\S* source: .*"))
                .toList();
        // A unit, a record and a reify for each.
        assertTrue(cached.size() >= 3 * NAMESPACES, cached.toString());
        assertEquals(
                List.of(),
                cached.stream().filter(line -> !line.contains("shared objects")).toList());
        assertTrue(loads.stream().anyMatch(line -> line.contains("my.Lib source: shared objects")));
    }

    private Outcome run() {
        return project.run(Release.LAUNCHER, "run", "-cp", "src:lib.jar:old.jar:sealed.jar:unsealed.jar", "-m", "main");
    }

    private void writeProject(String jdk) throws IOException {
        project = Release.on(jdk, folder).env("CRESS_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        StringBuilder parts = new StringBuilder();
        for (int part = 0; part < NAMESPACES; part++) {
            project.write("src/part" + part + ".clj", """
                    (ns part%d)
                    (defrecord Box [n] Object (toString [this] (str (.count this))))
                    (defn adder [x] (fn [y] (+ x y)))
                    (def made [(str (->Box 1)) (str (reify Object (toString [_] "")))])
                    (defn number [] ((adder 0) %d))""".formatted(part, part));
            parts.append(" part").append(part);
        }
        project.write("src/owner.txt", "project");
        project.write("src/main.clj", """
                (ns main (:require%s))
                (defn -main [& [crash]]
                  (when crash
                    (-> (doto (.getDeclaredField sun.misc.Unsafe "theUnsafe") (.setAccessible true))
                        (.get nil)
                        (.putAddress 0 0)))
                  (println (my.Lib/word)
                           (part0/number)
                           (slurp (ClassLoader/getSystemResource "owner.txt"))
                           (old.Finally/seven)
                           (try (Class/forName "closed.Inside")
                                (Class/forName "closed.Outside")
                                (catch SecurityException _ "SecurityException"))))""".formatted(parts));
        packLibrary("old");
        new JavaJar(project).add("old/Finally.class", classWithSubroutine()).write("old.jar");
        new JavaJar(project)
                .compile("Inside", "package closed; public class Inside {}")
                .manifest("Sealed: true")
                .write("sealed.jar");
        new JavaJar(project)
                .compile("Outside", "package closed; public class Outside {}")
                .write("unsealed.jar");
    }

    private void packLibrary(String word) throws IOException {
        String source = "package my; public class Lib { public static String word() { return \"" + word + "\"; } }";
        new JavaJar(project)
                .compile("Lib", source)
                .add("owner.txt", "library".getBytes(StandardCharsets.UTF_8))
                .write("lib.jar");
    }

    /** As a compiler for Java 1.4 wrote a {@code finally}. */
    private static byte[] classWithSubroutine() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V1_4, Opcodes.ACC_PUBLIC, "old/Finally", null, "java/lang/Object", null);
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "seven", "()I", null, null);
        Label subroutine = new Label();
        method.visitJumpInsn(Opcodes.JSR, subroutine);
        method.visitIntInsn(Opcodes.BIPUSH, 7);
        method.visitInsn(Opcodes.IRETURN);
        method.visitLabel(subroutine);
        method.visitVarInsn(Opcodes.ASTORE, 0);
        method.visitVarInsn(Opcodes.RET, 0);
        method.visitMaxs(0, 0);
        return writer.toByteArray();
    }

    private void awaitBuilder() throws InterruptedException {
        for (int waited = 0; hasFile(".attempt"); waited++) {
            assertTrue(waited < 3000, "the archive was never finished");
            Thread.sleep(100);
        }
    }

    private boolean hasFile(String extension) {
        String[] names = project.cacheFolder().resolve("archives").toFile().list();
        return names != null && Stream.of(names).anyMatch(name -> name.endsWith(extension));
    }
}
