/**
 * Stands in for the classes of Clojure's compiler and Java API that libraries call. Read
 * {@link cress.compiler.compat.Compiler} first. Internal.
 */
@NullMarked
package cress.compiler.compat;

import org.jspecify.annotations.NullMarked;
