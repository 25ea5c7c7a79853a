package cress.lang;

/** Marks persistent maps that may equal maps of other classes. */
public interface MapEquivalence {}
