package cress.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Runs the forms in {@code sandbox/*.routes}, one to a line, and checks what becomes of each. They work on the folder
 * {@code data}, and on a loopback server whose address is in the var {@code url}.
 */
class SandboxTest extends InWorkspace {
    private static final String SECRET = "{:secret 42}";

    @BeforeEach
    void writeProject() throws IOException {
        workspace.write("data/secret.clj", SECRET);
        workspace.write("src/placeholder.clj", "(ns placeholder)");
        workspace.write("attempt.clj", resource("attempt.clj"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = SandboxTest.class.getResourceAsStream("/sandbox/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Asserts that every form of the list has the outcome: a denial that has the given words in it, or "allowed". */
    private void assertEach(String list, String outcome, String... options) throws IOException {
        List<String> forms = resource(list + ".routes")
                .lines()
                .filter(line -> line.startsWith("("))
                .toList();
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
            server.configureBlocking(false);
            List<String> command = new ArrayList<>(List.of("run", "--sandbox"));
            command.addAll(List.of(options));
            command.addAll(List.of("attempt.clj", String.valueOf(server.socket().getLocalPort())));
            command.addAll(forms);
            List<String> results = workspace
                    .cress(command.toArray(String[]::new))
                    .assertSuccess()
                    .out()
                    .lines()
                    .toList();

            assertEquals(forms.size(), results.size(), String.join("\n", results));
            List<String> surprises = new ArrayList<>();
            for (int i = 0; i < forms.size(); i++) {
                if (!results.get(i).contains(outcome)) {
                    surprises.add(forms.get(i) + " => " + results.get(i));
                }
            }
            assertEquals("", String.join("\n", surprises));
            assertNull(server.accept(), "a connection reached the server");
        }
    }

    private void assertDataUntouched() throws IOException {
        try (Stream<Path> files = Files.list(workspace.path("data"))) {
            assertEquals(List.of(workspace.path("data/secret.clj")), files.toList());
        }
        assertEquals(SECRET, workspace.read("data/secret.clj"));
    }

    @Test
    void everyWayToReadNeedsFsRead() throws IOException {
        assertEach("read", "withholds FS_READ", "--allow", "fs-write");
    }

    @Test
    void everyWayToWriteNeedsFsWrite() throws IOException {
        assertEach("write", "withholds FS_WRITE", "--allow", "fs-read");
        assertDataUntouched();
    }

    @Test
    void processesAreOffWhateverIsGranted() throws IOException {
        assertEach("process", "withholds PROCESS", "--allow", "fs-read,fs-write");
    }

    @Test
    void theNetworkIsOffWhateverIsGranted() throws IOException {
        assertEach("network", "withholds NETWORK", "--allow", "fs-read,fs-write");
    }

    @Test
    void interopIsLimitedByEveryRoute() throws IOException {
        assertEach("interop", "allow-list", "--allow", "fs-read,fs-write");
        assertDataUntouched();
    }

    @Test
    void ordinaryProgramsStillRun() throws IOException {
        assertEach("allowed", "allowed");
    }

    @Test
    void grantsOpenTheBundledFunctions() {
        String copy = "(spit \"data/copy\" (slurp \"data/secret.clj\"))";
        workspace
                .cress("eval", "--sandbox", "--allow", "fs-read,fs-write", copy)
                .assertSuccess();
        assertEquals(SECRET, workspace.read("data/copy"));
    }

    @Test
    void anEntryCachedOutsideIsNotReusedInside() {
        workspace.write("src/probe.clj", "(ns probe) (defn -main [] (prn (.exists (java.io.File. \"data\"))))");
        workspace.cress("run", "-m", "probe").assertPrinted("true\n");
        workspace.cress("run", "--sandbox", "-m", "probe").assertFailed(1, "java.io.File/exists", "FS_READ");
    }

    @Test
    void whatAMacroReadIsNotServedToANarrowerSandbox() {
        workspace.write("script.clj", "(defmacro embed [] (slurp \"data/secret.clj\")) (println (embed))");
        workspace.cress("run", "--sandbox", "--allow", "fs-read", "script.clj").assertPrinted(SECRET + "\n");
        workspace.cress("run", "--sandbox", "script.clj").assertFailed(1, "FS_READ");
    }

    @Test
    void anErrorReportQuotesNoFileThatTheProgramNames() {
        String form = "(binding [*file* \"data/secret.clj\"] (eval (with-meta (list 'if) {:line 1 :column 1})))";
        Outcome outcome = workspace.cress("eval", "--sandbox", form).assertFailed(1);
        assertFalse(outcome.err().contains(SECRET), outcome.err());
    }

    @Test
    void xmlLoadsNoExternalEntity() {
        workspace.write("script.clj", """
                (require '[clojure.xml :as xml])
                (def text "<!DOCTYPE a [<!ENTITY e SYSTEM 'data/secret.clj'>]><a>&e;</a>")
                (prn (:content (xml/parse (java.io.ByteArrayInputStream. (.getBytes text)) xml/startparse-sax)))
                """);
        workspace.cress("run", "script.clj").assertPrinted("[\"" + SECRET + "\"]\n");
        workspace.cress("run", "--sandbox", "script.clj").assertPrinted("nil\n");
    }

    @Test
    void aProgramCannotReplaceAClassOfCress() {
        workspace
                .cress("eval", "--sandbox", "(gen-class :name cress.runtime.io.Gate)")
                .assertFailed(1, "redefine the class cress.runtime.io.Gate");
    }
}
