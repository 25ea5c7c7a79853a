package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;

import cress.lang.AFn;
import cress.lang.IFn;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.dispatch.Extension;
import cress.runtime.link.CompiledFn;
import cress.runtime.link.FnInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Makes the function that serves a {@link HotSite}. It compares the value's class with those that the site sees most, and has a
 * call of its own for each, which the JIT can inline. Any other value is dispatched as the site itself would.
 */
final class InlineCache {
    private static final int MOST_CLASSES = 8;
    private static final String CLASS_NAME = "cress.runtime.dispatch.CachedCall";

    private final Class<?> protocol;
    private final Var var;
    private final int argCount;
    private final LinkedClass linked = new LinkedClass(CLASS_NAME, AFn.class);
    private final Code code;

    private InlineCache(Class<?> protocol, Var var, int argCount) {
        this.protocol = protocol;
        this.var = var;
        this.argCount = argCount;
        this.code = linked.method("invoke", Jvm.invokeDescriptor(argCount));
        linked.canName(protocol);
    }

    /** @param classes the commonest first, with null for nil */
    static AFn make(Class<?> protocol, Var var, int argCount, List<@Nullable Class<?>> classes) {
        InlineCache cache = new InlineCache(protocol, var, argCount);
        cache.emit(classes.subList(0, Math.min(classes.size(), MOST_CLASSES)));
        return (AFn) cache.linked.newInstance();
    }

    private void emit(List<@Nullable Class<?>> classes) {
        code.load(1, Object.class);
        code.callStatic("cress/lang/Util", "classOf", "(" + Jvm.OBJECT_TYPE + ")Ljava/lang/Class;");
        int classSlot = code.storeNew(Object.class);
        for (Class<?> type : classes) {
            boolean isInline = type != null && protocol.isAssignableFrom(type);
            Extension extension = isInline ? null : Extension.inUse(var, type);
            if (isInline || extension != null) {
                Label next = new Label();
                code.load(classSlot, Object.class);
                linked.push(code, type, Class.class);
                code.jump(IF_ACMPNE, next);
                if (extension == null) {
                    callInterface();
                } else {
                    callExtension(extension, next);
                }
                code.mark(next);
            }
        }
        Label notInline = new Label();
        code.load(1, Object.class);
        InstanceTests.emit(code, protocol);
        code.jump(IFEQ, notInline);
        callInterface();
        code.mark(notInline);
        callFunction(var);
        code.end();
    }

    private void callInterface() {
        code.takeObjects(1, argCount);
        String method = Names.munge(String.valueOf(var.sym));
        code.out.visitMethodInsn(INVOKEINTERFACE, Jvm.name(protocol), method, Jvm.invokeDescriptor(argCount - 1), true);
        code.op(ARETURN);
    }

    private void callExtension(Extension extension, Label outdated) {
        linked.push(code, extension, Extension.class);
        code.load(1, Object.class);
        code.callVirtual(Jvm.name(Extension.class), "serves", "(" + Jvm.OBJECT_TYPE + ")Z");
        code.jump(IFEQ, outdated);
        String signature = "O".repeat(argCount + 1);
        if (extension.function() instanceof CompiledFn fn) {
            FnInfo info = fn.unit().fnInfo(fn.id());
            Class<?> unit = fn.unit().loadClass();
            if (info.signatures().contains(signature) && linked.canName(unit)) {
                linked.push(code, fn, unit);
                code.takeObjects(1, argCount);
                code.callBody(Jvm.name(unit), info, signature);
                code.op(ARETURN);
                return;
            }
        }
        callFunction(extension.function());
    }

    private void callFunction(IFn function) {
        linked.push(code, function, IFn.class);
        code.takeObjects(1, argCount);
        code.out.visitMethodInsn(INVOKEINTERFACE, Jvm.name(IFn.class), "invoke", Jvm.invokeDescriptor(argCount), true);
        code.op(ARETURN);
    }
}
