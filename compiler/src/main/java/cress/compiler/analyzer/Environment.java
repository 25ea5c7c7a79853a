package cress.compiler.analyzer;

import cress.compiler.ast.TypeSpec;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.lang.IFn;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Var;
import org.jspecify.annotations.Nullable;

/** What the analyzer needs from the load that it is part of, and what it tells that load. */
public interface Environment {
    /** Returns the name of the file as the metadata of a var gives it. */
    String file();

    /** Returns where the reader found this very object, if it did. */
    @Nullable
    Span spanOf(Object form);

    /** Calls a macro or an inline function, which belongs to the given var. */
    @Nullable
    Object expand(Var owner, IFn expander, @Nullable ISeq args);

    /** The code being compiled names this var. */
    void useVar(Var var);

    /** The var's present value is built into the code. */
    void useValue(Var var);

    /** The code being compiled relies on the members of this class. */
    void useClass(Class<?> type);

    /** A {@code def} has interned this var, whether or not it ever runs. */
    void interned(Var var);

    void warn(CompileError warning);

    /** Only a review takes notes. */
    default void note(Note note) {}

    /** Tells whether the class path has this resource, which the analysis then depends on. */
    default boolean hasResource(String name) {
        return RT.baseLoader().getResource(name) != null;
    }

    /** Returns null unless the file is being checked. */
    default @Nullable Review review() {
        return null;
    }

    /** Returns null unless the file is being analyzed for an editor. */
    default @Nullable Witness witness() {
        return null;
    }

    /** Returns a class name that nothing else has, the same each time that the file is compiled. */
    String newClassName(String kind);

    /** Returns a class with the type's name, supertypes, fields and constructors, for its own methods to refer to. */
    Class<?> stubFor(TypeSpec spec);

    /** Whether the code comes from a jar, and so is not the user's to mend. */
    boolean isDependency();

    /** Whether the code ships with Cress, and so is outside the sandbox. */
    boolean isTrusted();
}
