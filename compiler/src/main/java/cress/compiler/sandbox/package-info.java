/**
 * Decides which Java members a sandboxed program may use. Read {@link cress.compiler.sandbox.InteropPolicy} first.
 * Internal.
 */
@NullMarked
package cress.compiler.sandbox;

import org.jspecify.annotations.NullMarked;
