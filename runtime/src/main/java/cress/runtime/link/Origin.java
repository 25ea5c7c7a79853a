package cress.runtime.link;

/** A source file that code was compiled from. */
public interface Origin {
    /** Returns what names it in this process: a path to load, as in {@code my/app}, or an absolute file name. */
    String key();

    /** Returns a hash of its content and of everything it has been compiled against so far. */
    long fingerprint();

    /** Whether it ships with Cress. */
    boolean isBundled();
}
