/** Makes Java arrays of primitives from sizes and collections. Read {@code ArrayFactory} first. Internal. */
@NullMarked
package cress.runtime.arrays;

import org.jspecify.annotations.NullMarked;
