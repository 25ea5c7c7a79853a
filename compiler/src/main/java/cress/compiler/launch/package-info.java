/**
 * Runs a whole program, with its bindings, its errors and its exit status. Read {@link cress.compiler.launch.Launcher}
 * first. Internal.
 */
@NullMarked
package cress.compiler.launch;

import org.jspecify.annotations.NullMarked;
