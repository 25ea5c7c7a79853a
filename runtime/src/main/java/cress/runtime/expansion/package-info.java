/** Internal. What the expansions of core's macros call at run time. */
@NullMarked
package cress.runtime.expansion;

import org.jspecify.annotations.NullMarked;
