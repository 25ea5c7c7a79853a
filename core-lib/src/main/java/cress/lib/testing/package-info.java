/**
 * Finds and runs the tests of a project, for the command line and for build tools. Read
 * {@link cress.lib.testing.TestRunner} first. Internal.
 */
@NullMarked
package cress.lib.testing;

import org.jspecify.annotations.NullMarked;
