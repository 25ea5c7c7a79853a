package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import cress.compiler.ast.Body;
import cress.compiler.ast.CollectionKind;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.lang.Var;
import cress.runtime.link.CompiledFn;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits the expressions of one body. Each visit leaves a value on the stack, or none, and returns its JVM type. */
final class BodyEmitter implements Expr.Visitor<Class<?>> {
    /** Inlining a longer function saves little, and the JIT would compile it again in each caller and their callers. */
    private static final int MOST_BYTES_WORTH_INLINING = 60;

    final UnitEmitter unit;
    final Entry entry;
    final Code code;
    final Locals locals;
    private final ControlEmitter control = new ControlEmitter(this);

    /** What the consumer of the node being visited would like: void, a primitive, or Object. */
    private Class<?> wanted = Object.class;

    /** A function such as {@code macroexpand-1} is short, but the JIT would inline half the analyzer along with it. */
    private boolean callsCompiler;

    BodyEmitter(UnitEmitter unit, Entry entry, Code code, Locals locals) {
        this.unit = unit;
        this.entry = entry;
        this.code = code;
        this.locals = locals;
    }

    void emitBody(Body body) {
        int scope = locals.beginScope();
        if (!unit.bundled) {
            locals.showInstance();
        }
        if (entry.isForDebugger()) {
            nameForDebugger(locals.copyCaptures());
        }
        code.line(body.span());
        nameForDebugger(body.params());
        int sizeOfGuard = code.size();
        Class<?> result = body.returnType();
        // As in Clojure, a boxed number is cut down to a narrow result, as a sum of hash codes often has to be.
        boolean truncates = (result == int.class || result == short.class || result == byte.class)
                && !body.expr().type().unboxed();
        control.emitRestartable(body.expr(), truncates ? long.class : result);
        if (truncates) {
            Coercions.coerce(code, long.class, result, true);
        }
        code.returnValue(result);
        locals.endScope(scope);
        if (callsCompiler || (code.size() - sizeOfGuard > MOST_BYTES_WORTH_INLINING && !result.isPrimitive())) {
            code.keepOutOfLine();
        }
        code.end();
    }

    /** Whether the local is worth a slot and a name. */
    boolean needs(Local local) {
        return local.isReferenced() || entry.isForDebugger();
    }

    /** Names the locals from here to the end of the present scope. */
    void nameForDebugger(List<Local> named) {
        Label start = null;
        for (Local local : named) {
            if (!unit.bundled && needs(local)) {
                start = start == null ? code.here() : start;
                locals.show(local, start);
            }
        }
    }

    /** Leaves the value on the stack as the given type; for void, leaves nothing. */
    void emit(Expr expr, Class<?> type) {
        Coercions.coerce(code, emitPreferring(expr, type), type);
    }

    /** Leaves the value in whatever type comes easiest, which is returned. */
    Class<?> emitPreferring(Expr expr, Class<?> type) {
        // A constant has only the position of the form around it.
        if (entry.isForDebugger() && !(expr instanceof Expr.Constant)) {
            code.line(expr.span());
        }
        wanted = type.isPrimitive() ? type : Object.class;
        return expr.accept(this);
    }

    /** Emits a value that waits on the stack while later operands are evaluated. */
    void operand(Expr expr, Class<?> type) {
        emit(expr, type);
        code.hold(type);
    }

    void operands(List<? extends Expr> exprs) {
        for (Expr expr : exprs) {
            operand(expr, Object.class);
        }
    }

    void emitArray(List<? extends Expr> items) {
        code.push(items.size());
        code.out.visitTypeInsn(ANEWARRAY, Jvm.OBJECT);
        code.hold(Object[].class);
        for (int i = 0; i < items.size(); i++) {
            code.op(DUP);
            code.hold(Object[].class);
            code.push(i);
            code.hold(int.class);
            emit(items.get(i), Object.class);
            code.release(2);
            code.op(AASTORE);
        }
        code.release(1);
    }

    void noteGuardedCall() {
        control.noteGuardedCall();
    }

