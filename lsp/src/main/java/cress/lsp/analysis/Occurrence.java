package cress.lsp.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A name where it is written. The qualifier of a name is an occurrence of its own.
 *
 * @param type the class that the analyzer inferred for the value, or for the call that the name begins
 */
public record Occurrence(
        int start,
        int end,
        Meaning meaning,
        Role role,
        @Nullable String type) {
    public enum Role {
        DEFINITION,
        USE,
        /** In a syntax-quote, or quoted in full, so that a macro may put it elsewhere. */
        TEMPLATE,
        /** A macro took it and made no code of it, so it may be mere data. */
        DOUBTFUL
    }
}
