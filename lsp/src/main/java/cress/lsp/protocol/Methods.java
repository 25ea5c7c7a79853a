package cress.lsp.protocol;

import com.google.gson.JsonObject;
import cress.compiler.cache.BuildId;
import cress.lsp.features.Query;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.jspecify.annotations.Nullable;

/**
 * The methods that the server has. They are listed here, since LSP4J's own interface for a server would load the classes of
 * the whole protocol at each start.
 */
final class Methods {
    static final String QUESTION = "window/showMessageRequest";
    static final String TRUST_COMMAND = "cress.trust";

    private Methods() {}

    static Map<String, JsonRpcMethod> all() {
        Map<String, JsonRpcMethod> methods = new HashMap<>();
        for (String name :
                List.of("definition", "hover", "completion", "signatureHelp", "documentHighlight", "prepareRename")) {
            addRequest(methods, "textDocument/" + name, TextDocumentPositionParams.class);
        }
        addRequest(methods, "textDocument/references", ReferenceParams.class);
        addRequest(methods, "textDocument/rename", RenameParams.class);
        addRequest(methods, "textDocument/documentSymbol", DocumentSymbolParams.class);
        addRequest(methods, "textDocument/codeAction", CodeActionParams.class);
        addRequest(methods, "workspace/symbol", WorkspaceSymbolParams.class);
        addRequest(methods, "workspace/executeCommand", ExecuteCommandParams.class);
        // Only the root is read from these, and their typed form has some hundred classes.
        addRequest(methods, "initialize", JsonObject.class);
        addNotification(methods, "textDocument/didOpen", DidOpenTextDocumentParams.class);
        addNotification(methods, "textDocument/didChange", DidChangeTextDocumentParams.class);
        addNotification(methods, "textDocument/didClose", DidCloseTextDocumentParams.class);
        // The server sends this one, and LSP4J has to know the type of the reply.
        methods.put(QUESTION, JsonRpcMethod.request(QUESTION, MessageActionItem.class, Object.class));
        return methods;
    }

    private static void addRequest(Map<String, JsonRpcMethod> methods, String name, Class<?> parameters) {
        methods.put(name, JsonRpcMethod.request(name, Object.class, parameters));
    }

    private static void addNotification(Map<String, JsonRpcMethod> methods, String name, Class<?> parameters) {
        methods.put(name, JsonRpcMethod.notification(name, parameters));
    }

    static Map<String, Object> initializeResult() {
        Map<String, Object> capabilities = new HashMap<>();
        for (String feature : List.of(
                "definition", "references", "hover", "documentHighlight", "documentSymbol", "workspaceSymbol")) {
            capabilities.put(feature + "Provider", true);
        }
        capabilities.put("positionEncoding", "utf-16");
        capabilities.put(
                "textDocumentSync", Map.of("openClose", true, "change", 1, "save", Map.of("includeText", false)));
        capabilities.put("renameProvider", Map.of("prepareProvider", true));
        capabilities.put("completionProvider", Map.of("triggerCharacters", List.of("/", ".", ":")));
        capabilities.put("signatureHelpProvider", Map.of("triggerCharacters", List.of(" ")));
        capabilities.put("codeActionProvider", Map.of("codeActionKinds", List.of("quickfix")));
        capabilities.put("executeCommandProvider", Map.of("commands", List.of(TRUST_COMMAND)));
        return Map.of(
                "capabilities", capabilities, "serverInfo", Map.of("name", "Cress", "version", BuildId.version()));
    }

    /** Returns null if the parameters lack what the method needs. */
    static @Nullable Query queryOf(String method, @Nullable Object parameters) {
        if (parameters instanceof WorkspaceSymbolParams search) {
            return search.getQuery() == null ? null : new Query(method, null, 0, 0, 0, search.getQuery());
        }
        if (parameters instanceof DocumentSymbolParams file) {
            return query(method, file.getTextDocument(), new Position(), new Position(), "");
        }
        if (parameters instanceof CodeActionParams actions && actions.getRange() != null) {
            return query(
                    method,
                    actions.getTextDocument(),
                    actions.getRange().getStart(),
                    actions.getRange().getEnd(),
                    "");
        }
        if (!(parameters instanceof TextDocumentPositionParams place)) {
            return null;
        }
        String argument = parameters instanceof RenameParams rename ? rename.getNewName() : "";
        if (parameters instanceof ReferenceParams search && search.getContext() != null) {
            argument = Boolean.toString(search.getContext().isIncludeDeclaration());
        }
        return query(method, place.getTextDocument(), place.getPosition(), place.getPosition(), argument);
    }

    private static @Nullable Query query(
            String method,
            @Nullable TextDocumentIdentifier file,
            @Nullable Position start,
            @Nullable Position end,
            @Nullable String argument) {
        return file == null || file.getUri() == null || start == null || end == null || argument == null
                ? null
                : new Query(method, file.getUri(), start.getLine(), start.getCharacter(), end.getLine(), argument);
    }
}
