/** Internal. Generates the classes that macros describe as data: interfaces, proxies and {@code gen-class} classes. */
@NullMarked
package cress.compiler.classgen;

import org.jspecify.annotations.NullMarked;
