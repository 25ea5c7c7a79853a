package cress.compiler.classgen;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.V17;

import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.host.FunctionCalls;
import cress.compiler.sandbox.InteropPolicy;
import cress.runtime.values.Seqs;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The supertypes of a class that is being generated, and what it inherits from them. */
final class Inheritance {
    final Class<?> superclass;
    final List<Class<?>> interfaces;

    /** A method that the class inherits, and the direct supertype through which it does. */
    record Inherited(Method method, Class<?> supertype) {
        boolean isAbstract() {
            return Modifier.isAbstract(method.getModifiers());
        }

        /** Emits a call of this very method, whatever overrides it, with the enclosing method's parameters. */
        void emitCallAndReturn(MethodVisitor code) {
            code.visitVarInsn(ALOAD, 0);
            FunctionCalls.loadParameters(code, Type.getArgumentTypes(method), 1);
            code.visitMethodInsn(
                    INVOKESPECIAL,
                    Type.getInternalName(supertype),
                    method.getName(),
                    Type.getMethodDescriptor(method),
                    supertype.isInterface());
            code.visitInsn(Type.getReturnType(method).getOpcode(IRETURN));
        }
    }

    private Inheritance(Class<?> superclass, List<Class<?>> interfaces) {
        this.superclass = superclass;
        this.interfaces = interfaces;
    }

    /** Resolves and checks the supertypes. Without a superclass, it is {@code Object}. */
    static Inheritance of(@Nullable Object superclassForm, @Nullable Object interfaceForms) {
        Class<?> superclass = superclassForm == null ? Object.class : TypeNames.requireClass(superclassForm);
        if (superclass.isInterface() || Modifier.isFinal(superclass.getModifiers())) {
            String kind = superclass.isInterface() ? "an interface" : "final";
            throw new IncompatibleClassChangeError("cannot extend " + superclass.getName() + ", which is " + kind);
        }
        InteropPolicy.checkSupertype(superclass);
        List<Class<?>> interfaces = new ArrayList<>();
        for (Object form : Seqs.toList(interfaceForms)) {
            Class<?> type = TypeNames.requireClass(form);
            if (!type.isInterface()) {
                throw new SyntaxError(form, type.getName() + " is not an interface", "only one class can be extended");
            }
            InteropPolicy.checkSupertype(type);
            if (!interfaces.contains(type)) {
                interfaces.add(type);
            }
        }
        return new Inheritance(superclass, interfaces);
    }

    String superName() {
        return Type.getInternalName(superclass);
    }

    void begin(ClassVisitor visitor, int access, String name) {
        visitor.visit(V17, access, name, null, superName(), TypeNames.internalNames(interfaces));
    }

    /** Returns the descriptors of the superclass's constructors that a subclass can call, sorted. */
    List<String> constructorDescriptors() {
        List<String> descriptors = new ArrayList<>();
        for (Constructor<?> constructor : superclass.getDeclaredConstructors()) {
            if (isInheritable(constructor.getModifiers())) {
                descriptors.add(Type.getConstructorDescriptor(constructor));
            }
        }
        descriptors.sort(null);
        return descriptors;
    }

    /** Returns the public and protected instance methods, one for each name and descriptor, sorted by those. */
    List<Inherited> methods() {
        Map<String, Inherited> methods = new TreeMap<>();
        for (Class<?> type = superclass; type != null; type = type.getSuperclass()) {
            addAll(type.getDeclaredMethods(), superclass, methods);
        }
        addAll(superclass.getMethods(), superclass, methods);
        for (Class<?> type : interfaces) {
            addAll(type.getMethods(), type, methods);
        }
        return new ArrayList<>(methods.values());
    }

    static boolean isOverridable(Inherited inherited) {
        Method method = inherited.method;
        // A class that overrides finalize makes every instance slow to collect.
        boolean isFinalizer = method.getName().equals("finalize") && method.getParameterCount() == 0;
        return !Modifier.isFinal(method.getModifiers()) && !isFinalizer;
    }

    /** Returns the code that a method falls back on: its own, or that of a variant with a narrower result, or null. */
    static @Nullable Inherited implementationOf(Inherited inherited, List<Inherited> all) {
        if (!inherited.isAbstract()) {
            return inherited;
        }
        Method method = inherited.method;
        for (Inherited other : all) {
            if (!other.isAbstract()
                    && other.method.getName().equals(method.getName())
                    && Arrays.equals(other.method.getParameterTypes(), method.getParameterTypes())
                    && method.getReturnType().isAssignableFrom(other.method.getReturnType())) {
                return other;
            }
        }
        return null;
    }

    private static void addAll(Method[] declared, Class<?> supertype, Map<String, Inherited> methods) {
        for (Method method : declared) {
            if (isInheritable(method.getModifiers()) && !Modifier.isStatic(method.getModifiers())) {
                String key = method.getName() + Type.getMethodDescriptor(method);
                Inherited known = methods.get(key);
                if (known == null || replaces(method, known)) {
                    methods.put(key, new Inherited(method, supertype));
                }
            }
        }
    }

    /** Tells whether an interface's method takes the place of one that was found in another interface. */
    private static boolean replaces(Method method, Inherited known) {
        Class<?> knownOwner = known.method.getDeclaringClass();
        Class<?> owner = method.getDeclaringClass();
        if (!knownOwner.isInterface() || owner.isAssignableFrom(knownOwner)) {
            return false;
        }
        return knownOwner.isAssignableFrom(owner) || (known.isAbstract() && method.isDefault());
    }

    private static boolean isInheritable(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
