/** Internal. Helpers for tests that run Cress as its users do. */
@NullMarked
package cress.testing;

import org.jspecify.annotations.NullMarked;
