/** Internal. How Clojure code reaches Java: class names, member look-up, overloads and cached reflective calls. */
@NullMarked
package cress.compiler.host;

import org.jspecify.annotations.NullMarked;
