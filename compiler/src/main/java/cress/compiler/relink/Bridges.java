package cress.compiler.relink;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V1_6;

import cress.compiler.members.Primitives;
import cress.compiler.relink.LateMember.Use;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Adds private static methods to a class that is being relinked. One that has to find its target keeps it in a field of
 * its own. That is what {@code invokedynamic} does, but the classes of Clojure 1.8 and 1.9 are too old for it.
 */
final class Bridges {
    private static final int ACCESS = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
    private static final int VERSION_OFFSET = 6;

    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String SEQ = "Lcress/lang/ISeq;";
    private static final String FN = "cress/lang/IFn";
    private static final String RT = "cress/lang/RT";
    private static final String VAR = "cress/lang/Var";
    private static final String LATE_MEMBER = Type.getInternalName(LateMember.class);

    private final ClassWriter writer;
    private final String className;
    private final boolean hasFrames;
    private final Targets targets;
    private final String user;
    private final Map<String, Handle> made = new HashMap<>();

    Bridges(ClassWriter writer, ClassReader reader, Targets targets, String library) {
        this.writer = writer;
        this.className = reader.getClassName();
        this.hasFrames = reader.readUnsignedShort(VERSION_OFFSET) >= V1_6;
        this.targets = targets;
        this.user = className.replace('/', '.') + " in " + library;
    }

    /** Stands for the {@code invokeStatic} of a function's class, in which a last parameter that is a seq has the rest. */
    Handle function(String functionClass, String descriptor) {
        String key = functionClass + descriptor;
        if (!made.containsKey(key)) {
            Bridge bridge = new Bridge(key, descriptor);
            bridge.pushTarget(VAR, Type.getInternalName(DirectCalls.class), "varOf", functionClass, user);
            bridge.code.visitMethodInsn(INVOKEVIRTUAL, VAR, "getRawRoot", "()" + OBJECT, false);
            bridge.code.visitTypeInsn(CHECKCAST, FN);
            bridge.callFunction(0, descriptor.contains(SEQ + ")"));
            bridge.finish();
        }
        return Objects.requireNonNull(made.get(key));
    }

    /** Calls the function that is its first argument with the others. */
    Handle invoker(String descriptor) {
        if (!made.containsKey(descriptor)) {
            Bridge bridge = new Bridge(descriptor, descriptor);
            bridge.code.visitVarInsn(ALOAD, 0);
            bridge.callFunction(1, false);
            bridge.finish();
        }
        return Objects.requireNonNull(made.get(descriptor));
    }

    /** Stands for {@code invokePrim}. Not every function of Cress's has the primitive signatures that it has in Clojure. */
    Handle primitiveCall(String signature, String descriptor) {
        if (!made.containsKey(signature)) {
            Bridge bridge = new Bridge(signature, "(" + OBJECT + descriptor.substring(1));
            bridge.returnIfImplements(signature, descriptor);
            bridge.code.visitVarInsn(ALOAD, 0);
            bridge.code.visitTypeInsn(CHECKCAST, FN);
            bridge.callFunction(1, false);
            bridge.finish();
        }
        return Objects.requireNonNull(made.get(signature));
    }

    /** Takes the operands that this use has of itself, such as a receiver, and then those of the descriptor. */
    Handle member(Use use, String owner, String name, String descriptor) {
        String key = use + " " + owner + " " + name + descriptor;
        if (!made.containsKey(key)) {
            String params = descriptor.substring(1, descriptor.indexOf(')'));
            String result = use == Use.CONSTRUCT ? "L" + owner + ";" : descriptor.substring(params.length() + 2);
            String whole = "(" + OBJECT.repeat(use.operands) + params + ")" + result;
            Bridge bridge = new Bridge(key, targets.erasedDescriptor(whole));
            bridge.pushTarget(LATE_MEMBER, LATE_MEMBER, "of", use.name(), owner, name, user);
            bridge.pushArray(use == Use.CONSTRUCT ? use.operands : 0);
            bridge.code.visitMethodInsn(INVOKEVIRTUAL, LATE_MEMBER, "apply", "([" + OBJECT + ")" + OBJECT, false);
            bridge.finish();
        }
        return Objects.requireNonNull(made.get(key));
    }

    /** One method, while its code is written. */
    private final class Bridge {
        /** Beyond the arguments: the target, an array and its copy, an index, and a wide value. */
        private static final int SPARE_STACK = 6;

        final MethodVisitor code;

        private final String name = "link$" + made.size();
        private final Type[] params;
        private final Type result;

