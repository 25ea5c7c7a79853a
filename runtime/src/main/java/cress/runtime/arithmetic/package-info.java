/**
 * The families of operators that {@code Numbers} inherits, with an overload for each mix of primitives. Read
 * {@code Comparisons} first. Internal.
 */
@NullMarked
package cress.runtime.arithmetic;

import org.jspecify.annotations.NullMarked;
