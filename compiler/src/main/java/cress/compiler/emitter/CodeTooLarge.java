package cress.compiler.emitter;

/** The code is past one of the JVM's limits on the size of a method or class. */
public final class CodeTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CodeTooLarge(String what) {
        super(what);
    }

    CodeTooLarge(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
