/** Internal. The stored form of a compiled file: the steps that load it, and the tables of its classes. */
@NullMarked
package cress.compiler.image;

import org.jspecify.annotations.NullMarked;
