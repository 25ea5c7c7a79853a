/** Internal. Reading and writing CSV for {@code cress.csv}. */
@NullMarked
package cress.lib.csv;

import org.jspecify.annotations.NullMarked;
