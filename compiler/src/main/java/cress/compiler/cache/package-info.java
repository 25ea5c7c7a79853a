/** Internal. Compiled files on disk, with the conditions under which each may be used. */
@NullMarked
package cress.compiler.cache;

import org.jspecify.annotations.NullMarked;
