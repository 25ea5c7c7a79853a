/** Serves nREPL, through which editors evaluate code. Read {@link cress.cli.nrepl.Server} first. Internal. */
@NullMarked
package cress.cli.nrepl;

import org.jspecify.annotations.NullMarked;
