/** Internal. What values share in order to pass through Java serialization unchanged. */
@NullMarked
package cress.runtime.serial;

import org.jspecify.annotations.NullMarked;
