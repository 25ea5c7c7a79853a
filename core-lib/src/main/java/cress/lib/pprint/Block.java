package cress.lib.pprint;

import org.jspecify.annotations.Nullable;

/** A logical block: a stretch of output whose conditional newlines share an indentation and are decided together. */
final class Block {
    final @Nullable Block parent;
    final int depth;
    final String prefix;
    final String perLinePrefix;
    final String suffix;

    /** The column just after the prefix. */
    int startColumn;

    int indentation;

    /** Whether a line has been broken in this block or one inside it. */
    boolean isBroken;

    /** Whether an inner block has broken a line since this block last did. */
    boolean isLastSectionBroken;

    /** How many objects have been written, which {@code *print-length*} limits. */
    long objectCount;

    Block(@Nullable Block parent, String prefix, String perLinePrefix, String suffix) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.prefix = prefix;
        this.perLinePrefix = perLinePrefix;
        this.suffix = suffix;
    }

    boolean encloses(Block other) {
        for (Block outer = other.parent; outer != null; outer = outer.parent) {
            if (outer == this) {
                return true;
            }
        }
        return false;
    }

    void noteLineBreak() {
        isBroken = true;
        isLastSectionBroken = false;
        for (Block outer = parent; outer != null; outer = outer.parent) {
            outer.isBroken = true;
            outer.isLastSectionBroken = true;
        }
    }
}
