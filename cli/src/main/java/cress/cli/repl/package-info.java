/**
 * Evaluates and interrupts code for interactive use, and builds the REPL on that. Read {@link cress.cli.repl.Repl}
 * first. Internal.
 */
@NullMarked
package cress.cli.repl;

import org.jspecify.annotations.NullMarked;
