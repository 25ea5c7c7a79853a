/**
 * Starts the JVM with what a project needs: its options, and a class-data archive of its own. Read
 * {@link cress.cli.launch.Launch} first. Internal.
 */
@NullMarked
package cress.cli.launch;

import org.jspecify.annotations.NullMarked;
