package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import cress.compiler.diagnostic.Span;
import cress.compiler.members.Primitives;
import cress.runtime.jit.OutOfLine;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes one method: its instructions, its local slots, and the operands that wait on its stack. */
final class Code {
    private static final int LARGEST_METHOD = 65_535;

    final MethodVisitor out;
    private List<Class<?>> waiting = new ArrayList<>();
    private int nextSlot;
    private int line;
    private int protectedDepth;

    Code(ClassVisitor owner, int access, String name, String descriptor) {
        this.out = owner.visitMethod(access, name, descriptor, null, null);
        this.nextSlot = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - ((access & ACC_STATIC) != 0 ? 1 : 0);
        out.visitCode();
    }

    void end() {
        int size = size();
        if (size > LARGEST_METHOD) {
            // ASM would refuse it too, but only after computing its frames, which takes seconds at this size.
            throw new CodeTooLarge("a method of " + size + " bytes");
        }
        out.visitMaxs(0, 0);
        out.visitEnd();
    }

    /** Returns how many bytes have been written. */
    int size() {
        return here().getOffset();
    }

    /** Lengthens the method, after its last instruction, so that HotSpot will not inline it. */
    void keepOutOfLine() {
        int size = size();
        if (size <= OutOfLine.MOST_BYTES_INLINED) {
            for (; size < OutOfLine.MOST_BYTES_INLINED; size++) {
                op(NOP);
            }
            op(ATHROW);
        }
    }

    void op(int opcode) {
        out.visitInsn(opcode);
    }

    void line(Span span) {
        if (span.line() != line && span.line() > 0) {
            line = span.line();
            out.visitLineNumber(Math.min(line, Character.MAX_VALUE), here());
        }
    }

    Label here() {
        Label label = new Label();
        out.visitLabel(label);
        return label;
    }

    /** Starts a range that has exception handlers. */
    Label beginProtected() {
        protectedDepth++;
        Label start = here();
        // The JVM refuses a protected range with no instruction in it.
        op(NOP);
        here();
        return start;
    }

    void endProtected() {
        protectedDepth--;
    }

    void mark(Label label) {
        out.visitLabel(label);
    }

    void jump(int opcode, Label target) {
        out.visitJumpInsn(opcode, target);
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            op(ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
    }

    void push(long value) {
        if (value == 0 || value == 1) {
            op(LCONST_0 + (int) value);
        } else if (value == (short) value) {
            push((int) value);
            op(I2L);
        } else {
            out.visitLdcInsn(value);
        }
    }

    void pushClass(Class<?> type) {
        if (type.isPrimitive()) {
            Class<?> wrapper = type == void.class ? Void.class : Primitives.wrapperOf(type);
            out.visitFieldInsn(GETSTATIC, Jvm.name(wrapper), "TYPE", "Ljava/lang/Class;");
        } else {
            out.visitLdcInsn(Type.getType(type));
        }
    }

    void pop(Class<?> type) {
        if (type != void.class) {
            op(Jvm.size(type) == 2 ? POP2 : POP);
        }
    }

    void cast(String className) {
        out.visitTypeInsn(CHECKCAST, className);
    }

    void callStatic(String owner, String name, String descriptor) {
        out.visitMethodInsn(INVOKESTATIC, owner, name, descriptor, false);
    }

    /** Calls the static method that holds one arity of a function in that unit. */
    void callBody(String unit, FnInfo fn, String signature) {
        callStatic(unit, fn.methodFor(signature), Jvm.bodyDescriptor(unit, fn, signature));
    }

    void callVirtual(String owner, String name, String descriptor) {
        out.visitMethodInsn(INVOKEVIRTUAL, owner, name, descriptor, false);
    }

    /** Leaves two references to a new object, one for its constructor. */
    void allocate(String className) {
        out.visitTypeInsn(NEW, className);
        op(DUP);
    }

    void construct(String className, String descriptor) {
        out.visitMethodInsn(INVOKESPECIAL, className, "<init>", descriptor, false);
    }

    void returnValue(Class<?> type) {
        op(type == void.class ? RETURN : Jvm.opcode(IRETURN, type));
    }

    int newSlot(Class<?> type) {
        int slot = nextSlot;
        nextSlot += Jvm.size(type);
        return slot;
    }

    int slotsInUse() {
        return nextSlot;
    }

    void freeSlotsFrom(int slot) {
        nextSlot = slot;
    }

    void load(int slot, Class<?> type) {
        if (type != void.class) {
            out.visitVarInsn(Jvm.opcode(ILOAD, type), slot);
        }
    }

    void store(int slot, Class<?> type) {
        if (type != void.class) {
            out.visitVarInsn(Jvm.opcode(ISTORE, type), slot);
            // ASM checks a handler's frame only at the ends of blocks, unless it is told of the handler beforehand.
            if (protectedDepth > 0) {
                here();
            }
        }
    }

    /** Moves the value on top of the stack into a new slot. */
    int storeNew(Class<?> type) {
        int slot = newSlot(type);
        store(slot, type);
        return slot;
    }

    void clear(int slot) {
        op(ACONST_NULL);
        store(slot, Object.class);
    }

    /** Loads a slot for the last time. */
    void take(int slot, Class<?> type) {
        load(slot, type);
        if (!type.isPrimitive()) {
            clear(slot);
        }
    }

    void takeObjects(int firstSlot, int count) {
        for (int i = 0; i < count; i++) {
            take(firstSlot + i, Object.class);
        }
    }

    /** Notes that the value just pushed stays on the stack while further operands are evaluated. */
    void hold(Class<?> type) {
        waiting.add(type);
    }

    void release(int count) {
        waiting.subList(waiting.size() - count, waiting.size()).clear();
    }

    /** Operands that were moved from the stack into slots. */
    record Spill(List<Class<?>> types, int[] slots, int firstSlot) {}

    /** The JVM empties the stack on entering a handler, and compiles a running loop only if the stack is empty. */
    Spill spill() {
        Spill spill = new Spill(waiting, new int[waiting.size()], nextSlot);
        for (int i = waiting.size() - 1; i >= 0; i--) {
            spill.slots()[i] = storeNew(waiting.get(i));
        }
        waiting = new ArrayList<>();
        return spill;
    }

    /** Puts spilled operands back, under the result that is on top of the stack. */
    void restore(Spill spill, Class<?> result) {
        waiting = spill.types();
        if (!waiting.isEmpty()) {
            int resultSlot = storeNew(result);
            for (int i = 0; i < waiting.size(); i++) {
                take(spill.slots()[i], waiting.get(i));
            }
            take(resultSlot, result);
        }
        nextSlot = spill.firstSlot();
    }
}
