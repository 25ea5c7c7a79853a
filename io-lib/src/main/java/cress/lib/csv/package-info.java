/** Reads and writes CSV for {@code cress.csv}. Read {@link cress.lib.csv.RowReader} first. Internal. */
@NullMarked
package cress.lib.csv;

import org.jspecify.annotations.NullMarked;
