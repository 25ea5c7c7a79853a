/** Internal. The programs that a build tool starts, in a JVM that has the project's class path. */
@NullMarked
package cress.build;

import org.jspecify.annotations.NullMarked;
