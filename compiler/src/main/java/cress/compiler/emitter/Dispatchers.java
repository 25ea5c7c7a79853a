package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISHR;

import cress.runtime.link.CompiledFn;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/** Writes a unit's {@code invoke} methods, each a switch from a function's id to its static method. */
final class Dispatchers {
    /**
     * Functions share a class, so the JIT takes a call of many for a call of one. Left to inline a longer switch, it would
     * inline every function in it, and the switch again in each of those, and compile for seconds.
     */
    private static final int MOST_CASES_INLINED = 3;

    private final ClassWriter writer;
    private final String owner;
    private final List<FnInfo> fns;

    Dispatchers(ClassWriter writer, String owner, List<FnInfo> fns) {
        this.writer = writer;
        this.owner = owner;
        this.fns = fns;
    }

    void emit() {
        List<Integer> variadic = new ArrayList<>();
        Map<Integer, List<Integer>> byArity = new TreeMap<>();
        for (int id = 0; id < fns.size(); id++) {
            for (String signature : fns.get(id).signatures()) {
                if (!signature.equals(boxed(signature))) {
                    writeBridge(fns.get(id), signature);
                }
                if (signature.indexOf('&') >= 0) {
                    variadic.add(id);
                } else {
                    byArity.putIfAbsent(signature.length() - 1, new ArrayList<>());
                    Objects.requireNonNull(byArity.get(signature.length() - 1)).add(id);
                }
            }
        }
        for (Map.Entry<Integer, List<Integer>> arity : byArity.entrySet()) {
            writeInvoke(arity.getKey(), arity.getValue());
        }
        if (!variadic.isEmpty()) {
            writeInvokeRest(variadic);
        }
    }

    private static String boxed(String signature) {
        return signature.replace('L', 'O').replace('D', 'O');
    }

    /** Lets an arity with primitive hints be called with objects. */
    private void writeBridge(FnInfo fn, String signature) {
        Code code = new Code(
                writer,
                ACC_PRIVATE | ACC_STATIC,
                fn.methodFor(signature),
                Jvm.bodyDescriptor(owner, fn, boxed(signature)));
        code.take(0, Object.class);
        for (int i = 0; i < signature.length() - 1; i++) {
            code.take(i + 1, Object.class);
            Coercions.coerce(code, Object.class, Jvm.classOf(signature.charAt(i)));
        }
        code.callBody(owner, fn, signature);
        Coercions.coerce(code, Jvm.resultOf(signature), Object.class);
        code.op(ARETURN);
        code.end();
    }

    /** The arguments are moved to the stack before the switch, so that each case is a bare call and this frame keeps none. */
    private void writeInvoke(int arity, List<Integer> ids) {
        String descriptor = Jvm.invokeDescriptor(arity);
        Code code = new Code(writer, ACC_PUBLIC, "invoke", descriptor);
        code.load(0, Object.class);
        code.takeObjects(1, arity);
        code.take(0, Object.class);
        Label unmatched = new Label();
        Label[] cases = switchOnId(code, ids, unmatched);
        String signature = "O".repeat(arity + 1);
        for (int i = 0; i < cases.length; i++) {
            code.mark(cases[i]);
            code.callBody(owner, fns.get(ids.get(i)), signature);
            code.op(ARETURN);
        }
        code.mark(unmatched);
        code.out.visitMethodInsn(INVOKESPECIAL, Jvm.FN, "invoke", descriptor, false);
        code.op(ARETURN);
        end(code, ids.size());
    }

    private void writeInvokeRest(List<Integer> ids) {
        int restSlot = CompiledFn.REST_PARAMETERS + 1;
        String descriptor =
                "(" + Jvm.OBJECT_TYPE.repeat(CompiledFn.REST_PARAMETERS) + Jvm.SEQ_TYPE + ")" + Jvm.OBJECT_TYPE;
        Code code = new Code(writer, ACC_PUBLIC, "invokeRest", descriptor);
        code.load(0, Object.class);
        code.take(0, Object.class);
        Label unmatched = new Label();
        Label[] cases = switchOnId(code, ids, unmatched);
        for (int i = 0; i < cases.length; i++) {
            FnInfo fn = fns.get(ids.get(i));
            code.mark(cases[i]);
            for (int slot = 1; slot <= fn.requiredArgs(); slot++) {
                if (slot < restSlot) {
                    code.take(slot, Object.class);
                } else {
                    shiftRest(code, restSlot);
                }
            }
            code.take(restSlot, Object.class);
            code.callBody(owner, fn, "O".repeat(fn.requiredArgs()) + "&O");
            code.op(ARETURN);
        }
        code.mark(unmatched);
        code.op(ACONST_NULL);
        code.op(ATHROW);
        end(code, ids.size());
    }

    private static void shiftRest(Code code, int restSlot) {
        code.load(restSlot, Object.class);
        code.callStatic(Jvm.RT, "first", "(" + Jvm.OBJECT_TYPE + ")" + Jvm.OBJECT_TYPE);
        code.load(restSlot, Object.class);
        code.callStatic(Jvm.RT, "next", "(" + Jvm.OBJECT_TYPE + ")" + Jvm.SEQ_TYPE);
        code.store(restSlot, Object.class);
    }

    /** Switches on the id of the function on top of the stack, and returns a label for each of the ids. */
    private static Label[] switchOnId(Code code, List<Integer> ids, Label unmatched) {
        code.out.visitFieldInsn(GETFIELD, Jvm.FN, "shape", "I");
        code.push(CompiledFn.ID_SHIFT);
        code.op(ISHR);
        int[] keys = new int[ids.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = ids.get(i);
        }
        return Switches.emitInTwoSteps(code, keys, unmatched);
    }

    private static void end(Code code, int cases) {
        if (cases > MOST_CASES_INLINED) {
            code.keepOutOfLine();
        }
        code.end();
    }
}
