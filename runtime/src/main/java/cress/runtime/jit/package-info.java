/**
 * Steers HotSpot's inlining without JVM options, which a built jar or an embedding program would lack. Read
 * {@code OutOfLine} first. Internal.
 */
@NullMarked
package cress.runtime.jit;

import org.jspecify.annotations.NullMarked;
