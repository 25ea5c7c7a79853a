/** Internal. The nREPL server, through which editors evaluate code. */
@NullMarked
package cress.cli.nrepl;

import org.jspecify.annotations.NullMarked;
