package cress.conformance.cache;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** The jars of a {@link RandomProject}. */
final class RandomJars {
    private RandomJars() {}

    /** {@code Rates.rate()} gives an int or a long from a helper class, and inherits a varying number of methods. */
    static void writeRates(Path jar, Random random) throws IOException {
        ClassWriter table = newClass("gen/java/Table", ACC_FINAL, "java/lang/Object");
        addConstant(table, "first", random.nextInt(4));
        ClassWriter base = newClass("gen/java/Base", 0, "java/lang/Object");
        for (int count = random.nextInt(2); count > 0; count--) {
            addConstant(base, "extra" + count, 0);
        }
        ClassWriter rates = newClass("gen/java/Rates", ACC_FINAL, "gen/java/Base");
        boolean isWide = random.nextInt(4) == 0;
        MethodVisitor rate = rates.visitMethod(ACC_PUBLIC | ACC_STATIC, "rate", isWide ? "()J" : "()I", null, null);
        rate.visitMethodInsn(INVOKESTATIC, "gen/java/Table", "first", "()I", false);
        if (isWide) {
            rate.visitInsn(I2L);
        }
        rate.visitInsn(isWide ? LRETURN : IRETURN);
        rate.visitMaxs(0, 0);
        write(
                jar,
                Map.of(
                        "gen/java/Table.class",
                        table.toByteArray(),
                        "gen/java/Base.class",
                        base.toByteArray(),
                        "gen/java/Rates.class",
                        rates.toByteArray()));
    }

    private static ClassWriter newClass(String name, int access, String parent) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(V17, ACC_PUBLIC | access, name, null, parent, null);
        return writer;
    }

    private static void addConstant(ClassWriter writer, String name, int value) {
        MethodVisitor method = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, name, "()I", null, null);
        method.visitLdcInsn(value);
        method.visitInsn(IRETURN);
        method.visitMaxs(0, 0);
    }

    /** It is a new file each time, since the JDK shares what it has read of one that is still open. */
    static void write(Path jar, Map<String, byte[]> entries) throws IOException {
        Files.deleteIfExists(jar);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }
}
