/**
 * Loads files, from source or from their stored form, and evaluates forms. Read {@link cress.compiler.loader.Loader}
 * first. Internal.
 */
@NullMarked
package cress.compiler.loader;

import org.jspecify.annotations.NullMarked;
