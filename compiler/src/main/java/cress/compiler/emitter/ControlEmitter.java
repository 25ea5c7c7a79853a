package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.POP;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.runtime.base.Stopping;
import cress.runtime.link.Ops;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits the branches, bindings, loops and exception handlers of one body. */
final class ControlEmitter {
    /** ASM keeps a frame of all locals at each place where one becomes visible, which is quadratic in a long {@code let}. */
    private static final int MOST_NAMED_ONE_BY_ONE = 200;

    /** Where a failed test goes. A test that finds nil comes with it still on the stack, and enters through a pop. */
    private static final class Failure {
        final Label label = new Label();

        @Nullable
        Label withNil;
    }

    private final BodyEmitter body;
    private Label restart = new Label();
    private boolean makesGuardedCalls;

    ControlEmitter(BodyEmitter body) {
        this.body = body;
    }

    void noteGuardedCall() {
        makesGuardedCalls = true;
    }

    Class<?> emitIf(Expr.If expr, Class<?> result) {
        Failure failure = new Failure();
        Label end = new Label();
        emitTest(expr.test(), failure);
        body.emit(expr.then(), result);
        body.code.jump(GOTO, end);
        land(failure);
        body.emit(expr.otherwise(), result);
        body.code.mark(end);
        return result;
    }

    private void land(Failure failure) {
        if (failure.withNil != null) {
            body.code.mark(failure.withNil);
            body.code.op(POP);
        }
        body.code.mark(failure.label);
    }

    /** Falls through if the value is truthy. The tests inside an {@code and} or {@code or} jump straight to their outcome. */
    private void emitTest(Expr test, Failure failure) {
        Code code = body.code;
        if (test instanceof Expr.Constant constant) {
            if (!Ops.isTruthy(constant.value())) {
                code.jump(GOTO, failure.label);
            }
        } else if (test instanceof Expr.If branch) {
            Failure second = new Failure();
            Label passed = new Label();
            emitTest(branch.test(), second);
            emitTest(branch.then(), failure);
            code.jump(GOTO, passed);
            land(second);
            emitTest(branch.otherwise(), failure);
            code.mark(passed);
        } else if (test instanceof Expr.Let let && !body.entry.isForDebugger()) {
            int firstSlot = code.slotsInUse();
            for (Expr.Binding binding : let.bindings()) {
                bind(binding, false);
            }
            emitTest(let.body(), failure);
            code.freeSlotsFrom(firstSlot);
        } else {
            testValue(test, failure);
        }
    }

    private void testValue(Expr test, Failure failure) {
        Code code = body.code;
        Class<?> type = body.emitPreferring(test, test.type().representation());
        if (type == boolean.class) {
            code.jump(IFEQ, failure.label);
        } else if (type == void.class) {
            code.jump(GOTO, failure.label);
        } else if (type.isPrimitive()) {
            code.pop(type);
        } else {
            failure.withNil = failure.withNil == null ? new Label() : failure.withNil;
            code.op(DUP);
            code.jump(IFNULL, failure.withNil);
            body.unit.constants.push(code, false);
            code.jump(IF_ACMPEQ, failure.label);
        }
    }

    /** A local that nothing reads gets no slot, unless a {@code recur} may write it. */
    private void bind(Expr.Binding binding, boolean rebound) {
        Local local = binding.local();
        if (rebound || body.needs(local)) {
            body.emit(binding.init(), local.type().representation());
            body.locals.bind(local);
        } else {
            body.emit(binding.init(), void.class);
        }
    }

    /** Binds the locals in a new scope, which the caller must end. */
    private int bindAndName(List<Expr.Binding> bindings, boolean rebound) {
        int scope = body.locals.beginScope();
        boolean oneByOne = bindings.size() <= MOST_NAMED_ONE_BY_ONE;
        List<Local> unnamed = new ArrayList<>();
        for (Expr.Binding binding : bindings) {
            if (body.entry.isForDebugger()) {
                body.code.line(binding.local().span());
            }
            bind(binding, rebound);
            if (oneByOne) {
                body.nameForDebugger(List.of(binding.local()));
            } else {
                unnamed.add(binding.local());
            }
        }
        body.nameForDebugger(unnamed);
        return scope;
    }

