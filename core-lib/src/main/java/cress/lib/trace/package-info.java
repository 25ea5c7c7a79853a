/**
 * Gives stack traces as the standard namespaces show them. Read {@link cress.lib.trace.StackFrames} first. Internal.
 */
@NullMarked
package cress.lib.trace;

import org.jspecify.annotations.NullMarked;
