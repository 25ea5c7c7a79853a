package cress.compiler.classgen;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;

import cress.compiler.classgen.Inheritance.Inherited;
import cress.compiler.host.FunctionCalls;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Emits the method bodies that proxies and {@code gen-class} classes have in common. */
final class Bodies {
    private Bodies() {}

    /**
     * Finishes an instance method that has a function, or null, on its stack. It calls the function with the object
     * and the parameters; for null it runs the fallback, or throws if there is none.
     */
    static void callOrFallBack(MethodVisitor code, Type method, @Nullable Inherited fallback, String missingMessage) {
        Label noFunction = new Label();
        code.visitInsn(DUP);
        code.visitJumpInsn(IFNULL, noFunction);
        code.visitVarInsn(ALOAD, 0);
        FunctionCalls.invokeWithParameters(code, method.getArgumentTypes(), 1, 1, false);
        FunctionCalls.returnAs(code, method.getReturnType());

        code.visitLabel(noFunction);
        code.visitFrame(F_SAME1, 0, null, 1, new Object[] {"cress/lang/IFn"});
        code.visitInsn(POP);
        if (fallback != null) {
            fallback.emitCallAndReturn(code);
        } else {
            throwNew(code, "java/lang/UnsupportedOperationException", missingMessage);
        }
        end(code);
    }

    static void throwNew(MethodVisitor code, String exception, String message) {
        code.visitTypeInsn(NEW, exception);
        code.visitInsn(DUP);
        code.visitLdcInsn(message);
        code.visitMethodInsn(INVOKESPECIAL, exception, "<init>", "(Ljava/lang/String;)V", false);
        code.visitInsn(ATHROW);
    }

    /** Emits a call of a constructor, on the object that is on the stack, with the enclosing method's parameters. */
    static void construct(MethodVisitor code, String owner, String descriptor, int firstSlot) {
        FunctionCalls.loadParameters(code, Type.getArgumentTypes(descriptor), firstSlot);
        code.visitMethodInsn(INVOKESPECIAL, owner, "<init>", descriptor, false);
    }

    static void end(MethodVisitor code) {
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
