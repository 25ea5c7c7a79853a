/**
 * The state of a running program: core's vars, its classes, what vars and namespaces ask of the loader, and the reports
 * of what code reads and changes. Read {@code Effects} first. Internal.
 */
@NullMarked
package cress.runtime.environment;

import org.jspecify.annotations.NullMarked;
