package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import cress.compiler.ast.Body;
import cress.compiler.ast.Local;
import cress.compiler.ast.TypeSpec;
import cress.compiler.classgen.Annotations;
import cress.lang.IPersistentVector;
import cress.runtime.base.Names;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;

/** Emits the class of a deftype, record or reify. Its constants and inner functions live in the unit's class. */
public final class TypeEmitter {
    private static final String META_FIELD = "__meta";

    private final TypeSpec spec;
    private final String name;
    private final ClassWriter writer;

    private TypeEmitter(TypeSpec spec, boolean isStub) {
        this.spec = spec;
        this.name = Jvm.name(spec.className());
        this.writer = Jvm.newClass(spec.className(), Jvm.name(spec.superclass()), spec.interfaces());
        writeFields(isStub);
        writeConstructor(0);
        if (spec.basis() == null || spec.isRecord()) {
            writeConstructor(spec.isRecord() ? 2 : 1);
        }
        RecordTail.emit(writer, spec);
    }

    /** Returns a class that has the type's supertypes and public members, for reflection only. */
    public static byte[] stub(TypeSpec spec) {
        TypeEmitter type = new TypeEmitter(spec, true);
        type.writeUnusable("getBasis", "()Lcress/lang/IPersistentVector;");
        if (spec.isRecord()) {
            type.writeUnusable("create", "(" + Jvm.MAP_TYPE + ")L" + type.name + ";");
        }
        return type.writer.toByteArray();
    }

    private void writeUnusable(String method, String descriptor) {
        Code code = new Code(writer, ACC_PUBLIC | ACC_STATIC, method, descriptor);
        code.op(ACONST_NULL);
        code.op(ARETURN);
        code.end();
    }

    static void emit(UnitEmitter unit, Entry entry, TypeSpec spec) {
        // The body of a finally is emitted twice.
        if (spec.basis() == null && unit.hasClass(spec.className())) {
            return;
        }
        TypeEmitter type = new TypeEmitter(spec, false);
        type.writer.visitSource(unit.sourceName, DebugInfo.sourceMap(entry, unit.sourceName));
        Annotations.emit(type.writer, spec.name().meta());
        for (TypeSpec.Implementation method : spec.methods()) {
            type.writeMethod(unit, entry, method);
        }
        if (spec.basis() == null) {
            type.writeMetaMethods();
        } else {
            type.writeBasis(unit);
        }
        SerialMethods.emit(type.writer, spec, entry.form().namespace());
        if (spec.isRecord()) {
            new RecordMethods(type.writer, spec).emit();
        }
        unit.addClass(spec.className(), type.writer);
    }

    private static String fieldName(TypeSpec spec, Local field) {
        return spec.basis() == null
                ? "c" + spec.fields().indexOf(field)
                : Names.munge(field.sym.getName()).replace(".", "_DOT_");
    }

    static void accessField(Code code, int opcode, TypeSpec spec, Local field) {
        boolean isInherited = spec.isRecord() && !spec.fields().contains(field);
        String descriptor =
                isInherited ? Jvm.MAP_TYPE : Jvm.descriptor(field.type().representation());
        code.out.visitFieldInsn(opcode, Jvm.name(spec.className()), fieldName(spec, field), descriptor);
    }

