/** Internal. Stand-ins for the classes of Clojure's compiler and Java API that libraries call. */
@NullMarked
package cress.compiler.compat;

import org.jspecify.annotations.NullMarked;
