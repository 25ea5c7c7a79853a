package cress.compiler.ast;

/** What a {@link Expr.DynamicCall} looks for. */
public enum DynamicKind {
    METHOD,
    METHOD_OR_FIELD,
    FIELD_READ,
    FIELD_WRITE,
    /** An instance method of a named class. */
    QUALIFIED_METHOD,
    STATIC_METHOD,
    CONSTRUCTOR
}
