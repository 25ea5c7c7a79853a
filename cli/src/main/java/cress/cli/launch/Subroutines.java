package cress.cli.launch;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds the {@code jsr} instruction, which old compilers made of {@code finally}. Linking such a method replaces it, and
 * JDK 17 crashes if the class came from an archive, where that part of it is read-only.
 */
final class Subroutines extends ClassVisitor {
    private static final int VERSION_OFFSET = 6;

    private boolean found;

    private Subroutines() {
        super(Opcodes.ASM9);
    }

    static boolean mayBeIn(byte[] classFile) {
        try {
            if ((classFile[VERSION_OFFSET] << 8 | classFile[VERSION_OFFSET + 1] & 0xFF) > Opcodes.V1_6) {
                return false;
            }
            Subroutines search = new Subroutines();
            new ClassReader(classFile).accept(search, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return search.found;
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return true;
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitJumpInsn(int opcode, Label label) {
                found |= opcode == Opcodes.JSR;
            }
        };
    }
}
