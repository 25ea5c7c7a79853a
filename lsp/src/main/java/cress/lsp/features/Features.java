package cress.lsp.features;

import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table of requests. An answer is made of maps, lists, strings and numbers, ready to be written as JSON. */
public final class Features {
    private final Project project;
    private final Uris uris;

    public Features(Project project, Uris uris) {
        this.project = project;
        this.uris = uris;
    }

    /**
     * Answers a request.
     *
     * @param checkpoint runs between the steps of a long search, and throws if the request has been cancelled
     * @throws Refusal if it cannot be done, with the reason for the user
     */
    public @Nullable Object answer(Query query, Runnable checkpoint) {
        if (query.method().equals("workspace/symbol")) {
            return new Symbols(project, uris).inWorkspace(query.argument(), checkpoint);
        }
        ProjectFile file = project.fileAt(uris.fileOf(Objects.requireNonNull(query.uri())));
        Cursor cursor = new Cursor(project, file, file.text().offsetOf(query.line(), query.column()));
        References references = new References(project, uris, checkpoint);
        return switch (query.method()) {
            case "textDocument/definition" -> references.definition(cursor);
            case "textDocument/references" -> references.all(cursor, Boolean.parseBoolean(query.argument()));
            case "textDocument/documentHighlight" -> references.highlights(cursor);
            case "textDocument/prepareRename" -> new Rename(project, references, uris).prepare(cursor);
            case "textDocument/rename" -> new Rename(project, references, uris).edits(cursor, query.argument());
            case "textDocument/hover" -> Hover.at(cursor);
            case "textDocument/completion" -> Completion.at(cursor);
            case "textDocument/signatureHelp" -> SignatureHelp.at(cursor);
            case "textDocument/documentSymbol" -> new Symbols(project, uris).inFile(file);
            case "textDocument/codeAction" -> {
                project.refresh(file);
                yield new QuickFixes(project, file, query.uri()).inLines(query.line(), query.lastLine());
            }
            default -> throw new IllegalArgumentException("no such request: " + query.method());
        };
    }

    public List<Map<String, Object>> diagnostics(ProjectFile file) {
        return Diagnostics.of(project, file);
    }
}
