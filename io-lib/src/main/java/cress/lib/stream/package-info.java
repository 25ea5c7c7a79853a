/** Internal. The byte streams of {@code cress.stream}. */
@NullMarked
package cress.lib.stream;

import org.jspecify.annotations.NullMarked;
