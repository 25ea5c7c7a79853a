package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import cress.runtime.link.CompiledFn;
import cress.runtime.link.FnInfo;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;

/**
 * Makes the function objects of a unit. Most are instances of the unit's class. One with primitive hints has a small
 * subclass, loaded only if the function is used as a value, so that it can implement interfaces such as {@code IFn$LL}.
 */
final class FnObjects {
    private static final String FACTORY = "fn";

    private final UnitEmitter unit;
    private final BitSet operandCounts = new BitSet();

    FnObjects(UnitEmitter unit) {
        this.unit = unit;
        operandCounts.set(0);
    }

    void make(Code code, int id, int operands) {
        operandCounts.set(operands);
        code.push(CompiledFn.shapeOf(id, unit.info(id).requiredArgs()));
        code.callStatic(Jvm.name(classOf(id)), FACTORY, factoryDescriptor(operands));
    }

    private String classOf(int id) {
        return PrimitiveInterfaces.signaturesOf(unit.info(id)).isEmpty() ? unit.className : unit.className + "$" + id;
    }

    private String factoryDescriptor(int operands) {
        String overflow = operands > CompiledFn.CAPTURE_FIELDS ? Jvm.ARRAY_TYPE : "";
        return "(" + Jvm.OBJECT_TYPE.repeat(Math.min(operands, CompiledFn.CAPTURE_FIELDS)) + overflow + "I)"
                + Jvm.typeOf(unit.name);
    }

    void finish(ClassWriter writer, int fnCount) {
        writeConstruction(writer, unit.name, Jvm.FN);
        Code spawn = new Code(writer, ACC_PUBLIC, "spawn", "(I)" + Jvm.FN_TYPE);
        for (int id = 0; id < fnCount; id++) {
            if (!classOf(id).equals(unit.className)) {
                writeSubclass(id);
                Label other = new Label();
                spawn.load(1, int.class);
                spawn.push(CompiledFn.shapeOf(id, unit.info(id).requiredArgs()));
                spawn.jump(IF_ICMPNE, other);
                make(spawn, id, 0);
                spawn.op(ARETURN);
                spawn.mark(other);
            }
        }
        spawn.load(1, int.class);
        spawn.callStatic(unit.name, FACTORY, factoryDescriptor(0));
        spawn.op(ARETURN);
        spawn.end();
    }

    private void writeSubclass(int id) {
        FnInfo fn = unit.info(id);
        List<String> signatures = PrimitiveInterfaces.signaturesOf(fn);
        String[] interfaces = new String[signatures.size()];
        for (int i = 0; i < interfaces.length; i++) {
            interfaces[i] = PrimitiveInterfaces.nameOf(signatures.get(i));
        }
        ClassWriter writer = Jvm.newClass(classOf(id), ACC_FINAL, unit.name, interfaces);
        writeConstruction(writer, Jvm.name(classOf(id)), unit.name);
        for (String signature : signatures) {
            Code code = new Code(
                    writer, ACC_PUBLIC, PrimitiveInterfaces.METHOD, PrimitiveInterfaces.descriptorOf(signature));
            code.load(0, Object.class);
            int slot = 1;
            for (int i = 0; i < signature.length() - 1; i++) {
                code.take(slot, Jvm.classOf(signature.charAt(i)));
                slot += Jvm.size(Jvm.classOf(signature.charAt(i)));
            }
            code.callBody(unit.name, fn, signature);
            code.returnValue(Jvm.resultOf(signature));
            code.end();
        }
        unit.addClass(classOf(id), writer);
    }

    private void writeConstruction(ClassWriter writer, String name, String superName) {
        Code code = new Code(writer, ACC_PUBLIC, "<init>", "(I)V");
        code.load(0, Object.class);
        code.load(1, int.class);
        code.construct(superName, "(I)V");
        code.op(RETURN);
        code.end();
        for (int operands = 0; operands >= 0; operands = operandCounts.nextSetBit(operands + 1)) {
            writeFactory(writer, name, operands);
        }
    }

    private void writeFactory(ClassWriter writer, String name, int operands) {
        Code code = new Code(writer, ACC_PUBLIC | ACC_STATIC, FACTORY, factoryDescriptor(operands));
        code.allocate(name);
        code.load(operands, int.class);
        code.construct(name, "(I)V");
        for (int i = 0; i < operands; i++) {
            boolean overflow = i == CompiledFn.CAPTURE_FIELDS;
            code.op(DUP);
            code.load(i, Object.class);
            code.out.visitFieldInsn(
                    PUTFIELD, Jvm.FN, overflow ? "more" : "c" + i, overflow ? Jvm.ARRAY_TYPE : Jvm.OBJECT_TYPE);
        }
        code.op(ARETURN);
        code.end();
    }
}
