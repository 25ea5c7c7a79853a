/** Internal. Loads files, from source or from their stored form, and evaluates forms. */
@NullMarked
package cress.compiler.loader;

import org.jspecify.annotations.NullMarked;
