package cress.lsp.features;

import org.jspecify.annotations.Nullable;

/**
 * A request of the editor.
 *
 * @param lastLine where the selection ends, for the requests that have one
 * @param argument the new name, the text to search for, or whether references include the definition
 */
public record Query(String method, @Nullable String uri, int line, int column, int lastLine, String argument) {}
