package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;

import cress.lang.Var;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/**
 * Gives each call of a protocol method a small static method, which calls the protocol's interface if the value
 * implements it, and else the method's var. HotSpot records classes per instruction, so it can inline the one or two
 * implementations that a site sees; in the var's function, which all callers share, it would see them all.
 */
final class ProtocolSites {
    private final ClassWriter writer;
    private final String owner;
    private final Constants constants;
    private int count;

    ProtocolSites(ClassWriter writer, String owner, Constants constants) {
        this.writer = writer;
        this.owner = owner;
        this.constants = constants;
    }

    /** Makes the call, whose arguments are on the stack. {@code linked} is the var's function, if that is known. */
    void call(Code caller, Method method, Var var, Linker.@Nullable Target linked) {
        int argCount = method.getParameterCount() + 1;
        String name = "site" + count++;
        String type = Jvm.name(method.getDeclaringClass());
        Code code = new Code(writer, ACC_PUBLIC | ACC_STATIC, name, Jvm.invokeDescriptor(argCount));
        Label otherwise = new Label();
        InstanceTests.emitForProtocol(code, type, otherwise);
        // Without the cast the verifier would load the interface, perhaps before its file has defined it.
        code.take(0, Object.class);
        code.cast(type);
        takeArguments(code, 1, argCount);
        code.out.visitMethodInsn(INVOKEINTERFACE, type, method.getName(), Jvm.invokeDescriptor(argCount - 1), true);
        code.op(ARETURN);
        code.mark(otherwise);
        callVar(code, var, linked, argCount);
        code.op(ARETURN);
        code.end();
        caller.callStatic(owner, name, Jvm.invokeDescriptor(argCount));
    }

    private void callVar(Code code, Var var, Linker.@Nullable Target linked, int argCount) {
        String signature = "O".repeat(argCount + 1);
        if (linked != null && linked.info().signatures().contains(signature)) {
            code.op(ACONST_NULL);
            takeArguments(code, 0, argCount);
            code.callBody(Jvm.name(linked.className()), linked.info(), signature);
        } else {
            constants.push(code, var);
            takeArguments(code, 0, argCount);
            code.callVirtual(Jvm.VAR, "invoke", Jvm.invokeDescriptor(argCount));
        }
    }

    private static void takeArguments(Code code, int first, int argCount) {
        for (int slot = first; slot < argCount; slot++) {
            code.take(slot, Object.class);
        }
    }
}
