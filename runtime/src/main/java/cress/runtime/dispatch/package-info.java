/** Internal. Finds the implementation of a protocol method or multimethod for a value, and remembers it. */
@NullMarked
package cress.runtime.dispatch;

import org.jspecify.annotations.NullMarked;
