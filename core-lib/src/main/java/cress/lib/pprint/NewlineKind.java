package cress.lib.pprint;

/** When a conditional newline breaks the line. */
public enum NewlineKind {
    /** If its block does not fit on one line. */
    LINEAR,
    /** Like {@link #LINEAR}, but only if the block starts near the right margin. */
    MISER,
    /** If what follows does not fit on the line, or what came before took several lines. */
    FILL,
    /** Always. */
    MANDATORY
}
