/** Internal. What compiled code stands on: function objects, constants and redefinition guards. */
@NullMarked
package cress.runtime.link;

import org.jspecify.annotations.NullMarked;
