/** Implements the goals of the Maven plugin. Read {@link cress.maven.CressMojo} first. Internal. */
@NullMarked
package cress.maven;

import org.jspecify.annotations.NullMarked;