    @Override
    public Class<?> visitConstant(Expr.Constant expr) {
        if (wanted == void.class) {
            return void.class;
        }
        if (wanted == boolean.class && expr.value() instanceof Boolean flag) {
            code.push(flag ? 1 : 0);
            return boolean.class;
        }
        if (wanted.isPrimitive() && (expr.value() instanceof Long || expr.value() instanceof Integer)) {
            code.push(((Number) expr.value()).longValue());
            return long.class;
        }
        if (wanted.isPrimitive() && expr.value() instanceof Double number) {
            code.out.visitLdcInsn(number);
            return double.class;
        }
        return unit.constants.push(code, expr.value());
    }

    @Override
    public Class<?> visitLocalRef(Expr.LocalRef expr) {
        return locals.load(expr);
    }

    @Override
    public Class<?> visitVarRef(Expr.VarRef expr) {
        unit.constants.push(code, expr.var());
        code.callVirtual(Jvm.VAR, "deref", "()" + Jvm.OBJECT_TYPE);
        return Object.class;
    }

    @Override
    public Class<?> visitCollection(Expr.Collection expr) {
        CollectionKind kind = expr.kind();
        String builder = kind == CollectionKind.VECTOR
                ? "vector"
                : kind == CollectionKind.SET ? "set" : kind == CollectionKind.MAP ? "map" : "mapUniqueKeys";
        emitArray(expr.items());
        code.line(expr.span());
        code.callStatic(Jvm.RT, builder, "(" + Jvm.ARRAY_TYPE + ")" + Jvm.descriptor(kind.javaClass()));
        return kind.javaClass();
    }

    @Override
    public Class<?> visitWithMeta(Expr.WithMeta expr) {
        operands(List.of(expr.value(), expr.meta()));
        code.release(2);
        code.callStatic(Jvm.OPS, "withMeta", Jvm.invokeDescriptor(2));
        return Object.class;
    }

    @Override
    public Class<?> visitHinted(Expr.Hinted expr) {
        return emitPreferring(expr.value(), wanted);
    }

    @Override
    public Class<?> visitDef(Expr.Def expr) {
        unit.constants.push(code, expr.var());
        code.hold(Var.class);
        Expr init = expr.init();
        if (init != null) {
            emit(init, Object.class);
            if (expr.lazy()) {
                CallEmitter.invokeValue(this, List.of(), expr.span());
            }
            code.hold(Object.class);
        }
        emit(expr.meta(), Object.class);
        code.release(init == null ? 1 : 2);
        code.line(expr.span());
        String params = Jvm.VAR_TYPE + Jvm.OBJECT_TYPE.repeat(init == null ? 1 : 2);
        code.callStatic(
                "cress/lang/VarInternals", init == null ? "declare" : "define", "(" + params + ")" + Jvm.VAR_TYPE);
        return Var.class;
    }

    @Override
    public Class<?> visitIf(Expr.If expr) {
        return control.emitIf(expr, wanted);
    }

    @Override
    public Class<?> visitDo(Expr.Do expr) {
        Class<?> result = wanted;
        for (Expr statement : expr.statements()) {
            emit(statement, void.class);
        }
        return emitPreferring(expr.result(), result);
    }

    @Override
    public Class<?> visitLet(Expr.Let expr) {
        return control.emitLet(expr, wanted);
    }

    @Override
    public Class<?> visitLetFn(Expr.LetFn expr) {
        return Closures.emitLetFn(this, expr, wanted);
    }

    @Override
    public Class<?> visitLoop(Expr.Loop expr) {
        return control.emitLoop(expr, wanted);
    }

    @Override
    public Class<?> visitRecur(Expr.Recur expr) {
        Class<?> result = wanted;
        control.emitRecur(expr);
        return result;
    }

    @Override
    public Class<?> visitFn(Expr.Fn expr) {
        Closures.emitFn(this, expr);
        return CompiledFn.class;
    }

    @Override
    public Class<?> visitInvoke(Expr.Invoke expr) {
        return CallEmitter.emit(this, expr);
    }

