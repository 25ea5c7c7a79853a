package cress.compiler.cache;

import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a compilation relied on, and the hash that it had then.
 *
 * @param kind one of the constants here, which says what the name names
 */
public record Check(int kind, String name, long hash) {
    /** A file that had been loaded, and its fingerprint. */
    public static final int DEPENDENCY = 0;

    /** A file that was still loading, and its fingerprint so far. */
    public static final int LOADING = 1;

    /** The text of such a file, which can be checked before it loads. */
    public static final int SOURCE = 2;

    public static final int JAVA_CLASS = 3;
    public static final int FILE = 4;
    public static final int RESOURCE = 5;
    public static final int ENVIRONMENT = 6;
    public static final int PROPERTY = 7;

    /** What the names of a namespace meant. */
    public static final int NAMESPACE = 8;

    /** The current namespace and the compiler's flags. */
    public static final int CONTEXT = 9;

    /** The value of a var that a macro read, or that was built into the code. */
    public static final int VAR = 10;

    /** Which functions had been redefined while a macro ran. */
    public static final int REDEFINITIONS = 11;

    /** Whether it can be checked before the file starts to load. */
    public boolean isCheckedUpFront() {
        return kind <= PROPERTY && kind != LOADING;
    }

    /** Whether it has to be checked at its place in the file, since earlier forms may change it. */
    public boolean isCheckedInPlace() {
        return kind != SOURCE && kind != JAVA_CLASS;
    }

    /** Says why code cannot be used when this check fails. */
    public String describeFailure() {
        return switch (kind) {
            case DEPENDENCY, LOADING, SOURCE ->
                "its dependency " + name.replace('/', name.startsWith("/") ? '/' : '.') + " changed";
            case JAVA_CLASS -> "the class " + name + " changed";
            case FILE, RESOURCE -> name + ", which a macro read, changed";
            case ENVIRONMENT -> "the environment variable " + name + ", which a macro read, changed";
            case PROPERTY -> "the property " + name + ", which a macro read, changed";
            case REDEFINITIONS -> "other functions are redefined than when its macros ran";
            case VAR -> "the value of " + name + " changed";
            default -> "the names in " + name + " or the compiler's flags changed";
        };
    }

    public static void writeAll(ByteSink out, List<Check> checks) {
        out.writeCount(checks.size());
        for (Check check : checks) {
            out.writeByte(check.kind);
            out.writeString(check.name);
            out.writeLong(check.hash);
        }
    }

    public static List<Check> readAll(ByteSource in) {
        int count = in.readCount();
        List<Check> checks = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            checks.add(new Check(in.readByte(), in.readString(), in.readLong()));
        }
        return checks;
    }
}
