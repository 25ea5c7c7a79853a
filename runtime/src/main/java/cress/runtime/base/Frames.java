package cress.runtime.base;

import java.io.File;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The names of generated classes and methods, chosen so that a stack frame can be read back as the user's function. */
public final class Frames {
    private static final String UNIT_MARK = "$$";
    private static final char ID_MARK = '#';
    private static final String REST_MARK = "&";
    private static final String FORBIDDEN = ".;[/<>";
    private static final String[] ESCAPES = {"_DOT_", "_SEMI_", "_LBRACK_", "_SLASH_", "_LT_", "_GT_"};

    /** File systems limit the names of class files. */
    private static final int LONGEST_NAME = 120;

    /** The paths of the files loaded so far, by bare name, and by namespace and bare name. */
    private static final Map<String, String> SOURCES = new ConcurrentHashMap<>();

    private Frames() {}

    /** Returns what a class file records as its source: the file's name without folders. */
    public static String sourceName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    /** Notes that the namespace has code from this file. */
    public static void noteSource(String namespace, String path) {
        SOURCES.put(sourceName(path), path);
        SOURCES.put(Names.packageOf(namespace) + "/" + sourceName(path), path);
    }

    /** Returns the path, as the user knows it, of the Clojure file that the frame is in, or null if it is in none. */
    public static @Nullable String sourceOf(StackTraceElement frame) {
        String owner = frame.getClassName();
        int end = owner.indexOf('$') >= 0 ? owner.indexOf('$') : Math.max(0, owner.lastIndexOf('.'));
        String exact = SOURCES.get(owner.substring(0, end) + "/" + frame.getFileName());
        return exact != null || frame.getFileName() == null ? exact : SOURCES.get(frame.getFileName());
    }

    public static String unitClassName(String namespace, String tag) {
        return shorten(Names.munge(namespace)) + UNIT_MARK + tag;
    }

    public static String methodName(String fnName, int id) {
        return methodName(fnName).concat(Integer.toString(id));
    }

    /** For the one function of that name which goes without a number, and so keeps its method's name through edits. */
    public static String methodName(String fnName) {
        StringBuilder name = new StringBuilder();
        for (char c : shorten(fnName).toCharArray()) {
            int forbidden = FORBIDDEN.indexOf(c);
            if (forbidden < 0) {
                name.append(c);
            } else {
                name.append(ESCAPES[forbidden]);
            }
        }
        return name.append(ID_MARK).toString();
    }

    /** Marks the method of an inner function that takes rest arguments, whose frame tools expect to be {@code doInvoke}. */
    public static String restMethodName(String methodName) {
        return methodName + REST_MARK;
    }

    private static String shorten(String name) {
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME) + Integer.toHexString(name.hashCode());
    }

    /**
     * Returns the frame as tools expect it of Clojure, where each function is a class named {@code ns$name}. One that
     * only passes a call on to a function is given as a frame of {@code AFn}, and Cress's own Java as {@code
     * clojure.lang}, which they know to hide.
     */
    public static StackTraceElement conventional(StackTraceElement frame) {
        String function = describe(frame);
        if (function != null) {
            String className = Names.classOfFunction(function);
            String method = frame.getMethodName().endsWith(REST_MARK) ? "doInvoke" : "invoke";
            return new StackTraceElement(className, method, frame.getFileName(), frame.getLineNumber());
        }
        String file = frame.getFileName();
        String owner = frame.getClassName();
        if (owner.startsWith("cress.runtime.") || owner.startsWith("cress.compiler.")) {
            return new StackTraceElement(languageClass(owner), frame.getMethodName(), file, frame.getLineNumber());
        }
        boolean passesOn = owner.contains(UNIT_MARK) && file != null && !file.endsWith(".java");
        return passesOn && frame.getLineNumber() <= 0
                ? new StackTraceElement("clojure.lang.AFn", frame.getMethodName(), "AFn.java", frame.getLineNumber())
                : frame;
    }

    private static String languageClass(String owner) {
        if (owner.startsWith("cress.runtime.numbers.") || owner.startsWith("cress.runtime.arithmetic.")) {
            return "clojure.lang.Numbers";
        }
        if (owner.equals("cress.runtime.values.Values")) {
            return "clojure.lang.RT";
        }
        String original = ClassAliases.original(owner);
        return original.equals(owner) ? "clojure.lang" + owner.substring(owner.lastIndexOf('.')) : original;
    }

    /** Returns {@code ns/name} if the frame is the body of a compiled function, else null. */
    public static @Nullable String describe(StackTraceElement frame) {
        int unitMark = frame.getClassName().lastIndexOf(UNIT_MARK);
        int idMark = frame.getMethodName().lastIndexOf(ID_MARK);
        if (unitMark < 0 || idMark < 0 || frame.getLineNumber() <= 0) {
            return null;
        }
        String name = frame.getMethodName().substring(0, idMark);
        for (int i = 0; i < ESCAPES.length && name.indexOf('_') >= 0; i++) {
            name = name.replace(ESCAPES[i], FORBIDDEN.substring(i, i + 1));
        }
        return Names.demunge(frame.getClassName().substring(0, unitMark)) + "/" + name;
    }
}
