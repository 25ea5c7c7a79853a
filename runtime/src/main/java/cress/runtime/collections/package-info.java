/** Internal. The collection functions of {@code clojure.core} that are written in Java. */
@NullMarked
package cress.runtime.collections;

import org.jspecify.annotations.NullMarked;
