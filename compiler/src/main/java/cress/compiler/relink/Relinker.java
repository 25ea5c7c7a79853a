package cress.compiler.relink;

import cress.compiler.callsite.MemberSite;
import cress.lang.AFunction;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a class that Clojure compiled, once its names have been translated. Most of its instructions link as they are.
 * Each of the rest becomes a call of a {@linkplain Bridges bridge}, which finds its target as the program runs:
 *
 * <ul>
 *   <li>a direct call of a function that Cress compiles, and that so has no class, goes through its var;
 *   <li>a call with primitives boxes them if the function here has no such signature;
 *   <li>a use of a {@linkplain Targets#isHidden hidden} type, or of a member that Cress has with other types or not at all,
 *       is made as unhinted interop would make it.
 * </ul>
 */
public final class Relinker extends ClassVisitor {
    private static final int METHOD_REFERENCE = 10;
    private static final int FIELD_REFERENCE = 9;

    private final Targets targets;
    private final Bridges bridges;

    /** A {@code new} comes before the constructor that it is for, so all of a type's are bridged if one has to be. */
    private final Set<String> bridgedConstructors = new HashSet<>();

    private boolean usesMethodCache;

    private Relinker(ClassReader reader, ClassWriter writer, String library) {
        super(Opcodes.ASM9, writer);
        this.targets = new Targets(reader.getClassName());
        this.bridges = new Bridges(writer, reader, targets, library);
        readReferences(reader);
    }

    /**
     * Returns the same array if the class is malformed, which is for the JVM to report.
     *
     * @param library the name of the class's jar or folder, for errors
     */
    public static byte[] relink(byte[] classFile, String library) {
        try {
            ClassReader reader = new ClassReader(classFile);
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(new Relinker(reader, writer, library), 0);
            return writer.toByteArray();
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return classFile;
        }
    }

    private void readReferences(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int index = 1; index < reader.getItemCount(); index++) {
            int offset = reader.getItem(index);
            int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
            if (tag != METHOD_REFERENCE && tag != FIELD_REFERENCE) {
                continue;
            }
            int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
            String name = reader.readUTF8(nameAndType, buffer);
            usesMethodCache |= name.equals(MemberSite.METHOD_CACHE);
            if (name.equals("<init>")) {
                String owner = reader.readClass(offset, buffer);
                if (!owner.equals(reader.getSuperName())
                        && !targets.links(owner, name, reader.readUTF8(nameAndType + 2, buffer))) {
                    bridgedConstructors.add(owner);
                }
            }
        }
    }

    @Override
    public void visit(
            int version, int access, String name, @Nullable String signature, String superName, String[] interfaces) {
        boolean needsField = usesMethodCache && superName.equals(Type.getInternalName(AFunction.class));
        super.visit(version, access, name, signature, needsField ? ProtocolFunction.NAME : superName, interfaces);
        usesMethodCache = needsField;
    }

    @Override
    public FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        return super.visitField(access, name, targets.erasedDescriptor(descriptor), signature, value);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
        MethodVisitor out = super.visitMethod(access, name, descriptor, signature, thrown);
        return new RelinkedMethod(out, targets, bridges, bridgedConstructors, usesMethodCache);
    }
}
