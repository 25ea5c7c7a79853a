/** Internal. Source positions, and errors as data. */
@NullMarked
package cress.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
