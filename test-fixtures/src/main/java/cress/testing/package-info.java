/** Lets tests run Cress as its users do. Read {@link cress.testing.Workspace} first. Internal. */
@NullMarked
package cress.testing;

import org.jspecify.annotations.NullMarked;
