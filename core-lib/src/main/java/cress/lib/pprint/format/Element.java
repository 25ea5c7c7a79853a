package cress.lib.pprint.format;

/** A part of a parsed control string. */
sealed interface Element permits Element.Literal, Directive {
    /** Text that is copied to the output. */
    record Literal(String text) implements Element {}
}
