package cress.lang;

/** A collection that knows its size in constant time. */
public interface Counted {
    int count();
}
