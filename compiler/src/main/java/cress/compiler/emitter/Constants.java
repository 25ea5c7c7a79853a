package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SWAP;

import cress.compiler.host.FunctionClasses;
import cress.compiler.members.Members;
import cress.lang.Keyword;
import cress.lang.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/**
 * The constants of one unit. Keywords and boxed numbers become static final fields, which the JIT treats as literals;
 * the others are made on first use, in the slots of an array.
 */
final class Constants {
    static final String SLOTS = "SLOTS";

    // Both keep the class within the JVM's limits on its initialiser and its constant pool.
    private static final int MOST_FIELDS = 2000;
    private static final int MOST_STRINGS = 8000;
    private static final int LONGEST_STRING = 20_000;

    private final String owner;
    private final List<@Nullable Object> slots = new ArrayList<>();
    private final Map<Object, Integer> fieldSlots = new LinkedHashMap<>();
    private final Map<Object, Integer> lazySlots = new IdentityHashMap<>();
    private int strings;

    Constants(String owner) {
        this.owner = owner;
    }

    List<@Nullable Object> slots() {
        return slots;
    }

    /** Pushes a constant as an object, and returns the class that the verifier knows it as. */
    Class<?> push(Code code, @Nullable Object value) {
        if (value == null) {
            code.op(ACONST_NULL);
            return Object.class;
        }
        if (value instanceof Boolean flag) {
            code.out.visitFieldInsn(GETSTATIC, "java/lang/Boolean", flag ? "TRUE" : "FALSE", "Ljava/lang/Boolean;");
            return Boolean.class;
        }
        if (value instanceof String text && text.length() <= LONGEST_STRING && strings++ < MOST_STRINGS) {
            code.out.visitLdcInsn(text);
            return String.class;
        }
        if (value instanceof Class<?> type && canBeNamed(type)) {
            code.pushClass(type);
            return Class.class;
        }
        boolean small = value instanceof Keyword
                || value instanceof Long
                || (value instanceof Double number && !number.isNaN())
                || value instanceof Character;
        if (small && (fieldSlots.size() < MOST_FIELDS || fieldSlots.containsKey(value))) {
            code.out.visitFieldInsn(
                    GETSTATIC, owner, "k" + slotOf(value, fieldSlots), Jvm.descriptor(value.getClass()));
            return value.getClass();
        }
        code.push(slotOf(value, lazySlots));
        Class<?> type = value instanceof Var ? Var.class : Object.class;
        code.callStatic(owner, value instanceof Var ? "var" : "constant", "(I)" + Jvm.descriptor(type));
        return type;
    }

    /** Pushes a var on a path that is seldom taken. */
    void pushSeldom(Code code, Var var) {
        pushSeldom(code, slotOf(var, lazySlots));
    }

    void pushSeldom(Code code, int slotOfVar) {
        code.out.visitFieldInsn(GETSTATIC, owner, UnitEmitter.UNIT_FIELD, Jvm.UNIT_TYPE);
        code.push(slotOfVar);
        code.callVirtual(Jvm.UNIT, "var", "(I)" + Jvm.descriptor(Var.class));
    }

    /** Returns the first of some slots in a row. It holds the constant, and the others start empty, for the code to fill. */
    int reserve(@Nullable Object constant, int count) {
        slots.add(constant);
        slots.addAll(Collections.nCopies(count - 1, null));
        return slots.size() - count;
    }

    void pushSlot(Code code, int slot) {
        code.out.visitFieldInsn(GETSTATIC, owner, SLOTS, Jvm.ARRAY_TYPE);
        code.push(slot);
        code.op(AALOAD);
    }

    private static boolean canBeNamed(Class<?> type) {
        return type.isPrimitive() || (Members.isAccessible(type) && !FunctionClasses.isStandIn(type));
    }

    private int slotOf(Object value, Map<Object, Integer> known) {
        Integer slot = known.get(value);
        if (slot == null) {
            slot = slots.size();
            slots.add(value);
            known.put(value, slot);
        }
        return slot;
    }

    /** Starts a value that is computed once: what is emitted before {@link #endOnce} runs only while its slot is empty. */
    int beginOnce(Code code, Label done) {
        int slot = reserve(null, 1);
        pushSlot(code, slot);
        code.op(DUP);
        code.jump(IFNONNULL, done);
        code.op(POP);
        return slot;
    }

    void endOnce(Code code, int slot, Label done) {
        code.out.visitFieldInsn(GETSTATIC, owner, UnitEmitter.UNIT_FIELD, Jvm.UNIT_TYPE);
        code.op(SWAP);
        code.push(slot);
        code.callVirtual(Jvm.UNIT, "remember", "(" + Jvm.OBJECT_TYPE + "I)" + Jvm.OBJECT_TYPE);
        code.mark(done);
    }

    /** Declares the fields and accessors, and adds what fills the fields to the class's initialiser. */
    void finish(ClassWriter writer, Code initializer) {
        writer.visitField(UnitEmitter.CONSTANT, SLOTS, Jvm.ARRAY_TYPE, null, null);
        initializer.out.visitFieldInsn(GETSTATIC, owner, UnitEmitter.UNIT_FIELD, Jvm.UNIT_TYPE);
        initializer.callVirtual(Jvm.UNIT, "constantSlots", "()" + Jvm.ARRAY_TYPE);
        initializer.out.visitFieldInsn(PUTSTATIC, owner, SLOTS, Jvm.ARRAY_TYPE);
        for (Map.Entry<Object, Integer> field : fieldSlots.entrySet()) {
            Class<?> type = field.getKey().getClass();
            writer.visitField(UnitEmitter.CONSTANT, "k" + field.getValue(), Jvm.descriptor(type), null, null);
            initializer.push(field.getValue().intValue());
            initializer.callStatic(owner, "constant", "(I)" + Jvm.OBJECT_TYPE);
            initializer.cast(Jvm.name(type));
            initializer.out.visitFieldInsn(PUTSTATIC, owner, "k" + field.getValue(), Jvm.descriptor(type));
        }
        accessor(writer, "constant", Object.class);
        accessor(writer, "var", Var.class);
    }

    private void accessor(ClassWriter writer, String name, Class<?> type) {
        Code code = new Code(writer, ACC_PUBLIC | ACC_STATIC, name, "(I)" + Jvm.descriptor(type));
        Label filled = new Label();
        code.out.visitFieldInsn(GETSTATIC, owner, SLOTS, Jvm.ARRAY_TYPE);
        code.load(0, int.class);
        code.op(AALOAD);
        code.op(DUP);
        code.jump(IFNONNULL, filled);
        code.op(POP);
        code.out.visitFieldInsn(GETSTATIC, owner, UnitEmitter.UNIT_FIELD, Jvm.UNIT_TYPE);
        code.load(0, int.class);
        code.callVirtual(Jvm.UNIT, "constant", "(I)" + Jvm.OBJECT_TYPE);
        code.mark(filled);
        Coercions.coerce(code, Object.class, type);
        code.op(ARETURN);
        code.end();
    }
}
