/** Internal. The Java side of string functions, regular expressions and timestamps. */
@NullMarked
package cress.runtime.text;

import org.jspecify.annotations.NullMarked;