    /** A constructor takes the fields, and then the metadata of a reify or the metadata and extra entries of a record. */
    static String constructorDescriptor(TypeSpec spec, int extras) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Local field : spec.fields()) {
            descriptor.append(Jvm.descriptor(field.type().representation()));
        }
        return descriptor.append(Jvm.OBJECT_TYPE.repeat(extras)).append(")V").toString();
    }

    static boolean implementsItself(TypeSpec spec, String method, int arity) {
        for (TypeSpec.Implementation own : spec.methods()) {
            if (own.name().getName().equals(method) && own.body().params().size() == arity) {
                return true;
            }
        }
        return false;
    }

    private int accessOf(Local field, boolean isStub) {
        boolean isOpened = spec.openedFields().contains(fieldName(spec, field));
        if (field.kind() == Local.Kind.FINAL_FIELD) {
            return isOpened ? ACC_PUBLIC : ACC_PUBLIC | ACC_FINAL;
        }
        return (isOpened || isStub ? ACC_PUBLIC : 0) | (field.kind() == Local.Kind.VOLATILE_FIELD ? ACC_VOLATILE : 0);
    }

    private void writeFields(boolean isStub) {
        for (Local field : spec.fields()) {
            int access = spec.basis() == null ? ACC_FINAL : accessOf(field, isStub);
            FieldVisitor written = writer.visitField(
                    access, fieldName(spec, field), Jvm.descriptor(field.type().representation()), null, null);
            if (spec.basis() != null) {
                Annotations.emit(written, field.sym.meta());
            }
        }
        if (spec.basis() == null) {
            writer.visitField(ACC_FINAL, META_FIELD, Jvm.OBJECT_TYPE, null, null);
        }
    }

    private void writeConstructor(int extras) {
        Code code = new Code(writer, ACC_PUBLIC, "<init>", constructorDescriptor(spec, extras));
        int firstExtra = code.slotsInUse() - extras;
        code.load(0, Object.class);
        for (int i = 0; spec.isRecord() && i < 2; i++) {
            if (extras == 0) {
                code.op(ACONST_NULL);
            } else {
                code.load(firstExtra + i, Object.class);
                code.cast("cress/lang/IPersistentMap");
            }
        }
        code.construct(Jvm.name(spec.superclass()), spec.isRecord() ? "(" + Jvm.MAP_TYPE + Jvm.MAP_TYPE + ")V" : "()V");
        int slot = 1;
        for (Local field : spec.fields()) {
            code.load(0, Object.class);
            code.load(slot, field.type().representation());
            accessField(code, PUTFIELD, spec, field);
            slot += Jvm.size(field.type().representation());
        }
        if (spec.basis() == null && extras > 0) {
            code.load(0, Object.class);
            code.load(firstExtra, Object.class);
            code.out.visitFieldInsn(PUTFIELD, name, META_FIELD, Jvm.OBJECT_TYPE);
        }
        code.op(RETURN);
        code.end();
    }

    private void writeMethod(UnitEmitter unit, Entry entry, TypeSpec.Implementation method) {
        Method first = method.overridden().get(0);
        Class<?>[] params = first.getParameterTypes();
        String descriptor = Jvm.descriptor(params, first.getReturnType());
        Body body = method.body();
        Code code = new Code(writer, ACC_PUBLIC, first.getName(), descriptor);
        Annotations.emit(code.out, method.name().meta());
        for (int i = 0; i < params.length; i++) {
            Annotations.emitParameter(code.out, i, body.params().get(i).sym.meta());
        }
        new BodyEmitter(unit, entry, code, new Locals(code, entry.lastUses(), body, spec)).emitBody(body);
        for (Method wider : method.overridden().subList(1, method.overridden().size())) {
            code = new Code(
                    writer,
                    ACC_PUBLIC | ACC_BRIDGE | ACC_SYNTHETIC,
                    first.getName(),
                    Jvm.descriptor(params, wider.getReturnType()));
            code.load(0, Object.class);
            int slot = 1;
            for (Class<?> param : params) {
                code.take(slot, param);
                slot += Jvm.size(param);
            }
            code.callVirtual(name, first.getName(), descriptor);
            Coercions.coerce(code, first.getReturnType(), wider.getReturnType());
            code.returnValue(wider.getReturnType());
            code.end();
        }
    }

    private void writeMetaMethods() {
        if (!implementsItself(spec, "meta", 0)) {
            Code code = new Code(writer, ACC_PUBLIC, "meta", "()" + Jvm.MAP_TYPE);
            code.load(0, Object.class);
            code.out.visitFieldInsn(GETFIELD, name, META_FIELD, Jvm.OBJECT_TYPE);
            code.cast("cress/lang/IPersistentMap");
            code.op(ARETURN);
            code.end();
        }
        if (!implementsItself(spec, "withMeta", 1)) {
            Code code = new Code(writer, ACC_PUBLIC, "withMeta", "(" + Jvm.MAP_TYPE + ")Lcress/lang/IObj;");
            code.allocate(name);
            for (Local field : spec.fields()) {
                code.load(0, Object.class);
                accessField(code, GETFIELD, spec, field);
            }
            code.load(1, Object.class);
            code.construct(name, constructorDescriptor(spec, 1));
            code.op(ARETURN);
            code.end();
        }
    }

    private void writeBasis(UnitEmitter unit) {
        Code code = new Code(writer, ACC_PUBLIC | ACC_STATIC, "getBasis", "()Lcress/lang/IPersistentVector;");
        Coercions.coerce(code, unit.constants.push(code, RecordTail.basisOf(spec)), IPersistentVector.class);
        code.op(ARETURN);
        code.end();
    }
}
