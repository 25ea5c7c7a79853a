package cress.lsp.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cress.compiler.source.SourceTree;
import cress.lsp.features.Query;
import cress.lsp.features.Refusal;
import cress.lsp.features.Uris;
import cress.lsp.supervisor.Editor;
import cress.lsp.supervisor.Supervisor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The server's end of the protocol. It runs none of the project's code, so it answers whatever becomes of a worker. */
final class Connection implements Endpoint, Editor {
    private static final int ERROR = 1;
    private static final int WARNING = 2;
    private static final int LOG = 4;
    private static final String TRUST = "Trust this folder";

    /** These are settings, and no code. */
    private static final Set<String> DATA_FILES =
            Set.of("project.clj", "profiles.clj", "data_readers.clj", "data_readers.cljc");

    private final Supervisor supervisor;
    private final Map<String, JsonRpcMethod> methods = Methods.all();
    private final RemoteEndpoint client;
    private final MessageReader reader;

    /** The open files that have been told that the folder is not trusted. */
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    private boolean isInitialized;
    private boolean isShutDown;

    Connection(InputStream in, OutputStream out, Supervisor supervisor) {
        this.supervisor = supervisor;
        MessageJsonHandler json = new MessageJsonHandler(methods);
        StreamMessageConsumer writer = new StreamMessageConsumer(out, json);
        client = new RemoteEndpoint(writer, this, Connection::errorOf);
        json.setMethodProvider(client);
        reader = new MessageReader(in, json, client, writer);
    }

    /** Returns the exit status. */
    int listen() {
        reader.listen(client);
        return isShutDown ? 0 : 1;
    }

    private static ResponseError errorOf(Throwable thrown) {
        Throwable error =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        return error instanceof Refusal
                ? new ResponseError(ResponseErrorCode.RequestFailed, error.getMessage(), null)
                : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(error);
    }

    private static CompletableFuture<?> failure(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        if (method.equals("initialize") && !isInitialized && parameters instanceof JsonObject settings) {
            supervisor.setRoot(rootIn(settings));
            isInitialized = true;
            return CompletableFuture.completedFuture(Methods.initializeResult());
        }
        if (!isInitialized || isShutDown) {
            return isShutDown
                    ? failure(ResponseErrorCode.InvalidRequest, "the server has been shut down")
                    : failure(ResponseErrorCode.ServerNotInitialized, "`initialize` comes first");
        }
        if (method.equals("shutdown")) {
            isShutDown = true;
            supervisor.stop();
            return CompletableFuture.completedFuture(null);
        }
        if (!methods.containsKey(method)) {
            return failure(ResponseErrorCode.MethodNotFound, "the server has no method `" + method + "`");
        }
        if (parameters instanceof ExecuteCommandParams command && Methods.TRUST_COMMAND.equals(command.getCommand())) {
            trust();
            return CompletableFuture.completedFuture(null);
        }
        Query query = Methods.queryOf(method, parameters);
        return query == null
                ? failure(ResponseErrorCode.InvalidParams, "these are not the parameters of `" + method + "`")
                : answer(query);
    }

    private CompletableFuture<?> answer(Query query) {
        if (query.uri() != null && !isCode(query.uri())) {
            return CompletableFuture.completedFuture(null);
        }
        if (query.method().equals("textDocument/codeAction") && !supervisor.isTrusted()) {
            return CompletableFuture.completedFuture(List.of(Map.of("title", TRUST, "command", Methods.TRUST_COMMAND)));
        }
        return supervisor.ask(query);
    }

    private static Path rootIn(JsonObject settings) {
        JsonElement uri = settings.get("rootUri");
        if (!(uri instanceof JsonPrimitive)
                && settings.get("workspaceFolders") instanceof JsonArray folders
                && !folders.isEmpty()) {
            uri = folders.get(0).getAsJsonObject().get("uri");
        }
        return uri instanceof JsonPrimitive text
                ? Uris.pathOf(text.getAsString())
                : Path.of("").toAbsolutePath();
    }

    private static boolean isCode(String uri) {
        return uri.startsWith("file:")
                && SourceTree.isSource(uri)
                && !DATA_FILES.contains(uri.substring(uri.lastIndexOf('/') + 1));
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        if (method.equals("exit")) {
            supervisor.stop();
            reader.close();
        } else if (!isInitialized || isShutDown) {
            return;
        } else if (method.equals("initialized")) {
            supervisor.connect(this);
            askForTrust();
        } else if (method.equals("textDocument/didSave")) {
            supervisor.saved();
        } else if (parameters instanceof DidOpenTextDocumentParams opened) {
            edit(
                    opened.getTextDocument().getUri(),
                    opened.getTextDocument().getVersion(),
                    opened.getTextDocument().getText());
        } else if (parameters instanceof DidChangeTextDocumentParams changed) {
            for (TextDocumentContentChangeEvent change : changed.getContentChanges()) {
                edit(
                        changed.getTextDocument().getUri(),
                        changed.getTextDocument().getVersion(),
                        change.getText());
            }
        } else if (parameters instanceof DidCloseTextDocumentParams closed) {
            edit(closed.getTextDocument().getUri(), 0, null);
        }
    }

    private void edit(String uri, int version, @Nullable String text) {
        if (!isCode(uri)) {
            return;
        }
        if (supervisor.isTrusted()) {
            withdrawWarnings();
        } else if (text == null) {
            warned.remove(uri);
            publishDiagnostics(Map.of("uri", uri, "diagnostics", List.of()));
        } else if (warned.add(uri)) {
            Map<String, Object> start = Map.of("line", 0, "character", 0);
            Map<String, Object> warning = Map.of(
                    "range",
                    Map.of("start", start, "end", Map.of("line", 0, "character", 1)),
                    "severity",
                    WARNING,
                    "source",
                    "cress",
                    "message",
                    whyIdle() + " Take the code action here, or run `cress lsp --trust` in that folder.");
            publishDiagnostics(Map.of("uri", uri, "diagnostics", List.of(warning)));
        }
        supervisor.edit(uri, version, text);
    }

    private String whyIdle() {
        return "Cress analyzes nothing until you trust " + supervisor.root()
                + ", since that fetches its dependencies and runs its macros.";
    }

    /** Trusting comes second, since some editors take the first choice for a default. */
    private void askForTrust() {
        if (!supervisor.isTrusted()) {
            List<Object> choices = List.of(Map.of("title", "Not now"), Map.of("title", TRUST));
            client.request(Methods.QUESTION, Map.of("type", WARNING, "message", whyIdle(), "actions", choices))
                    .thenAccept(choice -> {
                        if (choice instanceof MessageActionItem chosen && TRUST.equals(chosen.getTitle())) {
                            trust();
                        }
                    });
        }
    }

    private void trust() {
        try {
            withdrawWarnings();
            supervisor.trustRoot();
        } catch (IOException error) {
            showError("Cress cannot record that this folder is trusted: " + error);
        }
    }

    private void withdrawWarnings() {
        for (String uri : warned) {
            warned.remove(uri);
            publishDiagnostics(Map.of("uri", uri, "diagnostics", List.of()));
        }
    }

    @Override
    public void publishDiagnostics(Object parameters) {
        client.notify("textDocument/publishDiagnostics", parameters);
    }

    @Override
    public void log(String text) {
        client.notify("window/logMessage", Map.of("type", LOG, "message", text));
    }

    @Override
    public void showError(String message) {
        client.notify("window/showMessage", Map.of("type", ERROR, "message", message));
    }
}
