/** Internal. Turns text into forms: source files, {@code read} and EDN share one reader. */
@NullMarked
package cress.compiler.reader;

import org.jspecify.annotations.NullMarked;
