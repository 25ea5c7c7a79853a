package cress.compiler.emitter;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.lang.Var;
import cress.runtime.link.FnInfo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;

/** Emits one unit: a class that holds some entries and all the functions inside them, as static methods. */
public final class UnitEmitter {
    static final String UNIT_FIELD = "UNIT";
    static final String PROTOTYPE = "PROTOTYPE";
    static final String GUARDS = "GUARDS";
    static final int CONSTANT = ACC_PUBLIC | ACC_STATIC | ACC_FINAL;

    final String name;
    final String sourceName;
    final Linker linker;
    final Constants constants;
    final Kernels kernels;
    final ProtocolSites protocolSites;

    /** Whether the code ships with Cress. Such code reports its own effects, and has no names for a debugger. */
    final boolean bundled;

    final String className;
    private final ClassWriter writer;
    private final Map<String, byte[]> classes = new LinkedHashMap<>();
    private final List<FnInfo> fns = new ArrayList<>();
    private final Map<Expr.Fn, Integer> ids = new IdentityHashMap<>();
    private final Deque<Expr.Fn> unwritten = new ArrayDeque<>();
    private final FnObjects fnObjects = new FnObjects(this);
    private final DebugInfo debugInfo = new DebugInfo();
    private int innerFns;

    private UnitEmitter(String className, String sourceName, List<Entry> specialized, Linker linker, boolean bundled) {
        this.className = className;
        this.name = Jvm.name(className);
        this.sourceName = sourceName;
        this.linker = linker;
        this.bundled = bundled;
        this.constants = new Constants(name);
        this.kernels = new Kernels(this, specialized);
        this.writer = Jvm.newClass(className, 0, Jvm.FN, new String[0]);
        this.protocolSites = new ProtocolSites(writer, name, constants);
    }

    /**
     * Emits the entries, whose ids are their indexes.
     *
     * @throws CodeTooLarge if a function, or all of them together, is more than the JVM takes
     */
    public static EmittedUnit emit(
            String className, String sourceName, List<Entry> entries, Linker linker, boolean bundled) {
        UnitEmitter unit = new UnitEmitter(className, sourceName, entries, linker, bundled);
        try {
            return unit.emitOrRefuse(entries);
        } catch (CodeTooLarge tooLarge) {
            if (unit.kernels.isEmpty()) {
                throw tooLarge;
            }
            // Kernels only add speed, so they are never the reason that a program fails to compile.
            return new UnitEmitter(className, sourceName, List.of(), linker, bundled).emitOrRefuse(entries);
        }
    }

    private EmittedUnit emitOrRefuse(List<Entry> entries) {
        try {
            return emit(entries);
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            throw new CodeTooLarge(e);
        }
    }

    private EmittedUnit emit(List<Entry> entries) {
        writer.visitSource(sourceName, DebugInfo.sourceMap(entries.get(0), sourceName));
        for (Entry entry : entries) {
            ids.put(entry.fn(), fns.size());
            fns.add(entry.info(fns.size()));
        }
        for (Entry entry : entries) {
            innerFns = 0;
            writeFn(entry, entry.fn(), entry.var());
            while (!unwritten.isEmpty()) {
                writeFn(entry, unwritten.remove(), null);
            }
            kernels.write(writer, entry);
        }
        new Dispatchers(writer, name, fns).emit();
        fnObjects.finish(writer, fns.size());
        debugInfo.writeNames(writer, sourceName, entries.size());
        writeScaffolding();
        addClass(className, writer);
        return new EmittedUnit(className, classes, constants.slots(), fns, entries.size());
    }

    private void writeFn(Entry entry, Expr.Fn fn, @Nullable Var var) {
        int id = idOf(entry, fn);
        for (Body arity : fn.arities()) {
            Code code = new Code(
                    writer,
                    ACC_PUBLIC | ACC_STATIC,
                    info(id).methodFor(arity.signature()),
                    Jvm.bodyDescriptor(name, info(id), arity.signature()));
            if (var != null) {
                writeGuard(code, id, var, arity.signature());
                kernels.emitEntrances(code, var, arity);
            }
            new BodyEmitter(this, entry, code, new Locals(code, entry.lastUses(), arity, fn)).emitBody(arity);
        }
    }

