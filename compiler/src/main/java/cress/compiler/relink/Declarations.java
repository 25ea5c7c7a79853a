package cress.compiler.relink;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finds a member as the JVM does, by its name and descriptor, among those that another package can use. */
final class Declarations extends ClassValue<Map<String, Member>> {
    private static final Declarations BY_CLASS = new Declarations();

    private Declarations() {}

    static @Nullable Member find(Class<?> type, String name, String descriptor) {
        Member own = BY_CLASS.get(type).get(name + descriptor);
        if (own != null || name.equals("<init>")) {
            return own;
        }
        for (Class<?> parent : type.getInterfaces()) {
            Member inherited = find(parent, name, descriptor);
            if (inherited != null) {
                return inherited;
            }
        }
        Class<?> superclass = type.isInterface() ? Object.class : type.getSuperclass();
        return superclass == null ? null : find(superclass, name, descriptor);
    }

    @Override
    protected Map<String, Member> computeValue(Class<?> type) {
        Map<String, Member> members = new HashMap<>();
        for (Method method : type.getDeclaredMethods()) {
            add(members, method.getName() + Type.getMethodDescriptor(method), method);
        }
        for (Field field : type.getDeclaredFields()) {
            add(members, field.getName() + Type.getDescriptor(field.getType()), field);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add(members, "<init>" + Type.getConstructorDescriptor(constructor), constructor);
        }
        return members;
    }

    private static void add(Map<String, Member> members, String key, Member member) {
        if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
            members.put(key, member);
        }
    }
}
