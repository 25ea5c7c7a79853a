package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The server as a process. The answers themselves are tested in the lsp module. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspCommandTest {
    @TempDir
    Path folder;

    private Process server;
    private final StringBuilder heard = new StringBuilder();

    @AfterEach
    void stop() {
        if (server != null) {
            server.destroy();
        }
    }

    static List<String> jdks() {
        return Release.jdks();
    }

    private Workspace workspace(String jdk) throws IOException {
        return Release.on(jdk, folder)
                .env("XDG_CONFIG_HOME", folder.resolve(".config").toString());
    }

    private void start(Workspace workspace, String... command) throws IOException {
        server = workspace
                .builder(List.of(command))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        send("'id':0,'method':'initialize','params':{'rootUri':'" + folder.toUri() + "','capabilities':{}}");
        await("\"capabilities\"");
        send("'method':'initialized','params':{}");
    }

    private void send(String members) throws IOException {
        sendBody("{\"jsonrpc\":\"2.0\"," + members.replace('\'', '"') + "}");
    }

    private void sendBody(String body) throws IOException {
        server.getOutputStream()
                .write(("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
        server.getOutputStream().flush();
    }

    private String document() {
        return "'textDocument':{'uri':'" + folder.resolve("src/a.clj").toUri() + "'";
    }

    private void open(String text) throws IOException {
        send("'method':'textDocument/didOpen','params':{" + document() + ",'version':1,'text':'" + text + "'}}");
    }

    private void hover(int id) throws IOException {
        send("'id':" + id + ",'method':'textDocument/hover','params':{" + document()
                + "},'position':{'line':0,'character':2}}");
    }

    /** Returns the next message that has this text. All that comes before it must be a message too. */
    private String await(String wanted) throws IOException {
        InputStream in = server.getInputStream();
        while (true) {
            StringBuilder header = new StringBuilder();
            while (!header.toString().endsWith("\r\n\r\n")) {
                int next = in.read();
                assertTrue(next >= 0, "the server ended after: " + heard);
                header.append((char) next);
            }
            int length = Integer.parseInt(
                    header.toString().replace("Content-Length:", "").strip());
            String message = new String(in.readNBytes(length), StandardCharsets.UTF_8);
            heard.append(message).append('\n');
            if (message.contains(wanted)) {
                return message;
            }
        }
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void nothingOfAProjectRunsUntilItIsTrusted(String jdk) throws IOException {
        Workspace workspace = workspace(jdk);
        workspace.write("project.clj", "(spit \"ran\" \"\") (defproject a \"1\" :jvm-opts [\"-Dasked=yes\"])");
        workspace.write("src/a.clj", "(ns a)");
        start(workspace, Release.LAUNCHER, "lsp");
        String question = await("showMessageRequest");
        open("(ns a) (defmacro m [] (symbol (System/getProperty (name :asked)))) (m)");
        await("cress lsp --trust");
        hover(1);
        await("\"id\":1,\"result\":null");
        assertFalse(Files.exists(workspace.path("ran")));
        assertEquals(0, server.descendants().count());

        String id = question.replaceFirst(".*?\"id\":(\"?\\d+\"?).*", "$1");
        send("'id':" + id + ",'result':{'title':'Trust this folder'}");
        await("Unable to resolve symbol: yes");
        assertTrue(Files.exists(workspace.path("ran")));
        List<ProcessHandle> workers = server.children().toList();
        send("'id':2,'method':'shutdown'");
        await("\"id\":2");
        send("'method':'exit'");
        assertEquals(0, Workspace.await(server));
        workers.forEach(worker -> worker.onExit().join());
    }

    @Test
    void badMessagesGetErrorReplies() throws IOException {
        start(workspace(jdks().get(0)), Release.LAUNCHER, "lsp");
        for (String body : List.of("{not json", "[1]", "{\"jsonrpc\":\"2.0\"}")) {
            sendBody(body);
            assertTrue(await("\"error\"").contains("\"id\":null"));
        }
        send("'id':1,'method':'no/such'");
        assertTrue(await("\"id\":1,\"error\"").contains("-32601"));
        send("'id':2,'method':'textDocument/hover','params':{}");
        assertTrue(await("\"id\":2,\"error\"").contains("-32602"));
        send("'id':3,'method':'textDocument/hover','params':{'position':{'line':'x'}}");
        await("\"id\":3,\"error\"");
        send("'method':'textDocument/didOpen','params':{}");
        hover(4);
        await("\"id\":4,\"result\"");
    }

    @Test
    void codeThatPrintsExitsOrNeverEndsCostsOnlyItsOwnForm() throws IOException {
        Workspace workspace = workspace(jdks().get(0));
        workspace.write("src/a.clj", "(ns a)");
        workspace.run(Release.LAUNCHER, "lsp", "--trust").assertSuccess();
        start(workspace, Release.LAUNCHER, "lsp", "-J-Dcress.lsp.timeout=3");
        open("(ns a) (defmacro noisy [] (println :noise) (flush)) (defmacro quit [] (System/exit 3))"
                + " (defmacro stall [] @(promise)) (noisy) (quit) (stall) unknown");
        hover(1);
        send("'method':'$/cancelRequest','params':{'id':1}");
        assertTrue(await("\"id\":1,").contains("-32800"));
        String diagnostics = await("unknown");
        assertTrue(diagnostics.contains("this ends the process"), diagnostics);
        assertTrue(diagnostics.contains("still loading after 3 seconds"), diagnostics);
        assertTrue(heard.toString().contains(":noise"));
        hover(2);
        await("clojure.core/ns");
    }

    @Test
    void neovimMarksFixesRenamesAndJumps() throws IOException {
        Workspace workspace = workspace(jdks().get(0)).env("CRESS", Release.LAUNCHER);
        assumeTrue(workspace.run("sh", "-c", "command -v nvim").status() == 0, "Neovim is not installed");
        for (String variable : List.of("XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME")) {
            workspace.env(variable, folder.resolve(".nvim").toString());
        }
        workspace.write(
                "src/shop/tax.clj", "(ns shop.tax)\n(defmacro defrate [name n] `(def ~name ~n))\n(defrate rate 1.2)\n");
        workspace.write(
                "src/shop/cart.clj",
                "(ns shop.cart (:require [shop.tax :as tax]))\r\n(defn total [items]\t[\"\uD83D\uDE00\" items itmes tax/rate])\r\n");
        workspace.run(Release.LAUNCHER, "lsp", "--trust").assertSuccess();
        Path script = TestEnvironment.root().resolve("cli/src/test/resources/editors/neovim.lua");
        assertEquals(
                """
                marked: itmes
                (defn total [items]\t["\uD83D\uDE00" items items tax/vat])
                (defrate vat 1.2)
                """,
                workspace
                        .run("nvim", "--headless", "--clean", "-n", "-S", script.toString())
                        .out());
    }
}
