package cress.compiler.diagnostic;

/**
 * A fact about one form, for the warnings that take a whole file to decide. It is stored with the form, so those come out
 * the same whichever forms are compiled and whichever are replayed.
 */
public record Note(Kind kind, Span span, String name) {
    /** Each says what the name is, and what the span covers if that is not just some part of the form. */
    public enum Kind {
        /** No name: the form is code of the current namespace. */
        BELONGS,
        /** The name of a var or class, which need not be in the text since a macro may have written it. */
        MENTIONS,
        /** A library that is required. */
        LOADS,
        /** A library, and the alias that it is given. */
        ALIASES,
        /** A library, and one of the names that are referred from it. */
        REFERS,
        /** A library whose names are all referred, and its own name. */
        REFERS_ALL,
        /** A namespace, and a symbol that is qualified by its full name. */
        NAMES_IN_FULL,
        /** The simple name of a class, and where it is imported. */
        IMPORTS,
        /** A var, and its name in a definition that gives it a value. */
        DEFINES,
        /** The same for a private var, which has both notes. */
        DEFINES_PRIVATE
    }
}
