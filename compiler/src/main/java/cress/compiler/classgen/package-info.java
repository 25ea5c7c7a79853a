/**
 * Generates the classes that macros describe as data: interfaces, proxies and {@code gen-class} classes. Read
 * {@link cress.compiler.classgen.ProxyGenerator} first. Internal.
 */
@NullMarked
package cress.compiler.classgen;

import org.jspecify.annotations.NullMarked;
