/** Internal. The sequence library behind {@code clojure.core}: lazy steps, transducers, reduction and sorting. */
@NullMarked
package cress.runtime.seq;

import org.jspecify.annotations.NullMarked;
