package cress.compiler.host;

import cress.compiler.members.Signatures;
import cress.lang.IRecord;
import cress.lang.IType;
import cress.runtime.environment.Classes;
import cress.runtime.environment.Effects;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which Java members give a result that follows from their arguments, and change nothing outside them. A macro that
 * uses any other runs each time, so a member that is missing here costs time but is never wrong.
 */
public final class Purity {
    private static final Set<String> PURE_PACKAGES = Set.of(
            "java.math",
            "java.nio",
            "java.nio.charset",
            "java.time",
            "java.time.chrono",
            "java.time.format",
            "java.time.temporal",
            "java.util.concurrent.atomic",
            "java.util.concurrent.locks",
            "java.util.function",
            "java.util.regex",
            "java.util.stream");

    /** With the classes that are nested in them. */
    private static final Set<String> PURE_CLASSES = setOf("""
            java.lang: Appendable AutoCloseable Boolean Byte CharSequence Character Comparable Double Enum Float Integer
              Iterable Long Math Number Object Runnable Short StrictMath String StringBuffer StringBuilder Void
            java.util: Arrays Base64 BitSet Collections Comparator Enumeration HexFormat Locale Objects Optional
              StringJoiner StringTokenizer UUID
            java.io: BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream Closeable InputStream
              InputStreamReader OutputStream PushbackReader Reader StringReader StringWriter Writer
            java.net: URLDecoder URLEncoder
            java.util.concurrent: Callable TimeUnit
            java.lang.reflect: Array Modifier""");

    /** Members of those that consult the clock, a source of randomness or a setting, or that change one. */
    private static final Set<String> VARYING = Set.of(
            "dateNow",
            "getBoolean",
            "getInteger",
            "getLong",
            "getStackTrace",
            "now",
            "printStackTrace",
            "random",
            "randomUUID",
            "setDefault",
            "shuffle",
            "systemDefault");

    private Purity() {}

    private static Set<String> setOf(String listing) {
        Set<String> names = new HashSet<>();
        String prefix = "";
        for (String word : listing.replace('\n', ' ').split(" ")) {
            if (word.endsWith(":")) {
                prefix = word.replace(':', '.');
            } else if (!word.isEmpty()) {
                names.add(prefix + word);
            }
        }
        return names;
    }

    /** Cress's own classes and generated ones count as pure, since they report their effects themselves. */
    public static boolean isPure(Member member) {
        Class<?> type = member.getDeclaringClass();
        String className = type.getName();
        if (className.startsWith("cress.") || className.startsWith("clojure.") || isGenerated(type)) {
            return true;
        }
        if (member instanceof Field field) {
            // An object of a class that is not pure has already put the macro in doubt.
            boolean isConstant = Modifier.isFinal(field.getModifiers()) && type.getClassLoader() == null;
            return !Modifier.isStatic(field.getModifiers())
                    || field.isEnumConstant()
                    || (isConstant && type != System.class);
        }
        return isPureMethod(type, member.getName());
    }

    /** Answers for the JDK's methods and constructors, all the overloads of a name alike. */
    public static boolean isPureMethod(Class<?> type, String name) {
        return isOfPureClass(type) ? !VARYING.contains(name) : isQuery(type, name);
    }

    private static boolean isGenerated(Class<?> type) {
        return Classes.definerOf(type.getName()) != null
                || IType.class.isAssignableFrom(type)
                || IRecord.class.isAssignableFrom(type);
    }

    private static boolean isOfPureClass(Class<?> type) {
        String name = type.getName();
        if (!name.startsWith("java.") || name.contains("Clock") || name.endsWith("InstantSource")) {
            return false;
        }
        boolean isCollection = Collection.class.isAssignableFrom(type)
                || (Map.class.isAssignableFrom(type) && !name.equals("java.util.Properties"))
                || Map.Entry.class.isAssignableFrom(type)
                || (Iterator.class.isAssignableFrom(type) && !name.equals("java.util.Scanner"));
        return isCollection
                || Throwable.class.isAssignableFrom(type)
                || PURE_PACKAGES.contains(type.getPackageName())
                || PURE_CLASSES.contains(name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$')));
    }

    private static boolean isQuery(Class<?> type, String name) {
        if (type == Class.class) {
            return !name.startsWith("getResource") && !name.equals("newInstance") && !name.equals("forName");
        }
        if (type == Field.class) {
            return name.equals("getName") || name.equals("getType") || name.equals("getModifiers");
        }
        if (type == File.class) {
            return name.equals("getName") || name.equals("getPath") || name.startsWith("getParent");
        }
        if (type == System.class) {
            return name.equals("arraycopy") || name.equals("lineSeparator");
        }
        return type.getPackageName().equals("java.lang.reflect") && (name.startsWith("get") || name.startsWith("is"));
    }

    /**
     * Tells whether a member of the JDK may read from outside the process. Where compiled code calls one, it reports a
     * {@link NamedInput} instead if it can, but a library's Java code reports nothing.
     */
    public static boolean mayReadOutside(String owner, String name, boolean isInLibrary) {
        boolean constructs = name.equals("<init>") || name.equals("new") || name.equals(owner);
        return switch (owner) {
            case "java.lang.ProcessBuilder" -> name.startsWith("start");
            case "java.lang.Runtime" -> name.equals("exec");
            case "java.lang.System" -> name.equals("in") || name.equals("console") || name.equals("getenv");
            case "java.nio.file.Files" ->
                isInLibrary
                        || !(name.startsWith("write")
                                || name.startsWith("create")
                                || name.startsWith("delete")
                                || name.endsWith("Writer")
                                || name.equals("newOutputStream"));
            case "java.nio.file.FileSystems" -> name.equals("newFileSystem");
            case "java.net.URL" -> name.startsWith("open") || name.equals("getContent");
            case "java.net.InetAddress" ->
                name.contains("ByName") || name.contains("Host") || name.equals("isReachable");
            case "java.io.FileInputStream",
                    "java.io.FileReader",
                    "java.io.RandomAccessFile",
                    "java.util.zip.ZipFile",
                    "java.util.jar.JarFile" -> constructs;
            case "java.io.File", "java.util.Scanner", "java.util.ServiceLoader" -> isInLibrary;
            case "java.lang.reflect.Method", "java.lang.reflect.Constructor" -> isInLibrary && !name.startsWith("get");
            case "java.sql.Date", "java.sql.Time", "java.sql.Timestamp", "java.sql.Types" -> false;
            default ->
                owner.startsWith("java.sql.")
                        || owner.startsWith("java.util.prefs.")
                        || owner.startsWith("java.net.")
                                && (owner.contains("Socket")
                                        || owner.contains("Connection")
                                        || owner.endsWith("Client"))
                        || owner.startsWith("java.nio.channels.") && name.equals("open")
                        || owner.startsWith("javax.") && !owner.startsWith("javax.crypto.");
        };
    }

    /** Reports the use of a member other than by compiled code, unless it is pure. */
    public static void report(Member member, @Nullable Object receiver, @Nullable Object[] args) {
        NamedInput input = Effects.mayBeHeard() ? NamedInput.readBy(member) : null;
        if (input != null) {
            input.report(receiver, args);
        } else if (Effects.mayBeHeard() && !isPure(member)) {
            Effects.usedJava(Signatures.qualifiedName(member));
        }
    }
}
