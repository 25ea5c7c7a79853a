package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Span;
import cress.lang.IFn;
import cress.lang.Keyword;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.CompiledFn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits calls of functions: static ones where the callee is known, and through {@code IFn} where it is not. */
final class CallEmitter {
    private CallEmitter() {}

    static Class<?> emit(BodyEmitter body, Expr.Invoke call) {
        Code code = body.code;
        int argCount = call.args().size();
        if (call.fn() instanceof Expr.Constant constant
                && constant.value() instanceof Keyword
                && (argCount == 1 || argCount == 2)) {
            body.operand(constant, Keyword.class);
            body.operand(call.args().get(0), Object.class);
            ClassProfiles.forCollection(body);
            body.operands(call.args().subList(1, argCount));
            code.release(argCount + 1);
            code.line(call.span());
            code.callVirtual(Jvm.KEYWORD, "lookup", Jvm.invokeDescriptor(argCount));
            return Object.class;
        }
        if (call.protocolMethod() != null && call.fn() instanceof Expr.VarRef ref && !body.unit.bundled) {
            body.operands(call.args());
            code.release(argCount);
            code.line(call.span());
            body.unit.protocolSites.call(code, call.protocolMethod(), ref.var());
            return Object.class;
        }
        Linker.Target target = targetOf(body, call.fn());
        String signature = target == null ? null : target.info().signatureFor(argCount);
        if (target == null || signature == null) {
            body.emit(call.fn(), Object.class);
            invokeValue(body, call.args(), call.span());
            return Object.class;
        }
        if (call.fn() instanceof Expr.VarRef ref) {
            pushCaller(body, ref.var());
        } else {
            body.emit(call.fn(), Object.class);
            code.cast(body.unit.name);
            code.hold(CompiledFn.class);
        }
        emitArguments(body, call, signature);
        code.release(1);
        code.line(call.span());
        code.callBody(Jvm.name(target.className()), target.info(), signature);
        return Jvm.resultOf(signature);
    }

    /**
     * Null asks the callee to check its guard. As in Clojure, the standard library's calls of its own functions ignore
     * redefinition, so they pass any function object instead.
     */
    private static void pushCaller(BodyEmitter body, Var callee) {
        if (body.unit.bundled && String.valueOf(callee.ns).startsWith("clojure.")) {
            body.code.out.visitFieldInsn(GETSTATIC, body.unit.name, UnitEmitter.PROTOTYPE, Jvm.FN_TYPE);
        } else {
            body.code.op(ACONST_NULL);
            if (callee.ns != CoreVars.CORE) {
                body.noteGuardedCall();
            }
        }
        body.code.hold(Object.class);
    }

    private static Linker.@Nullable Target targetOf(BodyEmitter body, Expr callee) {
        if (callee instanceof Expr.VarRef ref) {
            return ref.var().isDynamic() ? null : body.unit.linker.targetOf(ref.var());
        }
        Expr.Fn known =
                callee instanceof Expr.LocalRef ref ? ref.local().knownFn() : callee instanceof Expr.Fn fn ? fn : null;
        return known == null
                ? null
                : new Linker.Target(body.unit.name, body.unit.info(body.unit.idOf(body.entry, known)));
    }

    private static void emitArguments(BodyEmitter body, Expr.Invoke call, String signature) {
        List<Expr> args = call.args();
        int required = signature.indexOf('&');
        int positional = required < 0 ? args.size() : required;
        for (int i = 0; i < positional; i++) {
            body.operand(args.get(i), Jvm.classOf(signature.charAt(i)));
            if (i == 0 && signature.charAt(0) == 'O') {
                ClassProfiles.forCall(body, call);
            }
        }
        if (required == args.size()) {
            body.code.op(ACONST_NULL);
        } else if (required >= 0) {
            body.emitArray(args.subList(required, args.size()));
            body.code.callStatic("cress/lang/ArraySeq", "create", "(" + Jvm.ARRAY_TYPE + ")Lcress/lang/ArraySeq;");
        }
        body.code.release(positional);
    }

    /** Calls the value on top of the stack. */
    static void invokeValue(BodyEmitter body, List<Expr> args, Span span) {
        Code code = body.code;
        int positional = Math.min(args.size(), Jvm.POSITIONAL_ARGS);
        code.line(span);
        code.cast("cress/lang/IFn");
        code.hold(IFn.class);
        body.operands(args.subList(0, positional));
        if (args.size() > positional) {
            body.emitArray(args.subList(positional, args.size()));
        }
        code.release(positional + 1);
        code.line(span);
        code.out.visitMethodInsn(INVOKEINTERFACE, "cress/lang/IFn", "invoke", Jvm.invokeDescriptor(args.size()), true);
    }
}
