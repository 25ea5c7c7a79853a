/**
 * Runs the control strings of {@code cl-format}, as Common Lisp defines them. Read
 * {@link cress.lib.pprint.format.Interpreter} first. Internal.
 */
@NullMarked
package cress.lib.pprint.format;

import org.jspecify.annotations.NullMarked;
