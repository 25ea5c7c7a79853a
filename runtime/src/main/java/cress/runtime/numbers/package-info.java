/**
 * The numeric tower: arithmetic on mixed, big and exact numbers, and casts between them. Read {@code Tower} first.
 * Internal.
 */
@NullMarked
package cress.runtime.numbers;

import org.jspecify.annotations.NullMarked;
