package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import cress.compiler.ast.DynamicKind;
import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Span;
import cress.compiler.host.NamedInput;
import cress.compiler.host.Purity;
import cress.compiler.members.FunctionalInterfaces;
import cress.compiler.members.Signatures;
import cress.lang.ARecord;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits Java interop. */
final class HostEmitter {
    private static final String MEMBER_SITE = "cress/compiler/callsite/MemberSite";
    private static final String OVERLOAD_SITE = "cress/compiler/callsite/OverloadSite";
    private static final String EFFECTS = "cress/runtime/environment/Effects";

    private HostEmitter() {}

    static Class<?> emitCall(BodyEmitter body, Expr.HostCall call) {
        Code code = body.code;
        Class<?> owner = ownerOf(call);
        Class<?>[] params = call.member().getParameterTypes();
        Expr target = call.target();
        if (target != null) {
            body.operand(target, owner);
            reportNamedInput(body, call.member(), true);
        }
        boolean constructs = call.member() instanceof Constructor<?>;
        for (int i = 0; i < params.length; i++) {
            emitArgument(body, call, call.args().get(i), params[i]);
            code.hold(params[i]);
            if (i == 0) {
                reportNamedInput(body, call.member(), false);
                ClassProfiles.forMethod(body, call.member());
            }
        }
        code.release(params.length + (target == null ? 0 : 1));
        reportEffect(body, call.member());
        code.line(call.span());
        if (constructs) {
            construct(code, owner, params);
            return owner;
        }
        Method method = (Method) call.member();
        int opcode = target == null ? INVOKESTATIC : owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        String descriptor = Jvm.descriptor(params, method.getReturnType());
        code.out.visitMethodInsn(opcode, Jvm.name(owner), method.getName(), descriptor, owner.isInterface());
        return method.getReturnType();
    }

    /**
     * A method that a record inherits is called through the record's own class. Otherwise a record with such a call would be
     * left out of an archive, for the reason that {@link Jvm#bodyDescriptor} gives.
     */
    private static Class<?> ownerOf(Expr.HostCall call) {
        Class<?> declarer = call.member().getDeclaringClass();
        Expr target = call.target();
        Class<?> known =
                declarer == ARecord.class && target != null ? target.type().javaClass() : null;
        return known != null && declarer.isAssignableFrom(known) ? known : declarer;
    }

    /** The object is allocated after its arguments exist, since a half-made one cannot be kept across a loop or a try. */
    private static void construct(Code code, Class<?> owner, Class<?>[] params) {
        int firstSlot = code.slotsInUse();
        int[] slots = new int[params.length];
        for (int i = params.length - 1; i >= 0; i--) {
            slots[i] = code.storeNew(params[i]);
        }
        code.allocate(Jvm.name(owner));
        for (int i = 0; i < params.length; i++) {
            code.take(slots[i], params[i]);
        }
        code.construct(Jvm.name(owner), Jvm.descriptor(params, void.class));
        code.freeSlotsFrom(firstSlot);
    }

    private static void emitArgument(BodyEmitter body, Expr.HostCall call, Expr arg, Class<?> param) {
        Code code = body.code;
        Class<?> preferred =
                call.unchecked() && param.isPrimitive() ? arg.type().representation() : param;
        Class<?> actual = body.emitPreferring(arg, preferred);
        if (param.isInterface() && !param.isAssignableFrom(actual) && FunctionalInterfaces.isTarget(param)) {
            Coercions.coerce(code, actual, Object.class);
            code.pushClass(param);
            code.callStatic(
                    "cress/compiler/host/FunctionAdapter",
                    "adapt",
                    "(" + Jvm.OBJECT_TYPE + "Ljava/lang/Class;)" + Jvm.OBJECT_TYPE);
            actual = Object.class;
        }
        if (actual != param && param != Object.class) {
            code.line(call.span());
        }
        Coercions.coerce(code, actual, param, call.unchecked());
    }

