package cress.compiler.classgen;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import cress.lang.RT;
import cress.runtime.values.Seqs;
import org.objectweb.asm.ClassWriter;

/** Generates the interface that the options of {@code gen-interface} describe. */
public final class InterfaceGenerator {
    private InterfaceGenerator() {}

    public static byte[] generate(Object options) {
        String name = Spec.className(options, "gen-interface");
        Inheritance inheritance = Inheritance.of(null, Spec.option(options, "extends"));
        ClassWriter writer = new ClassWriter(0);
        inheritance.begin(writer, ACC_PUBLIC | ACC_ABSTRACT | ACC_INTERFACE, name);
        Annotations.emit(writer, RT.meta(Spec.option(options, "name")));
        for (Object method : Seqs.toList(Spec.option(options, "methods"))) {
            new MethodSpec(method).declare(writer, ACC_PUBLIC | ACC_ABSTRACT).visitEnd();
        }
        return writer.toByteArray();
    }
}
