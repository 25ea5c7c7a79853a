/** Internal. The goals of the Maven plugin. */
@NullMarked
package cress.maven;

import org.jspecify.annotations.NullMarked;