    Class<?> emitLet(Expr.Let expr, Class<?> result) {
        int firstSlot = body.code.slotsInUse();
        int scope = bindAndName(expr.bindings(), false);
        Class<?> type = body.emitPreferring(expr.body(), result);
        body.locals.endScope(scope);
        body.code.freeSlotsFrom(firstSlot);
        return type;
    }

    Class<?> emitLoop(Expr.Loop expr, Class<?> result) {
        Code.Spill spill = body.code.spill();
        int scope = bindAndName(expr.bindings(), true);
        emitRestartable(expr.body(), result);
        body.locals.endScope(scope);
        body.code.restore(spill, result);
        return result;
    }

    /** Emits the body of a loop or function, which a {@code recur} starts again. */
    void emitRestartable(Expr expr, Class<?> result) {
        Label outer = restart;
        restart = body.code.here();
        if (Stopping.ENABLED) {
            body.code.callStatic(Jvm.name(Stopping.class), "poll", "()V");
        }
        body.emit(expr, result);
        restart = outer;
    }

    /** All the new values are computed before any local changes. */
    void emitRecur(Expr.Recur expr) {
        Code code = body.code;
        List<Local> changed = new ArrayList<>();
        for (int i = 0; i < expr.targets().size(); i++) {
            Local target = expr.targets().get(i);
            boolean same = expr.args().get(i) instanceof Expr.LocalRef ref
                    && ref.local() == target
                    && (target.type().unboxed() || body.locals.isLastUse(ref));
            if (!same) {
                body.operand(expr.args().get(i), target.type().representation());
                changed.add(target);
            }
        }
        code.release(changed.size());
        for (int i = changed.size() - 1; i >= 0; i--) {
            code.store(body.locals.slotOf(changed.get(i)), changed.get(i).type().representation());
        }
        if (makesGuardedCalls) {
            code.out.visitFieldInsn(GETSTATIC, Jvm.OPS, "fence", "Z");
            code.op(POP);
        }
        code.jump(GOTO, restart);
    }

    Class<?> emitTry(Expr.Try expr, Class<?> wanted) {
        // A conversion to a primitive may throw, and that must not be caught here.
        Class<?> result = wanted == void.class ? void.class : Object.class;
        Code code = body.code;
        Code.Spill spill = code.spill();
        int resultSlot = code.newSlot(result);
        Label done = new Label();
        Label start = code.beginProtected();
        body.emit(expr.body(), result);
        code.store(resultSlot, result);
        Label bodyEnd = code.here();
        code.jump(GOTO, done);
        for (Expr.Catch handler : expr.catches()) {
            code.out.visitTryCatchBlock(start, bodyEnd, code.here(), Jvm.name(handler.caught()));
            int scope = body.locals.beginScope();
            body.locals.bind(handler.local());
            body.nameForDebugger(List.of(handler.local()));
            body.emit(handler.body(), result);
            body.locals.endScope(scope);
            code.store(resultSlot, result);
            code.jump(GOTO, done);
        }
        code.endProtected();
        Expr cleanup = expr.cleanup();
        if (cleanup != null) {
            Label failed = code.here();
            code.out.visitTryCatchBlock(start, failed, failed, null);
            int thrown = code.storeNew(Throwable.class);
            body.emit(cleanup, void.class);
            code.load(thrown, Throwable.class);
            code.op(ATHROW);
        }
        code.mark(done);
        if (cleanup != null) {
            body.emit(cleanup, void.class);
        }
        code.take(resultSlot, result);
        code.restore(spill, result);
        return result;
    }
}
