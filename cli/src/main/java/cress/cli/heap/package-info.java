/**
 * Finds out from a heap dump whose closures fill the heap. Read {@link cress.cli.heap.ClosureCensus} first. Internal.
 */
@NullMarked
package cress.cli.heap;

import org.jspecify.annotations.NullMarked;
