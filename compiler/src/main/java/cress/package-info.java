/** Lets a Java program load and call Clojure code. Read {@link cress.Cress} first. This is public API. */
@NullMarked
package cress;

import org.jspecify.annotations.NullMarked;