    @Override
    public Class<?> visitKernelCall(Expr.KernelCall expr) {
        for (Expr arg : expr.args()) {
            operand(arg, arg.type().representation());
        }
        code.release(expr.args().size());
        code.line(expr.span());
        unit.kernels.call(code, expr.kernel());
        return expr.kernel().result();
    }

    @Override
    public Class<?> visitThrow(Expr.Throw expr) {
        Class<?> result = wanted;
        emit(expr.exception(), Throwable.class);
        code.line(expr.span());
        code.op(ATHROW);
        return result;
    }

    @Override
    public Class<?> visitTry(Expr.Try expr) {
        return control.emitTry(expr, wanted);
    }

    @Override
    public Class<?> visitCase(Expr.Case expr) {
        Class<?> result = wanted;
        Switches.emitCase(this, expr, result);
        return result;
    }

    @Override
    public Class<?> visitMonitor(Expr.Monitor expr) {
        emit(expr.lock(), Object.class);
        code.line(expr.span());
        code.op(expr.enter() ? MONITORENTER : MONITOREXIT);
        return void.class;
    }

    @Override
    public Class<?> visitOnce(Expr.Once expr) {
        Label done = new Label();
        int slot = unit.constants.beginOnce(code, done);
        emit(expr.value(), Object.class);
        unit.constants.endOnce(code, slot, done);
        return Object.class;
    }

    @Override
    public Class<?> visitInstanceOf(Expr.InstanceOf expr) {
        emit(expr.value(), Object.class);
        InstanceTests.emit(code, expr.tested());
        return boolean.class;
    }

    @Override
    public Class<?> visitHostCall(Expr.HostCall expr) {
        callsCompiler |=
                unit.bundled && expr.member().getDeclaringClass().getName().startsWith("cress.compiler.");
        return HostEmitter.emitCall(this, expr);
    }

    @Override
    public Class<?> visitDynamicCall(Expr.DynamicCall expr) {
        HostEmitter.emitDynamic(this, expr);
        return Object.class;
    }

    @Override
    public Class<?> visitFieldRead(Expr.FieldRead expr) {
        return HostEmitter.emitField(this, expr.field(), expr.target(), null, expr.span());
    }

    @Override
    public Class<?> visitFieldWrite(Expr.FieldWrite expr) {
        return HostEmitter.emitField(this, expr.field(), expr.target(), expr.value(), expr.span());
    }

    @Override
    public Class<?> visitSetVar(Expr.SetVar expr) {
        emit(expr.value(), Object.class);
        unit.constants.push(code, expr.var());
        code.op(SWAP);
        code.line(expr.span());
        code.callVirtual(Jvm.VAR, "set", Jvm.invokeDescriptor(1));
        return Object.class;
    }

    @Override
    public Class<?> visitSetField(Expr.SetField expr) {
        Class<?> held = expr.field().type().representation();
        code.load(0, Object.class);
        code.hold(Object.class);
        emit(expr.value(), held);
        code.release(1);
        code.op(Jvm.size(held) == 2 ? DUP2_X1 : DUP_X1);
        locals.accessField(PUTFIELD, expr.field());
        return held;
    }

    @Override
    public Class<?> visitImport(Expr.Import expr) {
        code.out.visitLdcInsn(expr.className());
        code.line(expr.span());
        code.callStatic(Jvm.LINKAGE, "importClass", "(" + Jvm.STRING_TYPE + ")Ljava/lang/Class;");
        return Class.class;
    }

    @Override
    public Class<?> visitDefType(Expr.DefType expr) {
        TypeEmitter.emit(unit, entry, expr.spec());
        return void.class;
    }

    @Override
    public Class<?> visitReify(Expr.Reify expr) {
        TypeEmitter.emit(unit, entry, expr.spec());
        String name = Jvm.name(expr.spec().className());
        code.allocate(name);
        for (Expr.LocalRef capture : expr.captures()) {
            emit(capture, capture.local().type().representation());
        }
        code.op(ACONST_NULL);
        code.construct(name, TypeEmitter.constructorDescriptor(expr.spec(), 1));
        return Object.class;
    }
}
