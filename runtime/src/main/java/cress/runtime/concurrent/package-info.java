/** Futures, promises, taps and reading ahead on another thread. Read {@code FutureRef} first. Internal. */
@NullMarked
package cress.runtime.concurrent;

import org.jspecify.annotations.NullMarked;
