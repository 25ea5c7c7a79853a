package cress.compiler.classgen;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import cress.compiler.classgen.Inheritance.Inherited;
import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.host.FunctionCalls;
import cress.lang.RT;
import cress.runtime.dispatch.ClassFunctions;
import cress.runtime.values.Seqs;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Generates the class that the options of {@code gen-class} describe. Its code lives in {@link ClassFunctions}. */
public final class NamedClassGenerator {
    private static final String FUNCTIONS_FIELD = "__functions";
    private static final String FUNCTIONS = "cress/runtime/dispatch/ClassFunctions";
    private static final String FUNCTIONS_TYPE = "L" + FUNCTIONS + ";";
    private static final String STRING = "Ljava/lang/String;";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String FUNCTION = "Lcress/lang/IFn;";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Object options;
    private final String name;
    private final Inheritance inheritance;
    private final String namespace;
    private final String prefix;

    private NamedClassGenerator(Object options) {
        this.options = options;
        this.name = Spec.className(options, "gen-class");
        this.inheritance = Inheritance.of(Spec.option(options, "extends"), Spec.option(options, "implements"));
        this.namespace = Spec.name(Spec.option(options, "impl-ns"));
        this.prefix = Objects.requireNonNullElse(Spec.nameOption(options, "prefix"), "-");
    }

    /** Tells whether the supertypes that the options name can all be found. */
    public static boolean canGenerate(Object options) {
        List<@Nullable Object> supertypes = Seqs.toList(Spec.option(options, "implements"));
        supertypes.add(Spec.option(options, "extends"));
        for (Object supertype : supertypes) {
            if (supertype != null && TypeNames.findClass(supertype) == null) {
                return false;
            }
        }
        return true;
    }

    public static byte[] generate(Object options) {
        return new NamedClassGenerator(options).generate();
    }

    private byte[] generate() {
        inheritance.begin(writer, ACC_PUBLIC | ACC_SUPER, name);
        Annotations.emit(writer, RT.meta(Spec.option(options, "name")));
        emitFields();
        emitStaticInitializer();
        emitConstructors();
        List<Inherited> inherited = inheritance.methods();
        emitMethods(inherited);
        if (RT.booleanCast(Spec.option(options, "main"))) {
            emitMain();
        }
        Exposures.emitFieldAccessors(writer, name, inheritance.superclass, Spec.option(options, "exposes"));
        Exposures.emitSuperCalls(writer, inherited, Spec.option(options, "exposes-methods"));
        return writer.toByteArray();
    }

