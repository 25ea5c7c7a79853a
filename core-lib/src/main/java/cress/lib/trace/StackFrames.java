package cress.lib.trace;

import cress.runtime.base.Frames;
import cress.runtime.base.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads stack frames in a program's own terms, for test reports and printed traces. */
public final class StackFrames {
    private static final List<String> INTERNAL_PREFIXES = List.of(
            "java.",
            "jdk.",
            "sun.",
            "cress.lang.",
            "clojure.lang.",
            "cress.runtime.",
            "cress.compiler.",
            "clojure.core$",
            "clojure.test$");

    private StackFrames() {}

    /** Returns {@code ns/name} for a compiled function, and otherwise {@code Class/method}. */
    public static String functionName(StackTraceElement frame) {
        StackTraceElement usual = Frames.conventional(frame);
        boolean isFunction = List.of("invoke", "doInvoke").contains(usual.getMethodName())
                && usual.getClassName().contains("$")
                && !String.valueOf(usual.getFileName()).endsWith(".java");
        return isFunction ? Names.demunge(usual.getClassName()) : frame.getClassName() + "/" + frame.getMethodName();
    }

    /** Returns the function or method with its place, as in {@code app/handle (app.clj:12)}. */
    public static String describe(StackTraceElement frame) {
        String compiled = Frames.describe(frame);
        String name = compiled != null ? compiled : frame.getClassName() + "." + frame.getMethodName();
        return name + " (" + Objects.toString(frame.getFileName(), "") + ":" + frame.getLineNumber() + ")";
    }

    /** Tells whether the frame belongs to the JDK, the language or generated plumbing rather than the program. */
    public static boolean isInternal(StackTraceElement frame) {
        for (String prefix : INTERNAL_PREFIXES) {
            if (frame.getClassName().startsWith(prefix)) {
                return true;
            }
        }
        return frame.getLineNumber() <= 0;
    }

    /** Returns the frames of an exception without those that only pass a call on to a compiled function. */
    public static List<StackTraceElement> worthShowing(Throwable thrown) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getLineNumber() > 0 || !frame.getClassName().contains("$$")) {
                frames.add(frame);
            }
        }
        return frames;
    }

    /** Returns the innermost frame of the program, or null if the trace has none. */
    public static @Nullable StackTraceElement firstOfProgram(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (!isInternal(frame)) {
                return frame;
            }
        }
        return null;
    }
}
