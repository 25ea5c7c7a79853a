package cress.compiler.image;

/** One thing that loading a file did. Each constant lists its operands in the order that they are written. */
public enum Step {
    /** Ends the steps of a latent var. */
    END,
    /** Var, flags: a {@code def} somewhere inside a form has interned it. */
    INTERN,
    /** Var, flags, metadata: a {@code def} without a value. */
    DECLARE,
    /** Var, flags, metadata, constant. */
    DEFINE_VALUE,
    /** Var, flags, metadata, entry, and the shape of its signatures. */
    DEFINE_FN,
    /** The same, for the entry that computes the root on first use. */
    DEFINE_LAZY,
    /** Line, column, entry: any top-level form. */
    RUN,
    /** Line, column, and a list of a var and its constant arguments. */
    CALL,
    /** Line, column, class name. */
    IMPORT,
    /** Class name, layout: from here on the name means the class that is stored with this image. */
    TYPE,
    /** Library name: compiling the form loaded it. */
    REQUIRE,
    /** What {@link Remarks} writes of a warning. */
    WARN,
    /** A list of a var, and how a macro changed the value of the reference in it. */
    CHANGE,
    /** A macro call whose changes could not be stored. It is made for their sake, and its result is dropped. */
    EXPAND,
    /** What {@link Remarks} writes of a note. */
    NOTE;

    private static final Step[] ALL = values();

    public static Step read(ByteSource in) {
        return ALL[in.readByte()];
    }
}
