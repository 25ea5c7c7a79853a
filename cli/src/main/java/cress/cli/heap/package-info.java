/** Finds out from a heap dump whose closures fill the heap. Start with {@link ClosureCensus}. Internal. */
@NullMarked
package cress.cli.heap;

import org.jspecify.annotations.NullMarked;
