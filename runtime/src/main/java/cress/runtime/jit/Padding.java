package cress.runtime.jit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A step of the build: lengthens each {@link OutOfLine} method with code that is never reached. */
public final class Padding extends ClassVisitor {
    private static final String MARK = Type.getDescriptor(OutOfLine.class);

    private boolean changed;

    private Padding(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    /** Takes a folder of classes. A class that needs no change keeps its time stamp, so that nothing is rebuilt. */
    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassWriter writer = new ClassWriter(0);
                Padding padding = new Padding(writer);
                new ClassReader(Files.readAllBytes(file)).accept(padding, 0);
                if (padding.changed) {
                    Files.write(file, writer.toByteArray());
                }
            }
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new Method(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    private final class Method extends MethodVisitor {
        private boolean marked;

        Method(MethodVisitor writer) {
            super(Opcodes.ASM9, writer);
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            marked |= descriptor.equals(MARK);
            return super.visitAnnotation(descriptor, visible);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            Label end = new Label();
            visitLabel(end);
            if (marked && end.getOffset() <= OutOfLine.MOST_BYTES_INLINED) {
                visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
                for (int size = end.getOffset(); size < OutOfLine.MOST_BYTES_INLINED; size++) {
                    visitInsn(Opcodes.NOP);
                }
                visitInsn(Opcodes.ATHROW);
                changed = true;
            }
            super.visitMaxs(Math.max(maxStack, 1), maxLocals);
        }
    }
}
