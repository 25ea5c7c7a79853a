/** Internal. The families of operators that {@link cress.lang.Numbers} inherits. */
@NullMarked
package cress.runtime.arithmetic;

import org.jspecify.annotations.NullMarked;
