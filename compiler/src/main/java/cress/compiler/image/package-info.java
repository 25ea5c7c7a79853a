/**
 * Encodes a compiled file: the steps that load it, and the tables of its classes. Read
 * {@link cress.compiler.image.Image} first. Internal.
 */
@NullMarked
package cress.compiler.image;

import org.jspecify.annotations.NullMarked;
