/**
 * Loads the classes of the program's class path, and those that it generates. Read
 * {@link cress.compiler.classloading.ProgramClassPath} first. Internal.
 */
@NullMarked
package cress.compiler.classloading;

import org.jspecify.annotations.NullMarked;
