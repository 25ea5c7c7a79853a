/**
 * Finds the implementation of a protocol method or multimethod for a value, and remembers it. Read
 * {@code ProtocolMethod} first. Internal.
 */
@NullMarked
package cress.runtime.dispatch;

import org.jspecify.annotations.NullMarked;
