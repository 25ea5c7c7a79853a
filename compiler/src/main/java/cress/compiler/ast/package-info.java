/** Internal. The analyzed program as plain data. */
@NullMarked
package cress.compiler.ast;

import org.jspecify.annotations.NullMarked;
