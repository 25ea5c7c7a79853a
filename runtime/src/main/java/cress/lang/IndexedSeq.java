package cress.lang;

/** A sequence over an indexed source. */
public interface IndexedSeq extends ISeq, Sequential, Counted {
    /** Returns the position of the first item in the source. */
    int index();
}
