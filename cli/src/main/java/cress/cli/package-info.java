/** Implements the commands of {@code cress} and their options. Read {@link cress.cli.Commands} first. Internal. */
@NullMarked
package cress.cli;

import org.jspecify.annotations.NullMarked;
