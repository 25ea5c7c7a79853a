package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;

/**
 * A class that is made while the program runs, for the objects and classes at hand. It has a loader of its own, so a name in it
 * means the very class that was given, whatever has been reloaded since.
 */
final class LinkedClass {
    private final String className;
    private final Class<?> superclass;
    private final ClassWriter writer;
    private final Code initializer;
    private final Loader loader = new Loader();

    LinkedClass(String className, Class<?> superclass) {
        this.className = className;
        this.superclass = superclass;
        this.writer = Jvm.newClass(className, ACC_FINAL, Jvm.name(superclass), new String[0]);
        this.initializer = new Code(writer, ACC_STATIC, "<clinit>", "()V");
    }

    Code method(String name, String descriptor) {
        return new Code(writer, ACC_PUBLIC, name, descriptor);
    }

    /** Lets the code use the class, and returns false if another has taken its name. */
    boolean canName(Class<?> type) {
        loader.named.putIfAbsent(type.getName(), type);
        return loader.named.get(type.getName()) == type;
    }

    /** Pushes the value from a static final field, which the JIT treats as a literal. */
    void push(Code code, @Nullable Object value, Class<?> type) {
        String owner = Jvm.name(className);
        String field = "k" + loader.values.size();
        writer.visitField(UnitEmitter.CONSTANT, field, Jvm.descriptor(type), null, null);
        initializer.out.visitLdcInsn(Type.getObjectType(owner));
        initializer.callVirtual("java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;");
        initializer.push(loader.values.size());
        initializer.out.visitMethodInsn(
                INVOKEINTERFACE, Jvm.name(IntFunction.class), "apply", "(I)" + Jvm.OBJECT_TYPE, true);
        initializer.cast(Jvm.name(type));
        initializer.out.visitFieldInsn(PUTSTATIC, owner, field, Jvm.descriptor(type));
        loader.values.add(value);
        code.out.visitFieldInsn(GETSTATIC, owner, field, Jvm.descriptor(type));
    }

    Object newInstance() {
        initializer.op(RETURN);
        initializer.end();
        Code constructor = method("<init>", "()V");
        constructor.load(0, Object.class);
        constructor.construct(Jvm.name(superclass), "()V");
        constructor.op(RETURN);
        constructor.end();
        try {
            // The JIT inlines no method until its loader has been asked for the classes in its signature.
            Class.forName(Object.class.getName(), false, loader);
            return loader.define(writer.toByteArray()).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + className, e);
        }
    }

    private static final class Loader extends ClassLoader implements IntFunction<@Nullable Object> {
        final Map<String, Class<?>> named = new HashMap<>();
        final List<@Nullable Object> values = new ArrayList<>();

        Loader() {
            super(LinkedClass.class.getClassLoader());
        }

        Class<?> define(byte[] bytes) {
            return defineClass(null, bytes, 0, bytes.length);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> type = named.get(name);
            return type != null ? type : super.loadClass(name, resolve);
        }

        @Override
        public @Nullable Object apply(int index) {
            return values.get(index);
        }
    }
}
