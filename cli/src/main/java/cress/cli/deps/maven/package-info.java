/** Internal. The only package that uses Maven Resolver; {@link cress.cli.Tools} loads it on demand. */
@NullMarked
package cress.cli.deps.maven;

import org.jspecify.annotations.NullMarked;
