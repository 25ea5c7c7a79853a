package cress.cli;

/** The command line is wrong. Reported without a stack trace, with exit status 2. */
public final class UsageError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageError(String message) {
        super(message);
    }
}
