/**
 * Works out from the AST what the emitter needs: the last uses of locals, and kernels for arithmetic. Read
 * {@link cress.compiler.passes.LastUses} first. Internal.
 */
@NullMarked
package cress.compiler.passes;

import org.jspecify.annotations.NullMarked;
