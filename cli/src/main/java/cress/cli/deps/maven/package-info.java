/**
 * Fetches libraries with Maven Resolver, which no other package names, so that {@link cress.cli.Tools} can load it on
 * demand. Read {@link cress.cli.deps.maven.ResolverRepositories} first. Internal.
 */
@NullMarked
package cress.cli.deps.maven;

import org.jspecify.annotations.NullMarked;
