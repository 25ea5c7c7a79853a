/**
 * What values share in order to pass through Java serialization unchanged. Read {@code SerialFields} first. Internal.
 */
@NullMarked
package cress.runtime.serial;

import org.jspecify.annotations.NullMarked;
