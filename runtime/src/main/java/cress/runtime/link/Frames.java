package cress.runtime.link;

import cress.runtime.Names;
import org.jspecify.annotations.Nullable;

/** The names of generated classes and methods, chosen so that a stack frame can be read back as the user's function. */
public final class Frames {
    private static final String UNIT_MARK = "$$";
    private static final char ID_MARK = '#';
    private static final String FORBIDDEN = ".;[/<>";
    private static final String[] ESCAPES = {"_DOT_", "_SEMI_", "_LBRACK_", "_SLASH_", "_LT_", "_GT_"};

    /** File systems limit the names of class files. */
    private static final int LONGEST_NAME = 120;

    private Frames() {}

    public static String unitClassName(String namespace, String tag) {
        return shorten(Names.munge(namespace)) + UNIT_MARK + tag;
    }

    public static String methodName(String fnName, int id) {
        StringBuilder name = new StringBuilder();
        for (char c : shorten(fnName).toCharArray()) {
            int forbidden = FORBIDDEN.indexOf(c);
            if (forbidden < 0) {
                name.append(c);
            } else {
                name.append(ESCAPES[forbidden]);
            }
        }
        return name.append(ID_MARK).append(id).toString();
    }

    private static String shorten(String name) {
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME) + Integer.toHexString(name.hashCode());
    }

    /** Returns {@code ns/name} if the frame is the body of a compiled function, else null. */
    public static @Nullable String describe(StackTraceElement frame) {
        int unitMark = frame.getClassName().lastIndexOf(UNIT_MARK);
        int idMark = frame.getMethodName().lastIndexOf(ID_MARK);
        if (unitMark < 0 || idMark < 0 || frame.getLineNumber() <= 0) {
            return null;
        }
        String name = frame.getMethodName().substring(0, idMark);
        for (int i = 0; i < ESCAPES.length; i++) {
            name = name.replace(ESCAPES[i], FORBIDDEN.substring(i, i + 1));
        }
        return Names.demunge(frame.getClassName().substring(0, unitMark)) + "/" + name;
    }
}
