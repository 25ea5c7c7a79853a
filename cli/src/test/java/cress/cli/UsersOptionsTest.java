package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The user's JVM options reach the program's JVM, which is the launcher's own process, and no other. */
@DisabledOnOs(OS.WINDOWS)
class UsersOptionsTest {
    private static final String JDK = System.getProperty("java.home");
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    /** It counts its starts in a file, and loads a class of its own only as the JVM ends. */
    private static final String AGENT = """
            import java.nio.file.*;
            public class Probe {
              public static void premain(String options) throws Exception {
                Files.writeString(Path.of("starts"), "+", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(Summary.text())));
              }
              public static void agentmain(String options) throws Exception { premain(options); }
            }
            class Summary { static String text() { return "reported"; } }""";

    private static final String REPORT =
            "(println (System/getProperty \"stage\") (.. (java.lang.ProcessHandle/current) parent get pid))";

    @TempDir
    Path folder;

    private static String reportOf(String stage) {
        return stage + " " + ProcessHandle.current().pid() + "\n";
    }

    private static void packAgent(Workspace project) throws IOException {
        new JavaJar(project)
                .compile("Probe", AGENT)
                .manifest("Premain-Class: Probe\nAgent-Class: Probe")
                .write("probe.jar");
    }

    /** The file looks older than any record of it. */
    private static void declare(Workspace project, String stage) throws IOException {
        Path deps = project.write("deps.edn", "{:aliases {:run {:jvm-opts [\"-Dstage=" + stage + "\"]}}}");
        Files.setLastModifiedTime(deps, LONG_AGO);
    }

    @ParameterizedTest
    @MethodSource("cress.cli.Release#jdks")
    void anAgentStartsOnceAndKeepsItsClasses(String jdk) throws IOException {
        Workspace project = Release.on(jdk, folder).env("JAVA_TOOL_OPTIONS", "-javaagent:probe.jar");
        packAgent(project);
        for (String stage : List.of("first", "first", "edited")) {
            declare(project, stage);
            project.run(Release.LAUNCHER, "-M:run", "-e", REPORT).assertPrinted(reportOf(stage) + "reported\n");
        }
        project.run(Release.LAUNCHER, "-Spath").assertPrinted("src\n");
        assertEquals("+++", project.read("starts"));
    }

    @Test
    void anAgentThatIsAttachedLaterOutlastsANewLibrary() throws IOException {
        Workspace project = Release.on(JDK, folder);
        packAgent(project);
        project.write("deps.edn", "{:mvn/repos {\"central\" nil \"clojars\" nil}}");
        project.write("library/deps.edn", "{}");
        project.write("library/src/added.clj", "(ns added) (println :added)");
        project.write("main.clj", """
                (require '[clojure.repl.deps :refer [add-lib]])
                (-> (com.sun.tools.attach.VirtualMachine/attach (str (.pid (java.lang.ProcessHandle/current))))
                    (.loadAgent "probe.jar"))
                (add-lib 'my/library {:local/root "library"})
                (require 'added)""");
        project.run(Release.LAUNCHER, "-J-Djdk.attach.allowAttachSelf=true", "main.clj")
                .assertPrinted(":added\nreported\n");
    }

    @Test
    void anEditThatTimeStampsHideStillTakesEffect() throws IOException {
        Workspace project = Release.on(JDK, folder);
        declare(project, "first");
        project.run(Release.LAUNCHER, "-M:run", "-e", REPORT).assertPrinted(reportOf("first"));
        declare(project, "hidden");
        assertTrue(project.run(Release.LAUNCHER, "-M:run", "-e", REPORT).out().startsWith("hidden "));
        project.run(Release.LAUNCHER, "-M:run", "-e", REPORT).assertPrinted(reportOf("hidden"));
    }

