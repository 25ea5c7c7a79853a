/**
 * Records what loading a file does as the steps of an image, and runs those steps again. Read
 * {@link cress.compiler.replay.Recording} first. Internal.
 */
@NullMarked
package cress.compiler.replay;

import org.jspecify.annotations.NullMarked;
