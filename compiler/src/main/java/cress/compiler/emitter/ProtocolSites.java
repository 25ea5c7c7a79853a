package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.POP;

import cress.lang.Var;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/**
 * Gives each call of a protocol method a small static method, and with it a profile of its own:
 *
 * <pre>{@code
 * if (value == null || value.getClass() != lastClass) {
 *     if (cache != null) return cache.invoke(value, ...);
 *     if (!HotSite.count(value, ...)) return var.invoke(value, ...);
 * }
 * return ((Protocol) value).method(...);
 * }</pre>
 */
final class ProtocolSites {
    private static final String CACHE = "cress/lang/AFn";
    private static final String COUNT_DESCRIPTOR = "(" + Jvm.OBJECT_TYPE + "Ljava/lang/Class;I" + Jvm.UNIT_TYPE + "I)Z";

    private final ClassWriter writer;
    private final String owner;
    private final Constants constants;
    private int count;

    ProtocolSites(ClassWriter writer, String owner, Constants constants) {
        this.writer = writer;
        this.owner = owner;
        this.constants = constants;
    }

    /** Makes the call, whose arguments are on the stack. */
    void call(Code caller, Method method, Var var) {
        int argCount = method.getParameterCount() + 1;
        String name = "site" + count++;
        String type = Jvm.name(method.getDeclaringClass());
        int firstSlot = constants.reserve(var, HotSite.SLOTS);
        Code code = new Code(writer, ACC_PUBLIC | ACC_STATIC, name, Jvm.invokeDescriptor(argCount));
        Label inline = new Label();
        jumpIfClassIsAsBefore(code, type, firstSlot, inline);
        useCache(code, firstSlot, argCount);
        countSlowCall(code, method, firstSlot);
        code.jump(IFNE, inline);
        constants.pushSeldom(code, firstSlot + HotSite.VAR);
        returnInvoke(code, Jvm.VAR, argCount);
        code.mark(inline);
        // Without the cast the verifier would load the interface, perhaps before its file has defined it.
        code.take(0, Object.class);
        code.cast(type);
        code.takeObjects(1, argCount - 1);
        code.out.visitMethodInsn(INVOKEINTERFACE, type, method.getName(), Jvm.invokeDescriptor(argCount - 1), true);
        code.op(ARETURN);
        code.end();
        caller.callStatic(owner, name, Jvm.invokeDescriptor(argCount));
    }

    private void jumpIfClassIsAsBefore(Code code, String type, int firstSlot, Label same) {
        Label other = new Label();
        code.load(0, Object.class);
        code.jump(IFNULL, other);
        // As in ClassProfiles, this tells the JIT the class at a site that sees only one.
        code.load(0, Object.class);
        code.out.visitTypeInsn(INSTANCEOF, type);
        code.op(POP);
        code.load(0, Object.class);
        code.callVirtual(Jvm.OBJECT, "getClass", "()Ljava/lang/Class;");
        constants.pushSlot(code, firstSlot + HotSite.LAST_CLASS);
        code.jump(IF_ACMPEQ, same);
        code.mark(other);
    }

    private void useCache(Code code, int firstSlot, int argCount) {
        Label uncached = new Label();
        constants.pushSlot(code, firstSlot + HotSite.CACHE);
        code.op(DUP);
        code.jump(IFNULL, uncached);
        code.cast(CACHE);
        returnInvoke(code, CACHE, argCount);
        code.mark(uncached);
        code.op(POP);
    }

    private void countSlowCall(Code code, Method method, int firstSlot) {
        code.load(0, Object.class);
        code.pushClass(method.getDeclaringClass());
        code.push(method.getParameterCount() + 1);
        code.out.visitFieldInsn(GETSTATIC, owner, UnitEmitter.UNIT_FIELD, Jvm.UNIT_TYPE);
        code.push(firstSlot);
        code.callStatic(Jvm.name(HotSite.class), "count", COUNT_DESCRIPTOR);
    }

    private static void returnInvoke(Code code, String functionClass, int argCount) {
        code.takeObjects(0, argCount);
        code.callVirtual(functionClass, "invoke", Jvm.invokeDescriptor(argCount));
        code.op(ARETURN);
    }
}
