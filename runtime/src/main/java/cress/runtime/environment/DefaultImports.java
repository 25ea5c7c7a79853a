package cress.runtime.environment;

import cress.lang.IPersistentMap;
import cress.lang.PersistentHashMap;
import cress.lang.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes that every namespace can name without importing them. */
public final class DefaultImports {
    private static final String JAVA_LANG = ""
            + " AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException"
            + " ArrayStoreException AssertionError Boolean Byte CharSequence Character Class ClassCastException"
            + " ClassCircularityError ClassFormatError ClassLoader ClassNotFoundException"
            + " CloneNotSupportedException Cloneable Comparable Deprecated Double Enum"
            + " EnumConstantNotPresentException Error Exception ExceptionInInitializerError Float"
            + " IllegalAccessError IllegalAccessException IllegalArgumentException IllegalMonitorStateException"
            + " IllegalStateException IllegalThreadStateException IncompatibleClassChangeError"
            + " IndexOutOfBoundsException InheritableThreadLocal InstantiationError InstantiationException Integer"
            + " InternalError InterruptedException Iterable LinkageError Long Math NegativeArraySizeException"
            + " NoClassDefFoundError NoSuchFieldError NoSuchFieldException NoSuchMethodError NoSuchMethodException"
            + " NullPointerException Number NumberFormatException Object OutOfMemoryError Override Package Process"
            + " ProcessBuilder Readable Runnable Runtime RuntimeException RuntimePermission SecurityException"
            + " SecurityManager Short StackOverflowError StackTraceElement StrictMath String StringBuffer"
            + " StringBuilder StringIndexOutOfBoundsException SuppressWarnings System Thread Thread$State"
            + " Thread$UncaughtExceptionHandler ThreadDeath ThreadGroup ThreadLocal Throwable"
            + " TypeNotPresentException UnknownError UnsatisfiedLinkError UnsupportedClassVersionError"
            + " UnsupportedOperationException VerifyError VirtualMachineError Void ";

    private static final Map<String, Class<?>> FOUND = new ConcurrentHashMap<>();

    private static @Nullable IPersistentMap mappings;

    private DefaultImports() {}

    /** Returns the class that is imported by default under this name, or null. */
    public static @Nullable Class<?> classOf(String simpleName) {
        Class<?> known = FOUND.get(simpleName);
        String name = known == null ? nameOf(simpleName) : null;
        Class<?> found = name == null ? null : Classes.tryLoad(name, Classes.loader());
        if (found == null) {
            return known;
        }
        FOUND.put(simpleName, found);
        return found;
    }

    /** Returns the full name of the class, or null if it is not imported by default. */
    private static @Nullable String nameOf(String simpleName) {
        if (simpleName.isEmpty() || !Character.isUpperCase(simpleName.charAt(0))) {
            return null;
        }
        return switch (simpleName) {
            case "BigDecimal", "BigInteger" -> "java.math." + simpleName;
            case "Callable" -> "java.util.concurrent.Callable";
            case "Compiler" -> "cress.compiler.compat.Compiler";
            default -> JAVA_LANG.contains(" " + simpleName + " ") ? "java.lang." + simpleName : null;
        };
    }

    public static List<String> names() {
        return List.of(("BigDecimal BigInteger Callable Compiler" + JAVA_LANG).split(" "));
    }

    /** Returns a map from each simple name, as a symbol, to its class. Those that this JDK has dropped are left out. */
    public static synchronized IPersistentMap mappings() {
        IPersistentMap all = mappings;
        if (all == null) {
            all = PersistentHashMap.EMPTY;
            for (String name : names()) {
                Class<?> type = Classes.forName(Objects.requireNonNull(nameOf(name)));
                all = type == null ? all : all.assoc(Symbol.intern(null, name), type);
            }
            mappings = all;
        }
        return all;
    }
}
