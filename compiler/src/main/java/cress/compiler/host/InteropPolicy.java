package cress.compiler.host;

import cress.runtime.Sandbox;
import java.lang.reflect.Member;

/** Limits the Java members and supertypes that a sandboxed program may use. Outside the sandbox it allows all. */
public final class InteropPolicy {
    private InteropPolicy() {}

    /** Throws a {@link SecurityException} if the program may not use the method, constructor or field. */
    public static void check(Member member) {
        if (Sandbox.isActive() && !isAllowed(member.getDeclaringClass())) {
            throw new SecurityException(
                    "The sandbox does not allow " + member.getDeclaringClass().getName() + "/" + member.getName());
        }
    }

    /** Throws a {@link SecurityException} if the program may not extend or implement the type. */
    public static void checkSupertype(Class<?> type) {
        if (Sandbox.isActive() && !type.isInterface() && !isAllowed(type)) {
            throw new SecurityException("The sandbox does not allow extending " + type.getName());
        }
    }

    private static boolean isAllowed(Class<?> type) {
        return type == Object.class || type == String.class || type == Math.class;
    }
}
