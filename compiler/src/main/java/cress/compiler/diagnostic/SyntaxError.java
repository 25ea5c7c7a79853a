package cress.compiler.diagnostic;

import org.jspecify.annotations.Nullable;

/** Thrown by a macro that is given a malformed form. The analyzer looks up where the form is. */
public final class SyntaxError extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object form;
    private final @Nullable String hint;

    public SyntaxError(@Nullable Object form, String message, @Nullable String hint) {
        super(message);
        this.form = form;
        this.hint = hint;
    }

    public @Nullable Object form() {
        return form;
    }

    public @Nullable String hint() {
        return hint;
    }
}
