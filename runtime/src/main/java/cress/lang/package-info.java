/**
 * The values of Clojure programs, for Java code to use. {@code cress.lang.X} plays the part of {@code clojure.lang.X}.
 * Read {@code IFn} and {@code ISeq} first.
 *
 * <p>This package and {@code cress.Cress} are Cress's Java API: what was released in them keeps working. The exceptions
 * are the few classes whose comment says "Internal". They are public only because other packages of Cress need them,
 * and are here because they reach into the others or because serialized values hold their names.
 */
@NullMarked
package cress.lang;

import org.jspecify.annotations.NullMarked;