    /** A direct call passes no function object. If the var has since been given another value, the call goes there. */
    private void writeGuard(Code code, int id, Var var, String signature) {
        Label body = new Label();
        code.load(0, Object.class);
        code.jump(IFNONNULL, body);
        code.out.visitFieldInsn(GETSTATIC, name, GUARDS, "[Z");
        code.push(id);
        code.op(BALOAD);
        code.jump(IFNE, body);
        constants.pushSeldom(code, var);
        callVar(code, signature);
        code.returnValue(Jvm.resultOf(signature));
        code.mark(body);
    }

    /** Passes the arguments of a function's method to the var on the stack. */
    static void callVar(Code code, String signature) {
        int required = signature.indexOf('&');
        if (required >= 0) {
            code.push(required);
            code.out.visitTypeInsn(ANEWARRAY, Jvm.OBJECT);
        }
        int slot = 1;
        for (int i = 0; i < signature.length() - 1; i++) {
            Class<?> param = Jvm.classOf(signature.charAt(i));
            if (i < required) {
                code.op(DUP);
                code.push(i);
            }
            code.take(slot, param);
            Coercions.coerce(code, param, Object.class);
            if (i < required) {
                code.op(AASTORE);
            }
            slot += Jvm.size(param);
        }
        if (required >= 0) {
            code.callStatic(
                    Jvm.OPS,
                    "callVar",
                    "(" + Jvm.OBJECT_TYPE + Jvm.ARRAY_TYPE + Jvm.OBJECT_TYPE + ")" + Jvm.OBJECT_TYPE);
        } else {
            code.callVirtual(Jvm.VAR, "invoke", Jvm.invokeDescriptor(signature.length() - 1));
        }
        Coercions.coerce(code, Object.class, Jvm.resultOf(signature));
    }

    /** Returns the id of a function inside the entry, and sees that its methods are written. */
    int idOf(Entry entry, Expr.Fn fn) {
        Integer id = ids.get(fn);
        if (id == null) {
            id = fns.size();
            ids.put(fn, id);
            fns.add(entry.infoOf(fn, id, ++innerFns));
            debugInfo.addInnerFunction(fn);
            unwritten.add(fn);
        }
        return id;
    }

    FnInfo info(int id) {
        return fns.get(id);
    }

    /** Makes a function object from what is on the stack: up to four captured values, then an array of any others. */
    void newFn(Code code, int id, int operands) {
        fnObjects.make(code, id, operands);
    }

    boolean hasClass(String typeName) {
        return classes.containsKey(typeName);
    }

    void addClass(String typeName, ClassWriter typeWriter) {
        typeWriter.visitEnd();
        classes.put(typeName, typeWriter.toByteArray());
    }

    private void writeScaffolding() {
        Code code = new Code(writer, ACC_PUBLIC, "unit", "()" + Jvm.UNIT_TYPE);
        code.out.visitFieldInsn(GETSTATIC, name, UNIT_FIELD, Jvm.UNIT_TYPE);
        code.op(ARETURN);
        code.end();

        writeInitializer();
    }

    private void writeInitializer() {
        writer.visitField(CONSTANT, UNIT_FIELD, Jvm.UNIT_TYPE, null, null);
        writer.visitField(CONSTANT, PROTOTYPE, Jvm.FN_TYPE, null, null);
        writer.visitField(CONSTANT, GUARDS, "[Z", null, null);
        Code code = new Code(writer, ACC_STATIC, "<clinit>", "()V");
        code.out.visitLdcInsn(Type.getObjectType(name));
        code.callStatic(Jvm.LINKAGE, "unitOf", "(Ljava/lang/Class;)" + Jvm.UNIT_TYPE);
        code.out.visitFieldInsn(PUTSTATIC, name, UNIT_FIELD, Jvm.UNIT_TYPE);
        constants.finish(writer, code);
        code.out.visitFieldInsn(GETSTATIC, name, UNIT_FIELD, Jvm.UNIT_TYPE);
        code.allocate(name);
        code.push(0);
        code.construct(name, "(I)V");
        code.op(DUP);
        code.out.visitFieldInsn(PUTSTATIC, name, PROTOTYPE, Jvm.FN_TYPE);
        code.callVirtual(Jvm.UNIT, "attach", "(" + Jvm.FN_TYPE + ")[Z");
        code.out.visitFieldInsn(PUTSTATIC, name, GUARDS, "[Z");
        code.op(RETURN);
        code.end();
    }
}
