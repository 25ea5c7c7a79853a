package cress.compiler.aot;

import cress.compiler.source.Precompiled;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells Clojure's own files from those of the libraries that may share a jar with it. */
final class ClojureItself {
    private static final Pattern JAVA_PART = Pattern.compile("clojure/(lang|asm|java/api)/.*");

    /** The file, class or function of a namespace, or a type or proxy in its package. */
    private static final Pattern OF_NAMESPACE =
            Pattern.compile("(clojure/[^$]+?)(\\.clj|(__init|\\$.*|/proxy\\$.*|/[A-Z][^/]*)?\\.class)");

    private ClojureItself() {}

    static boolean has(String name) {
        Matcher compiled = OF_NAMESPACE.matcher(name);
        return JAVA_PART.matcher(name).matches()
                || compiled.matches() && Precompiled.bundled(compiled.group(1)) != null;
    }
}
