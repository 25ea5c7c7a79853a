package cress.compiler.relink;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import cress.compiler.callsite.MemberSite;
import cress.compiler.relink.LateMember.Use;
import cress.lang.AFunction;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Replaces the instructions of one method that would not link, each with one that leaves the stack the same. */
final class RelinkedMethod extends MethodVisitor {
    private static final String FUNCTION = Type.getInternalName(AFunction.class);
    private static final String PRIMITIVE_FUNCTION = "cress/lang/IFn$";
    private static final String INVOKERS = "cress/lang/FnInvokers";

    private final Targets targets;
    private final Bridges bridges;
    private final Set<String> bridgedConstructors;
    private final boolean isProtocolFunction;

    /** A frame names an object that is not yet constructed by the label of its {@code new}. */
    private final Set<Label> droppedAllocations = new HashSet<>();

    private @Nullable Label lastLabel;

    RelinkedMethod(
            MethodVisitor out,
            Targets targets,
            Bridges bridges,
            Set<String> bridgedConstructors,
            boolean isProtocolFunction) {
        super(ASM9, out);
        this.targets = targets;
        this.bridges = bridges;
        this.bridgedConstructors = bridgedConstructors;
        this.isProtocolFunction = isProtocolFunction;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (opcode == INVOKESPECIAL) {
            if (bridgedConstructors.contains(owner)) {
                call(bridges.member(Use.CONSTRUCT, owner, name, descriptor));
            } else {
                String declarer = isProtocolFunction && owner.equals(FUNCTION) ? ProtocolFunction.NAME : owner;
                super.visitMethodInsn(opcode, declarer, name, descriptor, isInterface);
            }
            return;
        }
        Method replacement = Replacements.of(owner, name, descriptor);
        if (replacement != null) {
            call(replacement);
        } else if (opcode == INVOKESTATIC && name.equals("invokeStatic") && !targets.hasFunctionClass(owner)) {
            call(bridges.function(owner, descriptor));
        } else if (owner.startsWith(PRIMITIVE_FUNCTION) && name.equals("invokePrim")) {
            call(bridges.primitiveCall(owner, descriptor));
        } else if (targets.links(owner, name, descriptor)) {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        } else {
            call(bridges.member(opcode == INVOKESTATIC ? Use.CALL_STATIC : Use.CALL, owner, name, descriptor));
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        if (name.equals(MemberSite.METHOD_CACHE)) {
            call(ProtocolFunction.accessor(opcode == PUTFIELD));
        } else if (targets.links(owner, name, descriptor)) {
            super.visitFieldInsn(opcode, owner, name, targets.erasedDescriptor(descriptor));
        } else if (opcode == GETFIELD || opcode == GETSTATIC) {
            call(bridges.member(opcode == GETFIELD ? Use.GET : Use.GET_STATIC, owner, name, "()" + descriptor));
        } else {
            call(bridges.member(opcode == PUTFIELD ? Use.SET : Use.SET_STATIC, owner, name, "(" + descriptor + ")V"));
        }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        Label allocation = lastLabel;
        lastLabel = null;
        if (opcode == NEW && bridgedConstructors.contains(type)) {
            // The bridge takes this null and its copy, in place of the object.
            super.visitInsn(ACONST_NULL);
            if (allocation != null) {
                droppedAllocations.add(allocation);
            }
        } else if (opcode == INSTANCEOF && targets.isHidden(type)) {
            call(bridges.member(Use.TEST, type, "", "()Z"));
        } else if (opcode == CHECKCAST && targets.isHidden(type)) {
            call(bridges.member(Use.CAST, type, "", "()L" + type + ";"));
        } else if (opcode != CHECKCAST || !type.startsWith(PRIMITIVE_FUNCTION)) {
            // That cast is left to the bridge of the call that follows it.
            super.visitTypeInsn(opcode, type);
        }
    }

    /** Clojure 1.12 turns a function into a Java interface with a lambda, whose body is one of its invokers. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        Object[] linked = arguments.clone();
        for (int i = 0; i < linked.length; i++) {
            if (linked[i] instanceof Handle body && body.getOwner().equals(INVOKERS)) {
                linked[i] = bridges.invoker(body.getDesc());
            }
        }
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, linked);
    }

    @Override
    public void visitLabel(Label label) {
        lastLabel = label;
        super.visitLabel(label);
    }

    @Override
    public void visitFrame(int kind, int localCount, Object[] locals, int stackCount, Object[] stack) {
        super.visitFrame(kind, localCount, erased(locals, localCount), stackCount, erased(stack, stackCount));
    }

    private Object[] erased(Object[] types, int count) {
        Object[] erased = new Object[count];
        for (int i = 0; i < count; i++) {
            if (types[i] instanceof String name) {
                erased[i] = targets.erased(name);
            } else {
                erased[i] = droppedAllocations.contains(types[i]) ? Opcodes.NULL : types[i];
            }
        }
        return erased;
    }

    private void call(Method method) {
        String owner = Type.getInternalName(method.getDeclaringClass());
        super.visitMethodInsn(INVOKESTATIC, owner, method.getName(), Type.getMethodDescriptor(method), false);
    }

    private void call(Handle bridge) {
        super.visitMethodInsn(INVOKESTATIC, bridge.getOwner(), bridge.getName(), bridge.getDesc(), false);
    }
}
