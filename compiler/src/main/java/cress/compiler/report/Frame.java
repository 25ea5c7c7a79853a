package cress.compiler.report;

import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Frames;
import cress.runtime.base.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JVM stack frame, sorted by whose code it is. {@code name} is "ns/name" for Clojure, else "Class.method". */
record Frame(Kind kind, String name, StackTraceElement element) {
    private static final List<String> PLUMBING_PREFIXES = List.of(
            "cress.compiler.callsite.",
            "cress.compiler.host.",
            "cress.compiler.members.",
            "cress.compiler.sandbox.",
            "cress.runtime.link.",
            "java.lang.invoke.",
            "java.lang.reflect.",
            "jdk.internal.reflect.");

    enum Kind {
        /** A function of the program or of one of its libraries. */
        USER,
        /** A function in a clojure.* or cress.* namespace, or of a protocol. */
        STANDARD,
        /** Cress's own Java. */
        RUNTIME,
        /** Code that only passes a call on. */
        PLUMBING,
        /** Any other Java. */
        JAVA
    }

    static Frame of(StackTraceElement element) {
        String function = Frames.describe(element);
        if (function != null) {
            return new Frame(clojureKind(function), function, element);
        }
        String className = element.getClassName();
        if (element.getLineNumber() > 0 && !className.contains("$$") && Frames.sourceOf(element) != null) {
            String method = className.replaceFirst("\\$reify.*", "\\$reify") + "/" + element.getMethodName();
            return new Frame(clojureKind(method), Names.demunge(method), element);
        }
        return new Frame(javaKind(element), element.getClassName() + "." + element.getMethodName(), element);
    }

    /** A protocol's functions only dispatch, so a fault in one lies with its caller. */
    private static Kind clojureKind(String name) {
        if (name.startsWith("clojure.") || name.startsWith("cress.")) {
            return Kind.STANDARD;
        }
        Var var = varNamed(name);
        return var != null && var.meta().containsKey(Keyword.intern(null, "protocol")) ? Kind.STANDARD : Kind.USER;
    }

    static @Nullable Var varNamed(String qualifiedName) {
        Symbol name = Symbol.intern(qualifiedName);
        Namespace home = Namespace.find(Symbol.intern(null, String.valueOf(name.getNamespace())));
        return home == null ? null : home.findInternedVar(Symbol.intern(null, name.getName()));
    }

    private static Kind javaKind(StackTraceElement element) {
        String className = element.getClassName();
        String file = element.getFileName();
        boolean isGenerated =
                file == null || file.endsWith(".clj") || file.endsWith(".cljc") || className.contains("$$");
        if (isGenerated || PLUMBING_PREFIXES.stream().anyMatch(className::startsWith)) {
            return Kind.PLUMBING;
        }
        return className.startsWith("cress.") ? Kind.RUNTIME : Kind.JAVA;
    }

    /** The name without its namespace or class. */
    String simpleName() {
        return kind == Kind.USER || kind == Kind.STANDARD
                ? name.substring(name.lastIndexOf('/', name.length() - 2) + 1)
                : element.getMethodName();
    }

    String file() {
        String path = Frames.sourceOf(element);
        return path != null ? path : String.valueOf(element.getFileName());
    }

    int line() {
        return element.getLineNumber();
    }

    boolean isTopLevel() {
        return kind == Kind.USER && name.endsWith("/top-level");
    }

    /** Whether the frames below this one are those of whatever loaded the code, and not of the code itself. */
    boolean isCompiler() {
        return name.startsWith("cress.compiler.loader.")
                || name.startsWith("cress.compiler.replay.")
                || name.startsWith("cress.compiler.inputs.")
                || name.startsWith("cress.compiler.launch.")
                || name.startsWith("cress.compiler.analyzer.");
    }
}
