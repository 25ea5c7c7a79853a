/** Internal. The commands of {@code cress} and their options. */
@NullMarked
package cress.cli;

import org.jspecify.annotations.NullMarked;
