/** Internal. Finds and runs the tests of a project, for the command line and for build tools. */
@NullMarked
package cress.lib.testing;

import org.jspecify.annotations.NullMarked;
