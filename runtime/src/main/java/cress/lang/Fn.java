package cress.lang;

/** Marks true functions, as opposed to other callable values such as maps and keywords. */
public interface Fn {}
