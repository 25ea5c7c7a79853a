package cress.compiler.report;

import cress.runtime.link.Frames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JVM stack frame, sorted by whose code it is. {@code name} is "ns/name" for Clojure, else "Class.method". */
record Frame(Kind kind, String name, StackTraceElement element) {
    private static final List<String> PLUMBING_PREFIXES = List.of(
            "cress.compiler.host.",
            "cress.runtime.link.",
            "java.lang.invoke.",
            "java.lang.reflect.",
            "jdk.internal.reflect.");

    enum Kind {
        /** A function of the program or of one of its libraries. */
        USER,
        /** A function in a clojure.* or cress.* namespace. */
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
            boolean isStandard = function.startsWith("clojure.") || function.startsWith("cress.");
            return new Frame(isStandard ? Kind.STANDARD : Kind.USER, function, element);
        }
        return new Frame(javaKind(element), element.getClassName() + "." + element.getMethodName(), element);
    }

    private static Kind javaKind(StackTraceElement element) {
        String className = element.getClassName();
        String file = element.getFileName();
        boolean isGenerated = file == null || file.endsWith(".clj") || file.endsWith(".cljc") || className.contains("$$");
        if (isGenerated || PLUMBING_PREFIXES.stream().anyMatch(className::startsWith)) {
            return Kind.PLUMBING;
        }
        return className.startsWith("cress.") ? Kind.RUNTIME : Kind.JAVA;
    }

    /** The name without its namespace or class. */
    String simpleName() {
        return kind == Kind.USER || kind == Kind.STANDARD
                ? name.substring(name.indexOf('/') + 1)
                : element.getMethodName();
    }

    @Nullable
    String file() {
        return element.getFileName();
    }

    int line() {
        return element.getLineNumber();
    }

    /** Whether the frames below this one are those of whatever loaded the code, and not of the code itself. */
    boolean isCompiler() {
        return kind == Kind.RUNTIME && name.startsWith("cress.compiler.") && !name.startsWith("cress.compiler.reader.");
    }
}