    @Test
    void aHelperKeepsOnlyTheProperties() throws IOException {
        Workspace project = Release.on(JDK, folder)
                .env("JAVA_TOOL_OPTIONS", "-Dhttps.proxyHost=\"two words\" -Xlog:gc:file=gc-%p.log")
                .env("JAVA_OPTS", "-Xmx77m -Dcom.sun.management.jmxremote.ssl=false")
                .env("CLJ_JVM_OPTS", "-Djavax.net.ssl.trustStoreType=PKCS12");
        project.write("project.clj", """
                (defproject app "1"
                  :jvm-opts [~(str "-Dstage=" (mapv #(System/getProperty %)
                                                    ["https.proxyHost" "javax.net.ssl.trustStoreType"
                                                     "com.sun.management.jmxremote.ssl"])
                                   (< (.maxMemory (Runtime/getRuntime)) 9e7))])""");
        project.run(Release.LAUNCHER, "--offline", "-M", "-e", REPORT)
                .assertPrinted(reportOf("[\"two words\" \"PKCS12\" nil]false"));
        assertEquals(1, folder.toFile().list((parent, name) -> name.startsWith("gc-")).length);
    }

    @Test
    void theVariablesOfTheClojureCliAreRead() throws IOException {
        Workspace project = Release.on(JDK, folder)
                .env("JAVA_HOME", "nowhere")
                .env("JAVA_CMD", JDK + "/bin/java")
                .env("CRESS_CACHE_DIR", "")
                .env("CLJ_CACHE", folder.resolve("chosen").toString());
        declare(project, "first");
        project.run(Release.LAUNCHER, "-M:run", "-e", REPORT).assertPrinted(reportOf("first"));
        assertTrue(Files.isDirectory(folder.resolve("chosen/cress/launch")));
        assertTrue(Files.isDirectory(folder.resolve("chosen/cress/classpath")));
        project.env("JAVA_CMD", "absent").run(Release.LAUNCHER, "version").assertFailed(1, "JAVA_CMD is absent");
    }

    @ParameterizedTest
    @MethodSource("cress.cli.Release#jdks")
    void anyOptionForTheCompilersReplacesTheLaunchers(String jdk) throws IOException {
        Workspace project = Release.on(jdk, folder);
        String threshold = """
                (-> (java.lang.management.ManagementFactory/getPlatformMXBean com.sun.management.HotSpotDiagnosticMXBean)
                    (.getVMOption "Tier4InvocationThreshold")
                    (.getValue))""";
        project.run(Release.LAUNCHER, "eval", threshold).assertPrinted("\"20000\"\n");
        project.env("JAVA_OPTS", "-XX:+TieredCompilation")
                .run(Release.LAUNCHER, "eval", threshold)
                .assertPrinted("\"5000\"\n");
    }

    @Test
    void anotherLayoutOfObjectsGetsAnArchiveOfItsOwn() throws IOException {
        String newest = Release.jdks().get(Release.jdks().size() - 1);
        boolean hasCompactHeaders = new Workspace(folder)
                        .run(newest + "/bin/java", "-XX:+UseCompactObjectHeaders", "-version")
                        .status()
                == 0;
        Workspace project = Release.on(newest, folder);
        for (String layout : List.of(hasCompactHeaders ? "-XX:+UseCompactObjectHeaders" : "-XX:+UseZGC", "")) {
            project.env("JAVA_OPTS", layout + " -Xlog:class+load:file=classes.log")
                    .run(Release.LAUNCHER, "eval", "1")
                    .assertPrinted("1\n");
            assertTrue(project.read("classes.log").contains(" cress.lang.RT source: shared objects"), layout);
        }
    }

    @Test
    void aServiceGetsTheJvmsOwnCollectorAndAddresses() throws IOException {
        Workspace project = Release.on(JDK, folder);
        project.write("deps.edn", "{}");
        String options = "(.getInputArguments (java.lang.management.ManagementFactory/getRuntimeMXBean))";
        String given =
                project.run(Release.LAUNCHER, "eval", options).assertSuccess().out();
        assertTrue(given.contains("-Xss2m") && !given.contains("GC") && !given.contains("Relocation"), given);
    }
}
