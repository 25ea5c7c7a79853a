/**
 * Makes the classes that Clojure compiled run on Cress; read {@link cress.compiler.relink.Relinker} first; internal. Only a
 * program that meets such a class loads any of this.
 */
@NullMarked
package cress.compiler.relink;

import org.jspecify.annotations.NullMarked;
