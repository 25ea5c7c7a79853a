/** The Java API of Cress: see {@link cress.Cress}. */
@NullMarked
package cress;

import org.jspecify.annotations.NullMarked;
