/**
 * Compiles and tests a project for a build tool, in a JVM that has the project's class path. Read
 * {@link cress.build.CompileMain} first. Internal.
 */
@NullMarked
package cress.build;

import org.jspecify.annotations.NullMarked;
