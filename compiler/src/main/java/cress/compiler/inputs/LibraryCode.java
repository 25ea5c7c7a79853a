package cress.compiler.inputs;

import cress.compiler.host.Purity;
import cress.runtime.environment.Classes;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What the bytecode of a library's Java class, and of all the classes that it reaches, tells of it. The whole class is
 * judged, since an instance can be called through any of its supertypes.
 */
public final class LibraryCode extends ClassVisitor {
    /** A class that reaches more than this is unlikely to be pure, and each of them is an input of the macro. */
    private static final int MOST_PURE_CLASSES = 16;

    /** One that reaches more than this is slow to read, and nearly always reaches outside too. */
    private static final int MOST_CLASSES = 200;

    private final Set<String> reached = new LinkedHashSet<>();
    private final Deque<String> unread = new ArrayDeque<>();
    private boolean pure = true;
    private boolean contained = true;

    LibraryCode(String className) {
        super(Opcodes.ASM9);
        reach(className.replace('.', '/'));
    }

    /** Whether it has no state that can change, and uses only pure classes and members. */
    synchronized boolean isPure() {
        while (pure && !unread.isEmpty()) {
            readNext();
        }
        return pure;
    }

    /** Whether it is known not to read files, the network, the environment or other processes. */
    public synchronized boolean isContained() {
        while (contained && !unread.isEmpty()) {
            readNext();
        }
        return contained;
    }

    /** Returns the classes that have been read to give a verdict. */
    synchronized List<String> classes() {
        List<String> names = new ArrayList<>();
        for (String name : reached) {
            names.add(name.replace('/', '.'));
        }
        return names;
    }

    private void readNext() {
        String name = unread.remove();
        pure &= reached.size() <= MOST_PURE_CLASSES;
        URL classFile = Classes.loader().getResource(name.concat(".class"));
        try {
            if (classFile == null || classFile.getProtocol().equals("jrt") || reached.size() > MOST_CLASSES) {
                throw new FileNotFoundException(name);
            }
            try (InputStream bytes = classFile.openStream()) {
                new ClassReader(bytes).accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            pure = false;
            contained = false;
        }
    }

    private void reach(String name) {
        if (reached.add(name)) {
            unread.add(name);
        }
    }

    /** An object of one of the JDK's classes, or of Cress's, may have state. */
    private void hold(String name) {
        if (name.startsWith("java/") || name.startsWith("cress/") || name.startsWith("clojure/")) {
            pure = false;
        } else {
            reach(name);
        }
    }

    private void use(String owner, String member) {
        if (owner.startsWith("cress/") || owner.startsWith("clojure/")) {
            // These report for themselves, but what Java code goes on to do with them is not followed.
            pure = false;
        } else if (owner.startsWith("java/")) {
            contained &= !Purity.mayReadOutside(owner.replace('/', '.'), member, true);
            Class<?> type = Classes.tryLoad(owner.replace('/', '.'), ClassLoader.getPlatformClassLoader());
            pure &= type != null && Purity.isPureMethod(type, member);
        } else if (!owner.startsWith("[")) {
            reach(owner);
        }
    }

    @Override
    public void visit(int version, int access, String name, String signature, String superName, String[] interfaces) {
        if (!superName.equals("java/lang/Object")) {
            hold(superName);
        }
        for (String implemented : interfaces) {
            if (!implemented.startsWith("java/")) {
                hold(implemented);
            }
        }
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, String signature, Object value) {
        Type type = Type.getType(descriptor);
        pure &= (access & Opcodes.ACC_FINAL) != 0 && type.getSort() != Type.ARRAY;
        if (type.getSort() == Type.OBJECT && !type.getInternalName().equals("java/lang/String")) {
            hold(type.getInternalName());
        }
        return null;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        pure &= (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0;
        // An implementation of a library's own abstract method could be anywhere.
        contained &= (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0;
        return new Uses();
    }

    private final class Uses extends MethodVisitor {
        Uses() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            use(owner, name);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            use(owner, name);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            pure &= bootstrap.getOwner().equals("java/lang/invoke/StringConcatFactory");
            for (Object argument : arguments) {
                if (argument instanceof Handle target) {
                    use(target.getOwner(), target.getName());
                }
            }
        }
    }
}
