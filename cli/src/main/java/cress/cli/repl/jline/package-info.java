/**
 * Edits the REPL's lines with JLine, which no other package names, since this one is loaded beside its jars. Read
 * {@link cress.cli.repl.jline.EditingConsole} first. Internal.
 */
@NullMarked
package cress.cli.repl.jline;

import org.jspecify.annotations.NullMarked;
