package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import cress.compiler.ast.Expr;
import cress.runtime.link.CompiledFn;
import java.util.List;

/** Makes function objects, and fills in what they capture. */
final class Closures {
    private Closures() {}

    static void emitFn(BodyEmitter body, Expr.Fn fn) {
        List<Expr.LocalRef> captures = fn.captures();
        int inFields = Math.min(captures.size(), CompiledFn.CAPTURE_FIELDS);
        body.operands(captures.subList(0, inFields));
        if (captures.size() > inFields) {
            body.emitArray(captures.subList(inFields, captures.size()));
        }
        body.code.release(inFields);
        body.unit.newFn(body.code, body.unit.idOf(body.entry, fn), Math.min(captures.size(), inFields + 1));
    }

    /** The functions may capture each other, so all are made empty and then filled. */
    static Class<?> emitLetFn(BodyEmitter body, Expr.LetFn expr, Class<?> result) {
        Code code = body.code;
        int firstSlot = code.slotsInUse();
        int scope = body.locals.beginScope();
        for (Expr.Binding binding : expr.bindings()) {
            Expr.Fn fn = (Expr.Fn) binding.init();
            body.unit.newFn(code, body.unit.idOf(body.entry, fn), 0);
            if (fn.captures().size() > CompiledFn.CAPTURE_FIELDS) {
                code.op(DUP);
                code.push(fn.captures().size() - CompiledFn.CAPTURE_FIELDS);
                code.out.visitTypeInsn(ANEWARRAY, Jvm.OBJECT);
                code.out.visitFieldInsn(PUTFIELD, Jvm.FN, "more", Jvm.ARRAY_TYPE);
            }
            body.locals.bind(binding.local());
            body.nameForDebugger(List.of(binding.local()));
        }
        for (Expr.Binding binding : expr.bindings()) {
            List<Expr.LocalRef> captures = ((Expr.Fn) binding.init()).captures();
            for (int i = 0; i < captures.size(); i++) {
                code.load(body.locals.slotOf(binding.local()), Object.class);
                Locals.beginCaptureStore(code, i);
                body.emit(captures.get(i), Object.class);
                Locals.endCaptureStore(code, i);
            }
        }
        Class<?> type = body.emitPreferring(expr.body(), result);
        body.locals.endScope(scope);
        code.freeSlotsFrom(firstSlot);
        return type;
    }
}
