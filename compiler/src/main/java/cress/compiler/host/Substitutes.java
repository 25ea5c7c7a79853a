package cress.compiler.host;

import cress.compiler.members.ClassTranslation;
import cress.compiler.members.Members;
import cress.lang.ARecord;
import cress.lang.DynamicClassLoader;
import cress.lang.RT;
import cress.runtime.base.ClassAliases;
import cress.runtime.base.Frames;
import cress.runtime.environment.Effects;
import cress.runtime.link.CompiledFn;
import cress.runtime.text.Strings;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Clojure code calls in place of the Java methods that name or describe a class, so that it sees Clojure's
 * spelling and layout. A substitute has the name of its original, and takes the receiver first.
 */
public final class Substitutes {
    private Substitutes() {}

    /** Returns the static method that stands in for this one, or null if none does. */
    public static @Nullable Method of(Method original) {
        Class<?> owner = original.getDeclaringClass();
        boolean isStatic = Modifier.isStatic(original.getModifiers());
        if (isStatic ? owner != Class.class : !hasSubstitutes(owner)) {
            return null;
        }
        int receivers = isStatic ? 0 : 1;
        Class<?>[] wanted = original.getParameterTypes();
        for (Method substitute :
                Members.methods(Substitutes.class, original.getName(), receivers + wanted.length, true)) {
            Class<?>[] params = substitute.getParameterTypes();
            if ((isStatic || params[0].isAssignableFrom(owner))
                    && Arrays.equals(params, receivers, params.length, wanted, 0, wanted.length)) {
                return substitute;
            }
        }
        return null;
    }

    private static boolean hasSubstitutes(Class<?> owner) {
        return owner == Class.class
                || owner == Method.class
                || owner == StackTraceElement.class
                || owner == Throwable.class
                || owner == ClassLoader.class
                || owner == DynamicClassLoader.class;
    }

    public static Class<?> forName(String name) {
        Class<?> standIn = FunctionClasses.named(name);
        return standIn != null ? standIn : RT.classForName(name);
    }

    public static Class<?> forName(String name, boolean initialize, @Nullable ClassLoader loader) {
        Effects.lookUpClass(name);
        Class<?> standIn = FunctionClasses.named(name);
        return standIn != null ? standIn : RT.classForName(name, initialize, loader);
    }

    public static Class<?> loadClass(ClassLoader loader, String name) throws ClassNotFoundException {
        Effects.lookUpClass(name);
        return loader.loadClass(ClassAliases.translate(name));
    }

    /** A program that writes bytecode has taken the names in it from {@link #getName}. */
    public static Class<?> defineClass(DynamicClassLoader loader, String name, byte[] bytes, @Nullable Object form) {
        return loader.defineClass(name, ClassTranslation.translate(bytes), form);
    }

    /** An interpreter that is written in Clojure makes its programs' calls this way. */
    public static @Nullable Object invoke(Method method, @Nullable Object target, @Nullable Object @Nullable [] args)
            throws ReflectiveOperationException {
        Purity.report(method, target, args == null ? new Object[0] : args);
        if (target instanceof CompiledFn && method.getName().equals("getClass")) {
            return FunctionClasses.getClass(target);
        }
        Method substitute = of(method);
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (substitute == null || !(isStatic || method.getDeclaringClass().isInstance(target))) {
            return method.invoke(target, args);
        }
        return call(substitute, isStatic ? null : target, args);
    }

    /** Calls a substitute as its original would be called. The target is null if that is static. */
    public static @Nullable Object call(Method substitute, @Nullable Object target, @Nullable Object @Nullable [] args)
            throws ReflectiveOperationException {
        return substitute.invoke(null, target == null ? args : RT.toArray(RT.cons(target, args)));
    }

    public static String getName(Class<?> type) {
        return ClassAliases.nameOf(type);
    }

    public static String getTypeName(Class<?> type) {
        return type.isArray() ? getTypeName(type.getComponentType()) + "[]" : getName(type);
    }

    public static @Nullable String getCanonicalName(Class<?> type) {
        String canonical = type.getCanonicalName();
        return canonical == null || !isRespelled(type)
                ? canonical
                : getTypeName(type).replace('$', '.');
    }

    public static String getSimpleName(Class<?> type) {
        String name = getTypeName(type);
        return isRespelled(type)
                ? name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1)
                : type.getSimpleName();
    }

    public static String getPackageName(Class<?> type) {
        String name = getTypeName(type);
        return isRespelled(type) ? name.substring(0, name.lastIndexOf('.')) : type.getPackageName();
    }

    private static boolean isRespelled(Class<?> type) {
        return !getName(type).equals(type.getName());
    }

    /** A record inherits the two fields that it would declare in Clojure. */
    public static Field[] getDeclaredFields(Class<?> type) throws NoSuchFieldException {
        List<Field> fields = new ArrayList<>(Arrays.asList(type.getDeclaredFields()));
        if (type.getSuperclass() == ARecord.class) {
            fields.add(ARecord.class.getField("__meta"));
            fields.add(ARecord.class.getField("__extmap"));
        }
        return fields.toArray(new Field[0]);
    }

    public static String toString(Class<?> type) {
        return Strings.textOf(type);
    }

    public static String toString(Throwable thrown) {
        return Strings.textOf(thrown);
    }

    public static boolean isInstance(Class<?> type, @Nullable Object value) {
        return FunctionClasses.isInstance(type, value);
    }

    public static @Nullable Object cast(Class<?> type, @Nullable Object value) {
        return FunctionClasses.isInstance(type, value) ? value : type.cast(value);
    }

    /** The JVM words the message of a failed cast, and names the classes in it. */
    public static @Nullable String getMessage(Throwable thrown) {
        String message = thrown.getMessage();
        return message != null && thrown instanceof ClassCastException
                ? message.replace("cress.lang.", "clojure.lang.")
                : message;
    }

    public static String getClassName(StackTraceElement frame) {
        return ClassAliases.original(Frames.conventional(frame).getClassName());
    }

    public static String getMethodName(StackTraceElement frame) {
        return Frames.conventional(frame).getMethodName();
    }

    public static String toString(StackTraceElement frame) {
        return Strings.textOf(frame);
    }
}
