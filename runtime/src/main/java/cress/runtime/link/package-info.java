/**
 * What compiled code stands on: function objects, constants and redefinition guards. Read {@code CompiledFn} first.
 * Internal.
 */
@NullMarked
package cress.runtime.link;

import org.jspecify.annotations.NullMarked;
