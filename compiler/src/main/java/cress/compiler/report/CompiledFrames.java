package cress.compiler.report;

import cress.compiler.report.Frame.Kind;
import cress.runtime.base.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives the frames of classes that Clojure compiled, where each function is a class, the names that ours would have. */
final class CompiledFrames {
    private static final Set<String> BODIES = Set.of("invoke", "invokeStatic", "invokePrim", "doInvoke");
    private static final String PROTOCOL_FUNCTION = ".*\\$G__\\d+__\\d+";

    private CompiledFrames() {}

    static List<Frame> renamed(List<Frame> frames) {
        List<Frame> renamed = new ArrayList<>();
        StackTraceElement callee = null;
        for (Frame frame : frames) {
            StackTraceElement element = frame.element();
            if (isFunction(frame)) {
                // The function object's method only passes a call on to the static one.
                boolean passesOn = callee != null
                        && callee.getMethodName().equals("invokeStatic")
                        && !element.getMethodName().equals("invokeStatic")
                        && callee.getClassName().equals(element.getClassName());
                passesOn |= element.getClassName().matches(PROTOCOL_FUNCTION);
                String name = Names.demunge(element.getClassName().replaceAll("__\\d+", ""));
                renamed.add(new Frame(passesOn ? Kind.PLUMBING : frame.kind(), name, element));
            } else {
                renamed.add(new Frame(frame.kind(), frame.name().replace("--init/load", "/load"), element));
            }
            callee = element;
        }
        return renamed;
    }

    private static boolean isFunction(Frame frame) {
        String className = frame.element().getClassName();
        return (frame.kind() == Kind.USER || frame.kind() == Kind.STANDARD)
                && BODIES.contains(frame.element().getMethodName())
                && className.contains("$")
                && !className.contains("$$")
                && !className.matches(".*\\$reify[^$]*");
    }
}
