package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.V17;

import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The interfaces {@code IFn$LL}, {@code IFn$ODO} and so on: one per signature of up to four parameters with a primitive in it. */
public final class PrimitiveInterfaces {
    static final String METHOD = "invokePrim";
    private static final int MOST_PARAMS = 4;

    private PrimitiveInterfaces() {}

    /** Returns the class files by their internal names. There are 358, so the build generates them. */
    public static Map<String, byte[]> generateAll() {
        Map<String, byte[]> classes = new TreeMap<>();
        generate("", classes);
        return classes;
    }

    private static void generate(String signature, Map<String, byte[]> classes) {
        if (exists(signature)) {
            ClassWriter writer = new ClassWriter(0);
            writer.visit(
                    V17,
                    ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
                    nameOf(signature),
                    null,
                    Jvm.OBJECT,
                    null);
            writer.visitMethod(ACC_PUBLIC | Opcodes.ACC_ABSTRACT, METHOD, descriptorOf(signature), null, null);
            classes.put(nameOf(signature), writer.toByteArray());
        }
        for (int i = 0; i < 3 && signature.length() <= MOST_PARAMS; i++) {
            generate(signature + "OLD".charAt(i), classes);
        }
    }

    private static boolean exists(String signature) {
        boolean primitive = signature.indexOf('L') >= 0 || signature.indexOf('D') >= 0;
        return primitive && signature.indexOf('&') < 0 && signature.length() <= MOST_PARAMS + 1;
    }

    /** Returns those of a function's signatures that have an interface. */
    static List<String> signaturesOf(FnInfo fn) {
        List<String> signatures = new ArrayList<>();
        for (String signature : fn.signatures()) {
            if (exists(signature)) {
                signatures.add(signature);
            }
        }
        return signatures;
    }

    static String nameOf(String signature) {
        return "cress/lang/IFn$" + signature;
    }

    static String descriptorOf(String signature) {
        return Jvm.descriptor("", signature);
    }
}
