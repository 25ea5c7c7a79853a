/**
 * The printer, and the built-in methods of {@code print-method} and {@code print-dup}. Read {@code Printer} first.
 * Internal.
 */
@NullMarked
package cress.runtime.print;

import org.jspecify.annotations.NullMarked;
