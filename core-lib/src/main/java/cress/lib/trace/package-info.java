/** Internal. Stack traces as the standard namespaces show them. */
@NullMarked
package cress.lib.trace;

import org.jspecify.annotations.NullMarked;
