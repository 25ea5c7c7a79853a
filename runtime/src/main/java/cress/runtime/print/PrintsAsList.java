package cress.runtime.print;

/** Marks a seqable that is not a seq, yet prints like one. */
public interface PrintsAsList {}
