package cress.runtime.seq;

import cress.lang.Sequential;

/** Marks what is not a seq, since it computes its items afresh for each use, and yet is printed as one. */
public interface SequenceView extends Sequential {}
