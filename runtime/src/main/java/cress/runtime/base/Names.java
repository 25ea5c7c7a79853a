package cress.runtime.base;

/** Turns Clojure names into Java identifiers and back. */
public final class Names {
    private static final String SPECIAL = ":+><=~!@#'\"%^&*|{}[]/\\?";
    private static final String[] SPELLINGS = {
        "_COLON_",
        "_PLUS_",
        "_GT_",
        "_LT_",
        "_EQ_",
        "_TILDE_",
        "_BANG_",
        "_CIRCA_",
        "_SHARP_",
        "_SINGLEQUOTE_",
        "_DOUBLEQUOTE_",
        "_PERCENT_",
        "_CARET_",
        "_AMPERSAND_",
        "_STAR_",
        "_BAR_",
        "_LBRACE_",
        "_RBRACE_",
        "_LBRACK_",
        "_RBRACK_",
        "_SLASH_",
        "_BSLASH_",
        "_QMARK_"
    };

    private Names() {}

    /** Returns where a namespace lies on the class path, less any extension: {@code a.b-c} is at {@code a/b_c}. */
    public static String pathOf(String namespace) {
        return packageOf(namespace).replace('.', '/');
    }

    /** Returns the Java package of the classes that a namespace defines. */
    public static String packageOf(String namespace) {
        return namespace.replace('-', '_');
    }

    public static String munge(String name) {
        StringBuilder munged = null;
        int copied = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            int special = (c >= 'a' && c <= 'z') || c == '.' || c == '-' ? -1 : SPECIAL.indexOf(c);
            if (special >= 0) {
                munged = munged != null ? munged : new StringBuilder();
                munged.append(name, copied, i).append(SPELLINGS[special]);
                copied = i + 1;
            }
        }
        String spelled = munged == null
                ? name
                : munged.append(name, copied, name.length()).toString();
        return spelled.replace('-', '_');
    }

    public static String demunge(String munged) {
        if (munged.indexOf('_') < 0) {
            return munged.replace('$', '/');
        }
        StringBuilder name = new StringBuilder();
        int at = 0;
        while (at < munged.length()) {
            char c = munged.charAt(at);
            int special = c == '_' ? spellingAt(munged, at) : -1;
            if (special >= 0) {
                name.append(SPECIAL.charAt(special));
                at += SPELLINGS[special].length();
            } else {
                name.append(c == '_' ? '-' : c == '$' ? '/' : c);
                at++;
            }
        }
        return name.toString();
    }

    private static int spellingAt(String munged, int at) {
        for (int i = 0; i < SPELLINGS.length; i++) {
            if (munged.startsWith(SPELLINGS[i], at)) {
                return i;
            }
        }
        return -1;
    }

    /** Turns {@code my.ns/outer/inner} into {@code my.ns$outer$inner}. */
    public static String classOfFunction(String functionName) {
        StringBuilder name = new StringBuilder();
        int start = 0;
        for (int slash = functionName.indexOf('/'); slash > start; slash = functionName.indexOf('/', start)) {
            name.append(classNamePart(functionName.substring(start, slash), start == 0))
                    .append('$');
            start = slash + 1;
        }
        return name + classNamePart(functionName.substring(start), false);
    }

    static String classNamePart(String part, boolean isNamespace) {
        String munged = munge(part).replace(";", "_SEMICOLON_");
        // Only the JDK may define classes in packages under java.
        String allowed = munged.startsWith("java.") ? "_" + munged : munged;
        return isNamespace ? allowed : munged.replace(".", "_DOT_");
    }
}
