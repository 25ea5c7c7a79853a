package cress.lsp.supervisor;

/** What the editor can be told without having asked. */
public interface Editor {
    /** @param parameters a map in the protocol's shape */
    void publishDiagnostics(Object parameters);

    void log(String line);

    void showError(String message);
}
