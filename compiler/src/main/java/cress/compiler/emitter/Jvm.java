package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.V17;

import cress.runtime.link.FnInfo;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;

/** The names and descriptors that generated code uses, and the writer that makes its classes. */
final class Jvm {
    static final String OBJECT = "java/lang/Object";
    static final String OBJECT_TYPE = "Ljava/lang/Object;";
    static final String ARRAY_TYPE = "[Ljava/lang/Object;";
    static final String STRING_TYPE = "Ljava/lang/String;";
    static final String FN = "cress/runtime/link/CompiledFn";
    static final String FN_TYPE = "Lcress/runtime/link/CompiledFn;";
    static final String UNIT = "cress/runtime/link/CodeUnit";
    static final String UNIT_TYPE = "Lcress/runtime/link/CodeUnit;";
    static final String OPS = "cress/runtime/link/Ops";
    static final String RT = "cress/lang/RT";
    static final String VAR = "cress/lang/Var";
    static final String VAR_TYPE = "Lcress/lang/Var;";
    static final String KEYWORD = "cress/lang/Keyword";
    static final String KEYWORD_TYPE = "Lcress/lang/Keyword;";
    static final String MAP_TYPE = "Lcress/lang/IPersistentMap;";
    static final String SEQ_TYPE = "Lcress/lang/ISeq;";
    static final String LINKAGE = "cress/compiler/loader/Linkage";

    /** Calls with more arguments than this pass the rest in an array. */
    static final int POSITIONAL_ARGS = 20;

    private Jvm() {}

    /** Every reference is cast where it is used, so frames need no class more precise than Object, and none is loaded. */
    private static final class Writer extends ClassWriter {
        Writer() {
            super(COMPUTE_FRAMES);
        }

        @Override
        protected String getCommonSuperClass(String first, String second) {
            return OBJECT;
        }
    }

    static ClassWriter newClass(String className, String superName, List<Class<?>> interfaces) {
        String[] names = new String[interfaces.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = name(interfaces.get(i));
        }
        return newClass(className, ACC_FINAL, superName, names);
    }

    static ClassWriter newClass(String className, int access, String superName, String[] interfaces) {
        ClassWriter writer = new Writer();
        writer.visit(V17, ACC_PUBLIC | ACC_SUPER | access, name(className), null, superName, interfaces);
        return writer;
    }

    static String name(Class<?> type) {
        return name(type.getName());
    }

    static String name(String className) {
        return className.replace('.', '/');
    }

    static String descriptor(Class<?> type) {
        return type == Object.class ? OBJECT_TYPE : Type.getDescriptor(type);
    }

    static String descriptor(Class<?>[] params, Class<?> result) {
        StringBuilder text = new StringBuilder("(");
        for (Class<?> param : params) {
            text.append(descriptor(param));
        }
        return text.append(')').append(descriptor(result)).toString();
    }

    static String invokeDescriptor(int argCount) {
        String rest = argCount > POSITIONAL_ARGS ? ARRAY_TYPE : "";
        return "(" + OBJECT_TYPE.repeat(Math.min(argCount, POSITIONAL_ARGS)) + rest + ")" + OBJECT_TYPE;
    }

    /**
     * Returns the descriptor of a function's static method, which takes the function object first. An inner function takes
     * it as the unit's own class. To verify a read of its captures from any other type, JDK 17 has to load the superclass,
     * which it cannot do while it dumps an archive, and so leaves the unit out.
     */
    static String bodyDescriptor(String unit, FnInfo fn, String signature) {
        return descriptor(fn.isInner() ? typeOf(unit) : FN_TYPE, signature);
    }

    /** Returns the descriptor of the class with this internal name. */
    static String typeOf(String name) {
        return "L" + name + ";";
    }

    /** Returns the descriptor of a method that takes the leading types, and then the parameters of the signature. */
    static String descriptor(String leading, String signature) {
        StringBuilder text = new StringBuilder("(").append(leading);
        for (int i = 0; i < signature.length() - 1; i++) {
            text.append(descriptor(classOf(signature.charAt(i))));
        }
        return text.append(')').append(descriptor(resultOf(signature))).toString();
    }

    static Class<?> classOf(char signatureLetter) {
        return signatureLetter == 'L' ? long.class : signatureLetter == 'D' ? double.class : Object.class;
    }

    static Class<?> resultOf(String signature) {
        return classOf(signature.charAt(signature.length() - 1));
    }

    static int size(Class<?> type) {
        return type == long.class || type == double.class ? 2 : type == void.class ? 0 : 1;
    }

    /** Adapts an int instruction, such as {@code ILOAD}, to the type. */
    static int opcode(int intOpcode, Class<?> type) {
        if (!type.isPrimitive()) {
            return intOpcode + (ALOAD - ILOAD);
        }
        return Type.getType(type).getOpcode(intOpcode);
    }
}
