/**
 * Makes the classes that Clojure compiled run on Cress, and is loaded only by a program that meets one. Read
 * {@link cress.compiler.relink.Relinker} first. Internal.
 */
@NullMarked
package cress.compiler.relink;

import org.jspecify.annotations.NullMarked;
