/**
 * Records the inputs of a form as it compiles, and tells later whether they still hold. Read
 * {@link cress.compiler.inputs.Recorder} first. Internal.
 */
@NullMarked
package cress.compiler.inputs;

import org.jspecify.annotations.NullMarked;