    /** Should this code run in a macro or a test, the graph has to learn what it read. Bundled code reports its own I/O. */
    private static void reportNamedInput(BodyEmitter body, Executable member, boolean isReceiver) {
        NamedInput input = NamedInput.readBy(member);
        if (input != null && input.isReceiver() == isReceiver && (!body.unit.bundled || input.isReflection())) {
            body.code.op(DUP);
            body.code.callStatic(EFFECTS, input.reporter(), "(" + Jvm.OBJECT_TYPE + ")V");
        }
    }

    private static void reportEffect(BodyEmitter body, Member member) {
        if (!body.unit.bundled && NamedInput.readBy(member) == null && !Purity.isPure(member)) {
            body.code.out.visitLdcInsn(Signatures.qualifiedName(member));
            body.code.callStatic(EFFECTS, "usedJava", "(" + Jvm.STRING_TYPE + ")V");
        }
    }

    static Class<?> emitField(BodyEmitter body, Field field, @Nullable Expr target, @Nullable Expr value, Span span) {
        Code code = body.code;
        Class<?> type = field.getType();
        if (target != null) {
            body.operand(target, field.getDeclaringClass());
        }
        if (value != null) {
            body.emit(value, type);
            int wide = Jvm.size(type) == 2 ? DUP2 - DUP : 0;
            code.op((target == null ? DUP : DUP_X1) + wide);
        }
        code.release(target == null ? 0 : 1);
        if (target == null) {
            reportEffect(body, field);
        }
        code.line(span);
        int opcode = target == null ? (value == null ? GETSTATIC : PUTSTATIC) : value == null ? GETFIELD : PUTFIELD;
        code.out.visitFieldInsn(opcode, Jvm.name(field.getDeclaringClass()), field.getName(), Jvm.descriptor(type));
        return type;
    }

    /** Each site has an object of its own, which remembers the members that it has found. */
    static void emitDynamic(BodyEmitter body, Expr.DynamicCall call) {
        Code code = body.code;
        String site = emitSite(body, call);
        code.hold(Object.class);
        List<Expr> args = call.args();
        DynamicKind kind = call.kind();
        int direct = call.owner() != null ? 0 : kind == DynamicKind.METHOD ? 1 : args.size();
        boolean packs = call.owner() != null || kind == DynamicKind.METHOD;
        body.operands(args.subList(0, direct));
        if (packs) {
            body.emitArray(args.subList(direct, args.size()));
        }
        code.release(direct + 1);
        code.line(call.span());
        String method = packs
                ? "invoke"
                : kind == DynamicKind.METHOD_OR_FIELD
                        ? "invokeNoArgs"
                        : kind == DynamicKind.FIELD_READ ? "getField" : "setField";
        code.callVirtual(
                site,
                method,
                "(" + Jvm.OBJECT_TYPE.repeat(direct) + (packs ? Jvm.ARRAY_TYPE : "") + ")" + Jvm.OBJECT_TYPE);
    }

    private static String emitSite(BodyEmitter body, Expr.DynamicCall call) {
        Code code = body.code;
        Class<?> owner = call.owner();
        String site = owner == null ? MEMBER_SITE : OVERLOAD_SITE;
        Label done = new Label();
        int slot = body.unit.constants.beginOnce(code, done);
        code.allocate(site);
        if (owner == null) {
            code.out.visitLdcInsn(call.name());
            code.construct(site, "(" + Jvm.STRING_TYPE + ")V");
        } else {
            code.pushClass(owner);
            code.out.visitLdcInsn(call.name());
            code.push(call.kind() == DynamicKind.QUALIFIED_METHOD ? 0 : 1);
            code.construct(site, "(Ljava/lang/Class;" + Jvm.STRING_TYPE + "Z)V");
        }
        body.unit.constants.endOnce(code, slot, done);
        code.cast(site);
        return site;
    }
}
