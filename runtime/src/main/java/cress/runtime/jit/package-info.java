/** Internal. Steers HotSpot's inlining without JVM options, which a built jar or an embedding program would lack. */
@NullMarked
package cress.runtime.jit;

import org.jspecify.annotations.NullMarked;
