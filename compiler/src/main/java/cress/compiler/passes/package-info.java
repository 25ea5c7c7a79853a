/** Internal. What is worked out from the AST before it is emitted. */
@NullMarked
package cress.compiler.passes;

import org.jspecify.annotations.NullMarked;
