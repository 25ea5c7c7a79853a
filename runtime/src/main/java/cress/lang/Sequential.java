package cress.lang;

/** Marks ordered collections, which equal each other when their items do. */
public interface Sequential {}
