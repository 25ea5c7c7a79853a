/** Internal. The printer, and the built-in methods of {@code print-method} and {@code print-dup}. */
@NullMarked
package cress.runtime.print;

import org.jspecify.annotations.NullMarked;
