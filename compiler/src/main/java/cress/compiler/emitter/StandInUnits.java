package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GETSTATIC;

import cress.lang.Var;
import cress.runtime.link.FnInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;

/** Emits a class that stands in for a unit which stored code calls, and whose functions are now elsewhere. */
public final class StandInUnits {
    private static final String VARS = "VARS";

    /**
     * @param linked the function as the stored code knows it
     * @param target where it is now, if it can be called directly
     */
    public record Call(Var var, FnInfo linked, Linker.@Nullable Target target) {}

    private StandInUnits() {}

    public static byte[] emit(String className, List<Call> calls) {
        ClassWriter writer = Jvm.newClass(className, 0, Jvm.OBJECT, new String[0]);
        writer.visitField(ACC_PUBLIC | ACC_STATIC, VARS, Jvm.ARRAY_TYPE, null, null);
        String owner = Jvm.name(className);
        for (int index = 0; index < calls.size(); index++) {
            FnInfo linked = calls.get(index).linked();
            Linker.Target target = calls.get(index).target();
            for (String signature : linked.signatures()) {
                Code code = new Code(
                        writer, ACC_PUBLIC | ACC_STATIC, linked.method(), Jvm.bodyDescriptor(owner, linked, signature));
                if (target != null && target.info().signatures().contains(signature)) {
                    callDirectly(code, target, signature);
                } else {
                    code.out.visitFieldInsn(GETSTATIC, owner, VARS, Jvm.ARRAY_TYPE);
                    code.push(index);
                    code.op(AALOAD);
                    code.cast(Jvm.VAR);
                    UnitEmitter.callVar(code, signature);
                }
                code.returnValue(Jvm.resultOf(signature));
                code.end();
            }
        }
        writer.visitEnd();
        return writer.toByteArray();
    }

    private static void callDirectly(Code code, Linker.Target target, String signature) {
        code.op(ACONST_NULL);
        int slot = 1;
        for (int i = 0; i < signature.length() - 1; i++) {
            Class<?> param = Jvm.classOf(signature.charAt(i));
            code.take(slot, param);
            slot += Jvm.size(param);
        }
        code.callBody(Jvm.name(target.className()), target.info(), signature);
    }

    /** Gives a bridge its vars. Call this before any of its methods. */
    public static void furnish(Class<?> bridge, List<Call> calls) {
        Object[] vars = new Object[calls.size()];
        for (int index = 0; index < vars.length; index++) {
            vars[index] = calls.get(index).var();
        }
        try {
            bridge.getField(VARS).set(null, vars);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(bridge + " is not a bridge", e);
        }
    }
}
