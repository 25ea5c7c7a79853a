package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Kernel;
import cress.compiler.ast.Local;
import cress.compiler.ast.TypeSpec;
import cress.compiler.passes.LastUses;
import cress.runtime.base.Names;
import cress.runtime.link.CompiledFn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Where each local of one body lives: in a slot of its own, or in the function or instance in slot 0. */
final class Locals {
    /** A local that a debugger can show from this place to the end of its scope. */
    private record Visible(String name, String descriptor, int slot, Label start) {}

    private final Code code;
    private final LastUses lastUses;
    private final List<Visible> visible = new ArrayList<>();
    private final Map<Local, Integer> slots = new HashMap<>();
    private final List<Local> captured = new ArrayList<>();
    private final boolean forgets;
    private final @Nullable TypeSpec type;

    /** For an arity of a function. */
    Locals(Code code, LastUses lastUses, Body body, Expr.Fn fn) {
        this(code, lastUses, body, 1, fn.once(), null);
        for (Expr.LocalRef capture : fn.captures()) {
            captured.add(capture.local());
        }
    }

    /** For a method of a type. */
    Locals(Code code, LastUses lastUses, Body body, TypeSpec type) {
        this(code, lastUses, body, 1, false, type);
    }

    /** For a kernel, whose parameters start at slot 0. */
    Locals(Code code, LastUses lastUses, Kernel kernel) {
        this(code, lastUses, kernel.body(), 0, false, null);
    }

    private Locals(Code code, LastUses lastUses, Body body, int firstSlot, boolean forgets, @Nullable TypeSpec type) {
        this.code = code;
        this.lastUses = lastUses;
        this.forgets = forgets;
        this.type = type;
        slots.put(body.self(), 0);
        int slot = firstSlot;
        for (Local param : body.params()) {
            slots.put(param, slot);
            slot += Jvm.size(param.type().representation());
        }
    }

    /** Moves the value on top of the stack into a new slot for the local. */
    void bind(Local local) {
        slots.put(local, code.storeNew(local.type().representation()));
    }

    /** Gives each value that a closure or a reify has captured a slot of its own, where a debugger will look for it. */
    List<Local> copyCaptures() {
        List<Local> copied = type != null && type.basis() == null ? type.fields() : captured;
        for (Local local : copied) {
            Coercions.coerce(code, loadFromSelf(local, false), local.type().representation());
            bind(local);
        }
        return copied;
    }

    /** Starts a scope, and returns what {@link #endScope} needs. */
    int beginScope() {
        return visible.size();
    }

    /** Names a local for debuggers, from here on. */
    void show(Local local, Label start) {
        String name = Names.munge(local.sym.getName()).replace('.', '_').replace(';', '_');
        if (!name.isEmpty()) {
            visible.add(new Visible(name, Jvm.descriptor(local.type().representation()), slotOf(local), start));
        }
    }

    /** In a method that names any local, the JVM refuses a debugger the instance unless that is named too. */
    void showInstance() {
        if (type != null) {
            visible.add(new Visible("this", Jvm.OBJECT_TYPE, 0, code.here()));
        }
    }

    void endScope(int scope) {
        List<Visible> ended = visible.subList(scope, visible.size());
        if (ended.isEmpty()) {
            return;
        }
        Label end = code.here();
        for (Visible one : ended) {
            code.out.visitLocalVariable(one.name(), one.descriptor(), null, one.start(), end, one.slot());
        }
        ended.clear();
    }

    int slotOf(Local local) {
        return Objects.requireNonNull(slots.get(local), "no slot");
    }

    boolean isLastUse(Expr.LocalRef use) {
        return lastUses.isLastUse(use);
    }

    /** Pushes the local's value, and returns its JVM type. */
    Class<?> load(Expr.LocalRef use) {
        Local local = use.local();
        Class<?> held = local.type().representation();
        Integer slot = slots.get(local);
        if (slot != null) {
            code.load(slot, held);
            if (!held.isPrimitive() && isLastUse(use)) {
                code.clear(slot);
            }
            return held;
        }
        held = loadFromSelf(local, forgets && isLastUse(use));
        if (lastUses.isLastUseOfSelf(use)) {
            code.clear(0);
        }
        return held;
    }

    private Class<?> loadFromSelf(Local local, boolean forget) {
        code.load(0, Object.class);
        if (type != null) {
            accessField(GETFIELD, local);
            return local.type().representation();
        }
        loadCapture(captured.indexOf(local), forget);
        return Object.class;
    }

    private void loadCapture(int index, boolean forget) {
        if (index < CompiledFn.CAPTURE_FIELDS) {
            code.out.visitFieldInsn(GETFIELD, Jvm.FN, "c" + index, Jvm.OBJECT_TYPE);
        } else {
            selectOverflow(code, index);
            code.op(AALOAD);
        }
        if (forget) {
            code.load(0, Object.class);
            beginCaptureStore(code, index);
            code.op(ACONST_NULL);
            endCaptureStore(code, index);
        }
    }

    private static void selectOverflow(Code code, int index) {
        code.out.visitFieldInsn(GETFIELD, Jvm.FN, "more", Jvm.ARRAY_TYPE);
        code.push(index - CompiledFn.CAPTURE_FIELDS);
    }

    /** With a function on the stack, prepares for the value that {@link #endCaptureStore} puts into it. */
    static void beginCaptureStore(Code code, int index) {
        if (index >= CompiledFn.CAPTURE_FIELDS) {
            selectOverflow(code, index);
        }
    }

    static void endCaptureStore(Code code, int index) {
        if (index < CompiledFn.CAPTURE_FIELDS) {
            code.out.visitFieldInsn(PUTFIELD, Jvm.FN, "c" + index, Jvm.OBJECT_TYPE);
        } else {
            code.op(AASTORE);
        }
    }

    void accessField(int opcode, Local field) {
        TypeEmitter.accessField(code, opcode, Objects.requireNonNull(type), field);
    }
}
