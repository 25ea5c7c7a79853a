package cress.compiler.classgen;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import cress.compiler.classgen.Inheritance.Inherited;
import cress.compiler.diagnostic.SyntaxError;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Emits the public methods through which the functions of a {@code gen-class} class reach into its superclass. */
final class Exposures {
    private Exposures() {}

    /** Emits what {@code :exposes} asks for: a map from field names to {@code {:get name :set name}}. */
    static void emitFieldAccessors(
            ClassVisitor owner, String className, Class<?> superclass, @Nullable Object exposes) {
        for (Map.Entry<?, ?> entry : Spec.entries(exposes)) {
            Field field = inheritedField(superclass, entry.getKey());
            String getter = Spec.nameOption(entry.getValue(), "get");
            if (getter != null) {
                emitGetter(owner, className, field, getter);
            }
            String setter = Spec.nameOption(entry.getValue(), "set");
            if (setter != null) {
                emitSetter(owner, className, field, setter);
            }
        }
    }

    /** Emits what {@code :exposes-methods} asks for: a map from the names of inherited methods to new names. */
    static void emitSuperCalls(ClassVisitor owner, List<Inherited> inherited, @Nullable Object exposesMethods) {
        for (Map.Entry<?, ?> entry : Spec.entries(exposesMethods)) {
            String name = Spec.name(entry.getKey());
            for (Inherited method : inherited) {
                if (method.method().getName().equals(name)) {
                    String descriptor = Type.getMethodDescriptor(method.method());
                    MethodVisitor code =
                            owner.visitMethod(ACC_PUBLIC, Spec.name(entry.getValue()), descriptor, null, null);
                    method.emitCallAndReturn(code);
                    Bodies.end(code);
                }
            }
        }
    }

    private static void emitGetter(ClassVisitor owner, String className, Field field, String name) {
        Type type = Type.getType(field.getType());
        boolean isStatic = Modifier.isStatic(field.getModifiers());
        MethodVisitor code = beginAccessor(owner, name, "()" + type.getDescriptor(), isStatic);
        code.visitFieldInsn(isStatic ? GETSTATIC : GETFIELD, className, field.getName(), type.getDescriptor());
        code.visitInsn(type.getOpcode(IRETURN));
        Bodies.end(code);
    }

    private static void emitSetter(ClassVisitor owner, String className, Field field, String name) {
        Type type = Type.getType(field.getType());
        boolean isStatic = Modifier.isStatic(field.getModifiers());
        MethodVisitor code = beginAccessor(owner, name, "(" + type.getDescriptor() + ")V", isStatic);
        code.visitVarInsn(type.getOpcode(ILOAD), isStatic ? 0 : 1);
        code.visitFieldInsn(isStatic ? PUTSTATIC : PUTFIELD, className, field.getName(), type.getDescriptor());
        code.visitInsn(RETURN);
        Bodies.end(code);
    }

    private static MethodVisitor beginAccessor(ClassVisitor owner, String name, String descriptor, boolean isStatic) {
        MethodVisitor code = owner.visitMethod(ACC_PUBLIC | (isStatic ? ACC_STATIC : 0), name, descriptor, null, null);
        if (!isStatic) {
            code.visitVarInsn(ALOAD, 0);
        }
        return code;
    }

    private static Field inheritedField(Class<?> superclass, @Nullable Object name) {
        for (Class<?> type = superclass; type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(Spec.name(name)) && !Modifier.isPrivate(field.getModifiers())) {
                    return field;
                }
            }
        }
        throw new SyntaxError(name, superclass.getName() + " has no field `" + name + "` to expose", null);
    }
}
