package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Kernel;
import cress.compiler.members.Primitives;
import cress.compiler.passes.Specializer;
import cress.lang.Var;
import cress.runtime.base.Frames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/** Emits the kernels of a unit's functions, and the tests that lead into them. */
final class Kernels {
    private final UnitEmitter unit;
    private final Map<Var, Expr.Fn> functions = new HashMap<>();
    private final Map<Var, Integer> ids = new HashMap<>();
    private final Map<Kernel, String> methods = new HashMap<>();
    private final Deque<Kernel> unwritten = new ArrayDeque<>();

    Kernels(UnitEmitter unit, List<Entry> entries) {
        this.unit = unit;
        for (int id = 0; id < entries.size(); id++) {
            Var var = entries.get(id).var();
            if (var != null && !entries.get(id).isForDebugger()) {
                functions.put(var, entries.get(id).fn());
                ids.put(var, id);
            }
        }
    }

    /** Starts an arity's method with code that returns a kernel's result, if the arguments suit it and no var has changed. */
    void emitEntrances(Code code, Var var, Body arity) {
        if (!functions.containsKey(var)) {
            return;
        }
        for (Specializer.Specialization entrance : Specializer.of(var, arity, functions)) {
            Label unsuited = new Label();
            List<Class<?>> params = entrance.kernel().params();
            for (int i = 0; i < params.size(); i++) {
                code.load(i + 1, Object.class);
                code.out.visitTypeInsn(INSTANCEOF, Jvm.name(Primitives.wrapperOf(params.get(i))));
                code.jump(IFEQ, unsuited);
            }
            for (Var relied : entrance.vars()) {
                pushGuard(code, relied);
                code.jump(IFEQ, unsuited);
            }
            for (int i = 0; i < params.size(); i++) {
                code.load(i + 1, Object.class);
                Coercions.coerce(code, Object.class, params.get(i));
            }
            call(code, entrance.kernel());
            Coercions.coerce(code, entrance.kernel().result(), Object.class);
            code.op(ARETURN);
            code.mark(unsuited);
        }
    }

    boolean isEmpty() {
        return methods.isEmpty();
    }

    private void pushGuard(Code code, Var var) {
        Integer id = ids.get(var);
        if (id == null) {
            unit.constants.push(code, var);
            code.callStatic(Jvm.OPS, "holdsBundledFn", "(" + Jvm.VAR_TYPE + ")Z");
        } else {
            code.out.visitFieldInsn(GETSTATIC, unit.name, UnitEmitter.GUARDS, "[Z");
            code.push(id.intValue());
            code.op(BALOAD);
        }
    }

    void call(Code code, Kernel kernel) {
        String method = methods.get(kernel);
        if (method == null) {
            method = Frames.methodName(kernel.name(), methods.size()) + "k";
            methods.put(kernel, method);
            unwritten.add(kernel);
        }
        code.callStatic(unit.name, method, descriptorOf(kernel));
    }

    private static String descriptorOf(Kernel kernel) {
        return Jvm.descriptor(kernel.params().toArray(new Class<?>[0]), kernel.result());
    }

    /** Writes the kernels that have been called since the last time. */
    void write(ClassWriter writer, Entry entry) {
        while (!unwritten.isEmpty()) {
            Kernel kernel = unwritten.remove();
            Code code = new Code(
                    writer,
                    ACC_PRIVATE | ACC_STATIC,
                    Objects.requireNonNull(methods.get(kernel)),
                    descriptorOf(kernel));
            new BodyEmitter(unit, entry, code, new Locals(code, entry.lastUses(), kernel)).emitBody(kernel.body());
        }
    }
}
