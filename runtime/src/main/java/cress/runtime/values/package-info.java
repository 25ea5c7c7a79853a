/**
 * The operations on any value, such as {@code seq}, {@code get} and {@code count}, in whose terms the collections of
 * {@code cress.lang} are written. Read {@code Values} first. Internal.
 */
@NullMarked
package cress.runtime.values;

import org.jspecify.annotations.NullMarked;
