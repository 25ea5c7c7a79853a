package cress.runtime.link;

/** A source file that code was compiled from. */
public interface Origin {
    /** Returns the path that loads it, as in {@code my/app}. */
    String path();

    /** Returns a hash of its content and of everything it has been compiled against so far. */
    long fingerprint();

    /** Whether it ships with Cress. */
    boolean isBundled();
}
