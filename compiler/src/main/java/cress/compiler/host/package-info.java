/**
 * Presents Clojure functions to Java through small generated classes, and knows which Java methods need a substitute or
 * have effects. Read {@link cress.compiler.host.FunctionAdapter} first. Internal.
 */
@NullMarked
package cress.compiler.host;

import org.jspecify.annotations.NullMarked;
