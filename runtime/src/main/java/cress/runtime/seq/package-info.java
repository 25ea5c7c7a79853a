/**
 * The sequence library behind {@code clojure.core}: lazy steps, transducers, reduction and sorting. Read
 * {@code Mapping} first. Internal.
 */
@NullMarked
package cress.runtime.seq;

import org.jspecify.annotations.NullMarked;
