/**
 * Names the code behind a serialized value, and finds it again in another JVM. Read
 * {@link cress.compiler.serial.LoadedCode} first. Internal.
 */
@NullMarked
package cress.compiler.serial;

import org.jspecify.annotations.NullMarked;
