package cress.compiler.classgen;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import cress.compiler.classgen.Inheritance.Inherited;
import cress.lang.IProxy;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.TreeSet;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Generates the class behind {@code proxy}: every method looks for its function, by name, in the object's map. */
public final class ProxyGenerator {
    private static final String MAPPINGS = "__clojureFnMap";
    private static final String MAP = "cress/lang/IPersistentMap";
    private static final String MAP_TYPE = "L" + MAP + ";";
    private static final String RUNTIME = "cress/lang/RT";
    private static final String TWO_OBJECTS = "(Ljava/lang/Object;Ljava/lang/Object;)";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;
    private final Inheritance inheritance;

    private ProxyGenerator(String name, Inheritance inheritance) {
        this.name = name;
        this.inheritance = inheritance;
    }

    /** Returns the name of the proxy class for these supertypes, whatever the order of the interfaces. */
    public static String className(String packageName, Class<?> superclass, List<Class<?>> interfaces) {
        TreeSet<String> interfaceNames = new TreeSet<>();
        for (Class<?> type : interfaces) {
            interfaceNames.add(type.getName());
        }
        StringBuilder name = new StringBuilder(packageName + ".proxy$" + superclass.getName());
        for (String interfaceName : interfaceNames) {
            name.append('$').append(interfaceName, interfaceName.lastIndexOf('.') + 1, interfaceName.length());
        }
        return name + "$" + Integer.toHexString(interfaceNames.hashCode());
    }

    public static byte[] generate(String className, Class<?> superclass, List<Class<?>> interfaces) {
        return new ProxyGenerator(className.replace('.', '/'), Inheritance.of(superclass, interfaces)).generate();
    }

    private byte[] generate() {
        List<Inherited> methods = inheritance.methods();
        inheritance.interfaces.add(IProxy.class);
        inheritance.begin(writer, ACC_PUBLIC | ACC_SUPER, name);
        writer.visitField(ACC_PRIVATE | ACC_VOLATILE, MAPPINGS, MAP_TYPE, null, null);
        for (String descriptor : inheritance.constructorDescriptors()) {
            emitConstructor(descriptor);
        }
        emitMappingAccessors();
        for (Inherited method : methods) {
            if (Inheritance.isOverridable(method)) {
                emitOverride(method, methods);
            }
        }
        if (isSerializable()) {
            emitRefusal("writeObject", "java/io/ObjectOutputStream");
            emitRefusal("readObject", "java/io/ObjectInputStream");
        }
        return writer.toByteArray();
    }

    private boolean isSerializable() {
        boolean serializable = Serializable.class.isAssignableFrom(inheritance.superclass);
        for (Class<?> type : inheritance.interfaces) {
            serializable |= Serializable.class.isAssignableFrom(type);
        }
        return serializable;
    }

    private void emitConstructor(String descriptor) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", descriptor, null, null);
        code.visitVarInsn(ALOAD, 0);
        Bodies.construct(code, inheritance.superName(), descriptor, 1);
        code.visitInsn(RETURN);
        Bodies.end(code);
    }

    private void emitMappingAccessors() {
        MethodVisitor init =
                writer.visitMethod(ACC_PUBLIC, "__initClojureFnMappings", "(" + MAP_TYPE + ")V", null, null);
        init.visitVarInsn(ALOAD, 0);
        init.visitVarInsn(ALOAD, 1);
        storeMappingsAndReturn(init);

        MethodVisitor update =
                writer.visitMethod(ACC_PUBLIC, "__updateClojureFnMappings", "(" + MAP_TYPE + ")V", null, null);
        update.visitVarInsn(ALOAD, 0);
        loadMappings(update);
        update.visitVarInsn(ALOAD, 1);
        update.visitMethodInsn(
                INVOKESTATIC, RUNTIME, "conj", TWO_OBJECTS + "Lcress/lang/IPersistentCollection;", false);
        update.visitTypeInsn(CHECKCAST, MAP);
        storeMappingsAndReturn(update);

        MethodVisitor get = writer.visitMethod(ACC_PUBLIC, "__getClojureFnMappings", "()" + MAP_TYPE, null, null);
        loadMappings(get);
        get.visitInsn(ARETURN);
        Bodies.end(get);
    }

    private void emitOverride(Inherited inherited, List<Inherited> all) {
        Method method = inherited.method();
        Type type = Type.getType(method);
        String[] exceptions = TypeNames.internalNames(List.of(method.getExceptionTypes()));
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, method.getName(), type.getDescriptor(), null, exceptions);
        loadMappings(code);
        code.visitLdcInsn(method.getName());
        code.visitMethodInsn(INVOKESTATIC, RUNTIME, "get", TWO_OBJECTS + "Ljava/lang/Object;", false);
        code.visitTypeInsn(CHECKCAST, "cress/lang/IFn");
        Bodies.callOrFallBack(code, type, Inheritance.implementationOf(inherited, all), method.getName());
    }

    /** A proxy that could be deserialized would let the sender of the bytes choose which functions run. */
    private void emitRefusal(String hook, String streamClass) {
        MethodVisitor code = writer.visitMethod(ACC_PRIVATE, hook, "(L" + streamClass + ";)V", null, null);
        Bodies.throwNew(code, "java/io/NotSerializableException", name.replace('/', '.'));
        Bodies.end(code);
    }

    private void loadMappings(MethodVisitor code) {
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, name, MAPPINGS, MAP_TYPE);
    }

    private void storeMappingsAndReturn(MethodVisitor code) {
        code.visitFieldInsn(PUTFIELD, name, MAPPINGS, MAP_TYPE);
        code.visitInsn(RETURN);
        Bodies.end(code);
    }
}
