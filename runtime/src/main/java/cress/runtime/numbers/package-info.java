/** Internal. The numeric tower: arithmetic on mixed, big and exact numbers. */
@NullMarked
package cress.runtime.numbers;

import org.jspecify.annotations.NullMarked;
