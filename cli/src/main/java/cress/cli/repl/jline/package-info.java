/** Internal. Line editing. The only package that may name JLine, since it is loaded beside its jars. */
@NullMarked
package cress.cli.repl.jline;

import org.jspecify.annotations.NullMarked;
