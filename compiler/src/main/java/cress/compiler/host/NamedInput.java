package cress.compiler.host;

import cress.runtime.environment.Effects;
import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What some methods of the JDK read, given it as their first argument or their receiver. That can be checked by itself. */
public enum NamedInput {
    ENVIRONMENT("readEnvironment"),
    PROPERTY("readProperty"),
    RESOURCE("readResource"),
    FILE("readFile"),
    ATTRIBUTES("readAttributes"),
    OWN_ATTRIBUTES("readAttributes"),
    CLASS_NAME("lookUpClass"),
    CLASS("readClass"),
    OWN_CLASS("readClass");

    private final String reporter;

    NamedInput(String reporter) {
        this.reporter = reporter;
    }

    /** Returns null for any other member. */
    public static @Nullable NamedInput readBy(Member member) {
        Class<?> owner = member.getDeclaringClass();
        if (!(member instanceof Executable method) || owner.getClassLoader() != null) {
            return null;
        }
        Class<?> first = method.getParameterCount() == 0 ? void.class : method.getParameterTypes()[0];
        boolean isPath = first == File.class || first == Path.class;
        String name = method instanceof Method ? method.getName() : "";
        return switch (owner.getName()) {
            case "java.lang.Class" -> ofClass(name, first);
            case "java.io.File" -> asksOfAFile(name) ? OWN_ATTRIBUTES : null;
            case "java.nio.file.Files" -> isPath ? ofFiles(name) : null;
            case "java.io.FileInputStream",
                    "java.io.FileReader",
                    "java.io.RandomAccessFile",
                    "java.util.zip.ZipFile",
                    "java.util.jar.JarFile" -> name.isEmpty() && (isPath || first == String.class) ? FILE : null;
            case "java.util.Scanner" -> name.isEmpty() && isPath ? FILE : null;
            default -> first == String.class ? ofName(owner.getName() + "/" + name) : null;
        };
    }

    private static @Nullable NamedInput ofName(String method) {
        return switch (method) {
            case "java.lang.System/getenv" -> ENVIRONMENT;
            case "java.lang.System/getProperty", "java.lang.Boolean/getBoolean" -> PROPERTY;
            case "java.lang.Integer/getInteger", "java.lang.Long/getLong" -> PROPERTY;
            default -> method.startsWith("java.lang.ClassLoader/get") && method.contains("Resource") ? RESOURCE : null;
        };
    }

    private static @Nullable NamedInput ofClass(String name, Class<?> first) {
        return switch (name) {
            case "forName" -> first == String.class ? CLASS_NAME : null;
            case "isAssignableFrom" -> CLASS;
            case "isInstance", "isArray", "isPrimitive", "cast", "getComponentType", "toString", "newInstance" -> null;
            default -> name.endsWith("Name") || name.startsWith("getResource") ? null : OWN_CLASS;
        };
    }

    private static boolean asksOfAFile(String name) {
        return switch (name) {
            case "exists", "isFile", "isDirectory", "length", "lastModified", "list", "listFiles" -> true;
            default -> name.startsWith("can");
        };
    }

    private static @Nullable NamedInput ofFiles(String name) {
        return switch (name) {
            case "readAllBytes", "readAllLines", "readString", "lines", "newInputStream", "newBufferedReader" -> FILE;
            case "exists", "notExists", "isRegularFile", "isDirectory", "isReadable", "isWritable", "isExecutable" ->
                ATTRIBUTES;
            case "size", "getLastModifiedTime", "list", "newDirectoryStream" -> ATTRIBUTES;
            default -> null;
        };
    }

    /** Returns the name of the method of {@link Effects} that reports it. */
    public String reporter() {
        return reporter;
    }

    public boolean isReceiver() {
        return this == OWN_ATTRIBUTES || this == OWN_CLASS;
    }

    public boolean isReflection() {
        return this == CLASS || this == OWN_CLASS;
    }

    public void report(@Nullable Object receiver, @Nullable Object[] args) {
        Object operand = isReceiver() ? receiver : args[0];
        switch (this) {
            case ENVIRONMENT -> Effects.readEnvironment(operand);
            case PROPERTY -> Effects.readProperty(operand);
            case RESOURCE -> Effects.readResource(operand);
            case FILE -> Effects.readFile(operand);
            case ATTRIBUTES, OWN_ATTRIBUTES -> Effects.readAttributes(operand);
            case CLASS_NAME -> Effects.lookUpClass(operand);
            case CLASS, OWN_CLASS -> Effects.readClass(operand);
        }
    }
}
