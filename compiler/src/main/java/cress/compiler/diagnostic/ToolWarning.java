package cress.compiler.diagnostic;

import org.jspecify.annotations.Nullable;

/** The warnings that builds search for and editors parse. Their first line is {@code LABEL, FILE:LINE:COLUMN - TEXT.} */
public enum ToolWarning {
    REFLECTION("Reflection warning"),
    BOXED_MATH("Boxed math warning"),
    PERFORMANCE("Performance warning"),

    /** This one alone starts {@code FILE:LINE LABEL: TEXT}. */
    BOXED_LOOP_LOCAL("recur arg for primitive local");

    private final String label;

    ToolWarning(String label) {
        this.label = label;
    }

    /** Returns the kind of warning that has this problem, or null if it is of no such kind. */
    public static @Nullable ToolWarning kindOf(String problem) {
        for (ToolWarning kind : values()) {
            if (problem.startsWith(kind.opening())) {
                return kind;
            }
        }
        return null;
    }

    /** Returns the problem of a warning of this kind, which is its first line without the place. */
    public String of(String text) {
        return opening() + text + (this == BOXED_LOOP_LOCAL ? "" : ".");
    }

    private String opening() {
        return label + (this == BOXED_LOOP_LOCAL ? ": " : " - ");
    }

    /** Returns the problem with its place put in. A column of 0 is unknown. */
    public String placed(String problem, String file, int line, int column) {
        String place = file + ":" + line;
        if (this == BOXED_LOOP_LOCAL) {
            return place + " " + problem;
        }
        return label + ", " + place + (column > 0 ? ":" + column : "") + problem.substring(label.length());
    }

    /** Whether it only tells that code could be faster, and comes unasked with the warnings of reflection. */
    public boolean isAdvice() {
        return this == PERFORMANCE || this == BOXED_LOOP_LOCAL;
    }
}
