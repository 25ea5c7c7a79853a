/**
 * The Java side of the functions on strings, names, regular expressions and timestamps. Read {@code Strings} first.
 * Internal.
 */
@NullMarked
package cress.runtime.text;

import org.jspecify.annotations.NullMarked;
