package cress.compiler.classgen;

import cress.lang.IPersistentVector;
import cress.lang.RT;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Outlines a class for {@code clojure.reflect}, as {@code [name flags bases members]}. A member is {@code [name flags
 * type parameters exceptions]}, without the last two for a field. Types are given by name.
 */
public final class ClassOutline {
    private ClassOutline() {}

    public static IPersistentVector ofClass(Class<?> type) {
        List<IPersistentVector> members = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            members.add(RT.vector(
                    field.getName(), field.getModifiers(), field.getType().getTypeName()));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            String[] exceptions = TypeNames.internalNames(List.of(constructor.getExceptionTypes()));
            members.add(method("<init>", constructor.getModifiers(), Type.getType(constructor), exceptions));
        }
        for (Method method : type.getDeclaredMethods()) {
            String[] exceptions = TypeNames.internalNames(List.of(method.getExceptionTypes()));
            members.add(method(method.getName(), method.getModifiers(), Type.getType(method), exceptions));
        }
        List<String> bases = classNames(TypeNames.internalNames(List.of(type.getInterfaces())));
        if (type.getSuperclass() != null) {
            bases.add(type.getSuperclass().getName());
        }
        return RT.vector(type.getTypeName(), type.getModifiers(), bases, members);
    }

    public static IPersistentVector ofClassFile(InputStream classFile) throws IOException {
        ClassReader reader = new ClassReader(classFile);
        MemberCollector collector = new MemberCollector();
        reader.accept(collector, ClassReader.SKIP_CODE);
        List<String> bases = classNames(reader.getInterfaces());
        if (reader.getSuperName() != null && (reader.getAccess() & Opcodes.ACC_INTERFACE) == 0) {
            bases.add(reader.getSuperName().replace('/', '.'));
        }
        return RT.vector(reader.getClassName().replace('/', '.'), reader.getAccess(), bases, collector.members);
    }

    private static IPersistentVector method(String name, int flags, Type type, String[] exceptions) {
        List<String> parameters = new ArrayList<>();
        for (Type parameter : type.getArgumentTypes()) {
            parameters.add(parameter.getClassName());
        }
        return RT.vector(name, flags, type.getReturnType().getClassName(), parameters, classNames(exceptions));
    }

    private static List<String> classNames(String[] internalNames) {
        List<String> names = new ArrayList<>();
        for (String internalName : internalNames) {
            names.add(internalName.replace('/', '.'));
        }
        return names;
    }

    private static final class MemberCollector extends ClassVisitor {
        final List<IPersistentVector> members = new ArrayList<>();

        MemberCollector() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int flags, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
            members.add(RT.vector(name, flags, Type.getType(descriptor).getClassName()));
            return null;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int flags, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
            if (!name.equals("<clinit>")) {
                members.add(
                        method(name, flags, Type.getType(descriptor), exceptions == null ? new String[0] : exceptions));
            }
            return null;
        }
    }
}
