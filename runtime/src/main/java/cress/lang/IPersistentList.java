package cress.lang;

/** Marks the collections for which {@code list?} is true. */
public interface IPersistentList extends Sequential, IPersistentStack {}
