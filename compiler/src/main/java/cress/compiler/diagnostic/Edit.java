package cress.compiler.diagnostic;

import java.io.Serializable;

/** The change that mends a warning: the text replaces all of the span. The title says so in a few words. */
public record Edit(String title, Span span, String text) implements Serializable {}
