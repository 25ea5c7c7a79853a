/** Internal. Evaluation, interruption and completion for interactive use, and the REPL built on them. */
@NullMarked
package cress.cli.repl;

import org.jspecify.annotations.NullMarked;
