package cress.compiler.callsite;

import cress.compiler.members.Members;
import cress.compiler.members.Overloads;
import cress.lang.Util;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What programs know as {@code clojure.lang.Reflector}: interop by member name, from no call site. */
public final class Reflector {
    private static final ClassValue<Map<String, OverloadSite>> STATIC_SITES = new ClassValue<>() {
        @Override
        protected Map<String, OverloadSite> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Reflector() {}

    public static @Nullable Object invokeInstanceMethod(@Nullable Object target, String name, @Nullable Object[] args) {
        return new MemberSite(name).invoke(target, args.clone());
    }

    public static @Nullable Object invokeInstanceMethodOfClass(
            Object target, Class<?> type, String name, @Nullable Object[] args) {
        return new OverloadSite(type, name, false).invoke(type.cast(target), args.clone());
    }

    public static @Nullable Object invokeInstanceMethodOfClass(
            Object target, String className, String name, @Nullable Object[] args) {
        return invokeInstanceMethodOfClass(target, classNamed(className), name, args);
    }

    public static @Nullable Object invokeNoArgInstanceMember(@Nullable Object target, String name) {
        return new MemberSite(name).invokeNoArgs(target);
    }

    public static @Nullable Object invokeNoArgInstanceMember(
            @Nullable Object target, String name, boolean requireField) {
        return requireField ? getInstanceField(target, name) : invokeNoArgInstanceMember(target, name);
    }

    /** Reads the field if there is one, and otherwise calls the method. */
    public static @Nullable Object invokeInstanceMember(Object target, String name) {
        return invokeNoArgInstanceMember(target, name, Members.field(target.getClass(), name, false) != null);
    }

    /** Writes the field if there is one, and otherwise calls the method. */
    public static @Nullable Object invokeInstanceMember(String name, Object target, @Nullable Object argument) {
        if (Members.field(target.getClass(), name, false) != null) {
            return setInstanceField(target, name, argument);
        }
        return invokeInstanceMethod(target, name, new @Nullable Object[] {argument});
    }

    public static @Nullable Object invokeInstanceMember(String name, Object target, @Nullable Object... args) {
        return invokeInstanceMethod(target, name, args);
    }

    public static @Nullable Object invokeConstructor(Class<?> type, @Nullable Object[] args) {
        return invokeStaticMethod(type, "new", args);
    }

    public static @Nullable Object invokeStaticMethod(Class<?> type, String name, @Nullable Object[] args) {
        Map<String, OverloadSite> sites = STATIC_SITES.get(type);
        OverloadSite known = sites.get(name);
        OverloadSite site = known != null ? known : new OverloadSite(type, name, true);
        Object result = site.invoke(args.clone());
        // Only now, so that names of no method take up no room.
        if (known == null) {
            sites.put(name, site);
        }
        return result;
    }

    public static @Nullable Object invokeStaticMethod(String className, String name, @Nullable Object[] args) {
        return invokeStaticMethod(classNamed(className), name, args);
    }

    public static @Nullable Object invokeStaticMethodVariadic(String className, String name, @Nullable Object... args) {
        return invokeStaticMethod(className, name, args);
    }

    public static @Nullable Object getInstanceField(@Nullable Object target, String name) {
        return new MemberSite(name).getField(target);
    }

    public static @Nullable Object setInstanceField(@Nullable Object target, String name, @Nullable Object value) {
        return new MemberSite(name).setField(target, value);
    }

    public static @Nullable Object getStaticField(Class<?> type, String name) {
        return CallTarget.ofField(type, staticField(type, name), null).invoke(null, CallTarget.NO_ARGUMENTS);
    }

    public static @Nullable Object getStaticField(String className, String name) {
        return getStaticField(classNamed(className), name);
    }

    public static @Nullable Object setStaticField(Class<?> type, String name, @Nullable Object value) {
        return MemberSite.write(staticField(type, name), null, value);
    }

    public static @Nullable Object setStaticField(String className, String name, @Nullable Object value) {
        return setStaticField(classNamed(className), name, value);
    }

    public static @Nullable Field getField(Class<?> type, String name, boolean isStatic) {
        return Members.field(type, name, isStatic);
    }

    public static List<Method> getMethods(Class<?> type, int arity, String name, boolean isStatic) {
        return Members.methods(type, name, arity, isStatic);
    }

    public static @Nullable Method getAsMethodOfPublicBase(Class<?> type, Method method) {
        return Members.accessibleDeclaration(type, method);
    }

    public static @Nullable Method getAsMethodOfAccessibleBase(Class<?> type, Method method, @Nullable Object target) {
        return Members.accessibleDeclaration(type, method);
    }

    /** Tells whether the candidate is declared in a public class with the name and parameters of the method. */
    public static boolean isMatch(Method candidate, Method method) {
        return candidate.getName().equals(method.getName())
                && Modifier.isPublic(candidate.getDeclaringClass().getModifiers())
                && Arrays.equals(candidate.getParameterTypes(), method.getParameterTypes());
    }

    public static boolean isAccessibleMatch(Method candidate, Method method, @Nullable Object target) {
        return isMatch(candidate, method) && Members.isAccessible(candidate.getDeclaringClass());
    }

    public static boolean paramArgTypeMatch(Class<?> parameter, @Nullable Class<?> argument) {
        return Overloads.accepts(parameter, argument == null ? Void.class : argument);
    }

    /** Makes a value that reflection returned for that declared type fit for Clojure code. */
    public static @Nullable Object prepRet(Class<?> type, @Nullable Object value) {
        return type == boolean.class || type == Boolean.class ? Conversion.canonical(value) : value;
    }

    private static Field staticField(Class<?> type, String name) {
        Field field = Members.field(type, name, true);
        if (field == null) {
            throw Mismatch.noField(type, name);
        }
        return field;
    }

    private static Class<?> classNamed(String name) {
        Class<?> type = Classes.forName(ClassAliases.translate(name));
        if (type == null) {
            throw Util.sneakyThrow(new ClassNotFoundException(name));
        }
        return type;
    }
}