    private void emitFields() {
        writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, FUNCTIONS_FIELD, FUNCTIONS_TYPE, null, null);
        String state = Spec.nameOption(options, "state");
        if (state != null) {
            writer.visitField(ACC_PUBLIC | ACC_FINAL, state, OBJECT, null, null);
        }
    }

    private void emitStaticInitializer() {
        MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        code.visitTypeInsn(NEW, FUNCTIONS);
        code.visitInsn(DUP);
        code.visitLdcInsn(namespace);
        code.visitLdcInsn(prefix);
        code.visitInsn(Boolean.FALSE.equals(Spec.option(options, "load-impl-ns")) ? ICONST_0 : ICONST_1);
        code.visitMethodInsn(INVOKESPECIAL, FUNCTIONS, "<init>", "(" + STRING + STRING + "Z)V", false);
        code.visitFieldInsn(PUTSTATIC, name, FUNCTIONS_FIELD, FUNCTIONS_TYPE);
        code.visitInsn(RETURN);
        Bodies.end(code);
    }

    private void emitConstructors() {
        List<String> inherited = inheritance.constructorDescriptors();
        Object declared = Spec.option(options, "constructors");
        if (declared == null) {
            for (String descriptor : inherited) {
                emitConstructor(descriptor, descriptor, null);
            }
        }
        for (Map.Entry<?, ?> entry : Spec.entries(declared)) {
            String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, TypeNames.types(entry.getKey()));
            String superDescriptor = Type.getMethodDescriptor(Type.VOID_TYPE, TypeNames.types(entry.getValue()));
            if (!inherited.contains(superDescriptor)) {
                String problem =
                        inheritance.superclass.getName() + " has no constructor that takes " + entry.getValue();
                throw new SyntaxError(entry.getValue(), problem, null);
            }
            emitConstructor(descriptor, superDescriptor, entry.getKey());
        }
    }

    private void emitConstructor(String descriptor, String superDescriptor, @Nullable Object form) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", descriptor, null, null);
        Annotations.emit(code, RT.meta(form));
        String init = Spec.nameOption(options, "init");
        if (init != null) {
            emitInit(code, init, descriptor, superDescriptor);
        } else if (descriptor.equals(superDescriptor)) {
            code.visitVarInsn(ALOAD, 0);
            Bodies.construct(code, inheritance.superName(), descriptor, 1);
        } else {
            throw new SyntaxError(
                    form,
                    "this constructor's parameters differ from the superclass's, so `gen-class` needs an :init function",
                    null);
        }
        emitPostInit(code, descriptor);
        code.visitInsn(RETURN);
        Bodies.end(code);
        emitFactory(descriptor);
    }

    /** Calls the init function, whose result is {@code [superclass-arguments state]}, and puts both to use. */
    private void emitInit(MethodVisitor code, String init, String descriptor, String superDescriptor) {
        int result = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        loadRequiredFunction(code, init);
        FunctionCalls.invokeWithParameters(code, Type.getArgumentTypes(descriptor), 1, 0, false);
        code.visitVarInsn(ASTORE, result);
        code.visitVarInsn(ALOAD, 0);
        Type[] superParameters = Type.getArgumentTypes(superDescriptor);
        for (int i = 0; i < superParameters.length; i++) {
            code.visitVarInsn(ALOAD, result);
            emitNth(code, 0);
            emitNth(code, i);
            FunctionCalls.convert(code, superParameters[i]);
        }
        code.visitMethodInsn(INVOKESPECIAL, inheritance.superName(), "<init>", superDescriptor, false);
        String state = Spec.nameOption(options, "state");
        if (state != null) {
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(ALOAD, result);
            emitNth(code, 1);
            code.visitFieldInsn(PUTFIELD, name, state, OBJECT);
        }
    }

    private static void emitNth(MethodVisitor code, int index) {
        code.visitIntInsn(SIPUSH, index);
        code.visitMethodInsn(INVOKESTATIC, "cress/lang/RT", "nth", "(" + OBJECT + "I)" + OBJECT, false);
    }

    private void emitPostInit(MethodVisitor code, String descriptor) {
        String postInit = Spec.nameOption(options, "post-init");
        if (postInit != null) {
            loadRequiredFunction(code, postInit);
            code.visitVarInsn(ALOAD, 0);
            FunctionCalls.invokeWithParameters(code, Type.getArgumentTypes(descriptor), 1, 1, false);
            code.visitInsn(POP);
        }
    }

    private void emitFactory(String constructor) {
        String factory = Spec.nameOption(options, "factory");
        if (factory != null) {
            String descriptor = Type.getMethodDescriptor(Type.getObjectType(name), Type.getArgumentTypes(constructor));
            MethodVisitor code = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, factory, descriptor, null, null);
            code.visitTypeInsn(NEW, name);
            code.visitInsn(DUP);
            Bodies.construct(code, name, constructor, 0);
            code.visitInsn(ARETURN);
            Bodies.end(code);
        }
    }

    private void emitMethods(List<Inherited> inherited) {
        Set<String> emitted = new HashSet<>();
        for (Inherited method : inherited) {
            String methodName = method.method().getName();
            Type type = Type.getType(method.method());
            if (Inheritance.isOverridable(method) && emitted.add(methodName + type)) {
                String[] exceptions =
                        TypeNames.internalNames(List.of(method.method().getExceptionTypes()));
                MethodVisitor code = writer.visitMethod(ACC_PUBLIC, methodName, type.getDescriptor(), null, exceptions);
                emitInstanceBody(code, methodName, type, Inheritance.implementationOf(method, inherited));
            }
        }
        for (Object form : Seqs.toList(Spec.option(options, "methods"))) {
            MethodSpec method = new MethodSpec(form);
            if (!emitted.add(method.name + method.type)) {
                throw new SyntaxError(
                        form,
                        "the class already has the method `" + method.name + "` with these types",
                        "list under :methods only those that no supertype declares");
            }
            if (method.isStatic()) {
                emitStaticBody(method.declare(writer, ACC_PUBLIC | ACC_STATIC), method);
            } else {
                emitInstanceBody(method.declare(writer, ACC_PUBLIC), method.name, method.type, null);
            }
        }
    }

    private void emitInstanceBody(MethodVisitor code, String method, Type type, @Nullable Inherited fallback) {
        loadFunction(code, "find", overloadName(method, type), method);
        Bodies.callOrFallBack(
                code, type, fallback, method + " (" + namespace + "/" + prefix + method + " not defined?)");
    }

    private void emitStaticBody(MethodVisitor code, MethodSpec method) {
        loadFunction(code, "require", overloadName(method.name, method.type), method.name);
        FunctionCalls.invokeWithParameters(code, method.type.getArgumentTypes(), 0, 0, false);
        FunctionCalls.returnAs(code, method.type.getReturnType());
        Bodies.end(code);
    }

    private void emitMain() {
        String descriptor = "([" + STRING + ")V";
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, "main", descriptor, null, null);
        code.visitFieldInsn(GETSTATIC, name, FUNCTIONS_FIELD, FUNCTIONS_TYPE);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKEVIRTUAL, FUNCTIONS, "callMain", descriptor, false);
        code.visitInsn(RETURN);
        Bodies.end(code);
    }

    /** The name of the function for just this overload, such as {@code write-char<>-int-int} or {@code read-void}. */
    private static String overloadName(String method, Type type) {
        StringBuilder name = new StringBuilder(method);
        for (Type parameter : type.getArgumentTypes()) {
            String className = parameter.getClassName();
            int simpleStart = Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1;
            name.append('-').append(className.substring(simpleStart).replace("[]", "<>"));
        }
        return type.getArgumentCount() == 0 ? method + "-void" : name.toString();
    }

    private void loadRequiredFunction(MethodVisitor code, String function) {
        loadFunction(code, "require", function, function);
    }

    private void loadFunction(MethodVisitor code, String lookUp, String preferredName, String generalName) {
        code.visitFieldInsn(GETSTATIC, name, FUNCTIONS_FIELD, FUNCTIONS_TYPE);
        code.visitLdcInsn(preferredName);
        code.visitLdcInsn(generalName);
        code.visitMethodInsn(INVOKEVIRTUAL, FUNCTIONS, lookUp, "(" + STRING + STRING + ")" + FUNCTION, false);
    }
}