        Bridge(String key, String descriptor) {
            params = Type.getArgumentTypes(descriptor);
            result = Type.getReturnType(descriptor);
            code = writer.visitMethod(ACCESS, name, descriptor, null, null);
            code.visitCode();
            made.put(key, new Handle(H_INVOKESTATIC, className, name, descriptor, false));
        }

        /** Threads that race here each find an equal target. */
        void pushTarget(String type, String finderClass, String finder, String... texts) {
            String field = "L" + type + ";";
            writer.visitField(ACCESS, name, field, null, null).visitEnd();
            Label found = new Label();
            code.visitFieldInsn(GETSTATIC, className, name, field);
            code.visitInsn(DUP);
            code.visitJumpInsn(IFNONNULL, found);
            code.visitInsn(POP);
            for (String text : texts) {
                code.visitLdcInsn(text);
            }
            callStatic(finderClass, finder, "(" + "Ljava/lang/String;".repeat(texts.length) + ")" + field);
            code.visitInsn(DUP);
            code.visitFieldInsn(PUTSTATIC, className, name, field);
            code.visitLabel(found);
            if (hasFrames) {
                code.visitFrame(F_SAME1, 0, null, 1, new Object[] {type});
            }
        }

        void returnIfImplements(String signature, String descriptor) {
            Label otherwise = new Label();
            code.visitVarInsn(ALOAD, 0);
            code.visitTypeInsn(INSTANCEOF, signature);
            code.visitJumpInsn(IFEQ, otherwise);
            for (int index = 0; index < params.length; index++) {
                takeAsItIs(index);
            }
            code.visitMethodInsn(INVOKEINTERFACE, signature, "invokePrim", descriptor, true);
            code.visitInsn(result.getOpcode(IRETURN));
            code.visitLabel(otherwise);
            if (hasFrames) {
                code.visitFrame(F_SAME, 0, null, 0, null);
            }
        }

        void callFunction(int first, boolean endsWithRest) {
            for (int index = first; index < params.length; index++) {
                takeBoxed(index);
            }
            if (endsWithRest) {
                for (int index = first + 1; index < params.length; index++) {
                    callStatic(RT, "cons", "(" + OBJECT + OBJECT + ")" + SEQ);
                }
                code.visitMethodInsn(INVOKEINTERFACE, FN, "applyTo", "(" + SEQ + ")" + OBJECT, true);
            } else {
                String descriptor = "(" + OBJECT.repeat(params.length - first) + ")" + OBJECT;
                code.visitMethodInsn(INVOKEINTERFACE, FN, "invoke", descriptor, true);
            }
        }

        void pushArray(int first) {
            code.visitIntInsn(SIPUSH, params.length - first);
            code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
            for (int index = first; index < params.length; index++) {
                code.visitInsn(DUP);
                code.visitIntInsn(SIPUSH, index - first);
                takeBoxed(index);
                code.visitInsn(AASTORE);
            }
        }

        private void takeBoxed(int index) {
            takeAsItIs(index);
            Class<?> primitive = Primitives.named(params[index].getClassName());
            if (primitive != null) {
                Type wrapper = Type.getType(Primitives.wrapperOf(primitive));
                callStatic(wrapper.getInternalName(), "valueOf", Type.getMethodDescriptor(wrapper, params[index]));
            }
        }

        /** Pushes an argument, and clears it so that the bridge holds the head of no seq. */
        private void takeAsItIs(int index) {
            code.visitVarInsn(params[index].getOpcode(ILOAD), slotOf(index));
            if (params[index].getSort() >= Type.ARRAY) {
                code.visitInsn(ACONST_NULL);
                code.visitVarInsn(ASTORE, slotOf(index));
            }
        }

        private int slotOf(int index) {
            int slot = 0;
            for (int earlier = 0; earlier < index; earlier++) {
                slot += params[earlier].getSize();
            }
            return slot;
        }

        /** Returns the object on the stack, as the method's type. */
        void finish() {
            if (result.getSort() >= Type.ARRAY) {
                code.visitTypeInsn(CHECKCAST, result.getInternalName());
            } else if (result.getSort() != Type.VOID) {
                callStatic(RT, result.getClassName() + "Cast", "(" + OBJECT + ")" + result.getDescriptor());
            }
            code.visitInsn(result.getOpcode(IRETURN));
            code.visitMaxs(slotOf(params.length) + SPARE_STACK, slotOf(params.length));
            code.visitEnd();
        }

        private void callStatic(String owner, String method, String descriptor) {
            code.visitMethodInsn(INVOKESTATIC, owner, method, descriptor, false);
        }
    }
}
