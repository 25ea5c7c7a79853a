package cress.compiler.diagnostic;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The warnings of {@code cress check}, by the names with which a project turns them off or fails on them. */
public enum WarningKind {
    WRONG_ARITY,
    UNKNOWN_MEMBER,
    DEPRECATED_VAR,
    MISPLACED_FILE,
    NOT_DYNAMIC,
    REFLECTION,
    BOXED_MATH,

    // A new kind goes below, so that no project which passes --deny-warnings starts to fail.
    UNUSED_LOCAL,
    UNUSED_PARAMETER,
    UNUSED_REQUIRE,
    UNUSED_IMPORT,
    UNUSED_PRIVATE,
    DEFINED_TWICE,
    MISSING_REQUIRE,
    LOOP_WITHOUT_RECUR,
    INVALID_CALL,
    BAD_FORMAT,
    WRONG_TYPE,
    MISPLACED_DOCSTRING;

    public static @Nullable WarningKind labelled(String label) {
        for (WarningKind kind : values()) {
            if (kind.label().equals(label)) {
                return kind;
            }
        }
        return null;
    }

    /** Returns the name that users see, such as {@code unused-local}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it fails a check only if it is denied by name. */
    public boolean isLint() {
        return compareTo(BOXED_MATH) > 0;
    }

    /** Whether it marks code that does nothing, which an editor fades. */
    public boolean isUnused() {
        return name().startsWith("UNUSED_");
    }
}
