package cress.runtime.jit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.lang.LazySeq;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class PaddingTest {
    /** Test classes are not padded by the build. */
    static final class Sample {
        @OutOfLine
        void marked() {}

        void plain() {}
    }

    private static byte[] bytesOf(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }

    private static Map<String, Integer> codeSizes(byte[] classFile) {
        Map<String, Integer> sizes = new HashMap<>();
        ClassVisitor measurer = new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitMaxs(int maxStack, int maxLocals) {
                        Label end = new Label();
                        visitLabel(end);
                        sizes.put(name, end.getOffset());
                    }
                };
            }
        };
        new ClassReader(classFile).accept(measurer, 0);
        return sizes;
    }

    @Test
    void padsOnlyMarkedMethodsAndOnlyOnce(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("Sample.class"), bytesOf(Sample.class));
        Padding.main(new String[] {folder.toString()});
        byte[] padded = Files.readAllBytes(file);
        assertEquals(OutOfLine.MOST_BYTES_INLINED + 1, codeSizes(padded).get("marked"));
        assertEquals(1, codeSizes(padded).get("plain"));

        Padding.main(new String[] {folder.toString()});
        assertArrayEquals(padded, Files.readAllBytes(file));
    }

    @Test
    void theBuildHasPaddedTheRuntime() throws IOException {
        assertTrue(codeSizes(bytesOf(LazySeq.class)).get("realize") > OutOfLine.MOST_BYTES_INLINED);
    }
}
