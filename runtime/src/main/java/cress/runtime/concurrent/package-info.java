/** Internal. Futures, promises, taps and the threads that run them. */
@NullMarked
package cress.runtime.concurrent;

import org.jspecify.annotations.NullMarked;
