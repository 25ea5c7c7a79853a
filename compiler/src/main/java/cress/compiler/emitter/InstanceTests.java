package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.INSTANCEOF;

import cress.lang.IFn;
import cress.runtime.values.Kinds;

/** Emits {@code instance?}. A test for an interface goes by way of {@link Kinds}. */
final class InstanceTests {
    private static final String KINDS = Jvm.name(Kinds.class);

    private InstanceTests() {}

    /** Replaces the value on top of the stack with the answer. */
    static void emit(Code code, Class<?> type) {
        if (!type.isInterface() || type.getName().startsWith(IFn.class.getName() + "$")) {
            code.out.visitTypeInsn(INSTANCEOF, Jvm.name(type));
            return;
        }
        int mask = Kinds.maskOf(type);
        if (mask == 0) {
            emitForProgramInterface(code, Jvm.name(type));
        } else {
            code.push(mask);
            code.pushClass(type);
            code.callStatic(KINDS, "is", "(" + Jvm.OBJECT_TYPE + "ILjava/lang/Class;)Z");
        }
    }

    /** For an interface that no built-in value implements. The test stays at its site, and so has its own profile. */
    private static void emitForProgramInterface(Code code, String internalName) {
        code.callStatic(KINDS, "unlessClosed", "(" + Jvm.OBJECT_TYPE + ")" + Jvm.OBJECT_TYPE);
        code.out.visitTypeInsn(INSTANCEOF, internalName);
    }
}
