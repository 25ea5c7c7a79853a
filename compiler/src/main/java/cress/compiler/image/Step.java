package cress.compiler.image;

/** The first byte of each step of an image. What follows it is given in the order it is written. */
public final class Step {
    public static final int END = 0;

    /** Var, flags: a {@code def} somewhere inside a form has interned it. */
    public static final int INTERN = 1;

    /** Var, flags, metadata: a {@code def} without a value. */
    public static final int DECLARE = 2;

    /** Var, flags, metadata, constant. */
    public static final int DEFINE_VALUE = 3;

    /** Var, flags, metadata, entry. */
    public static final int DEFINE_FN = 4;

    /** Var, flags, metadata, and the entry that computes the root on first use. */
    public static final int DEFINE_LAZY = 5;

    /** Line, column, entry: any top-level form. */
    public static final int RUN = 6;

    /** Line, column, and a list of a var and its constant arguments. */
    public static final int CALL = 7;

    /** Line, column, class name. */
    public static final int IMPORT = 8;

    /** Class name: from here on it means the class that is stored with this image. */
    public static final int TYPE = 9;

    /** Library name: compiling the next form loaded it. */
    public static final int REQUIRE = 10;

    /** File, line, column, end line, end column, problem, hint. */
    public static final int WARN = 11;

    /** A block that says what has to hold for the next steps to be right, and where in the source to go on if not. */
    public static final int CHECKPOINT = 12;

    private Step() {}
}
