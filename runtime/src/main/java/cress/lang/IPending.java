package cress.lang;

/** A value that may not have been produced yet. */
public interface IPending {
    boolean isRealized();
}
