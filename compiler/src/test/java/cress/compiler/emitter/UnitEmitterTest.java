package cress.compiler.emitter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.compiler.analyzer.TestAnalysis;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TopLevel;
import cress.compiler.passes.LastUses;
import cress.runtime.link.FnInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class UnitEmitterTest {
    private static final String UNIT = "test$$0";
    private static final Linker UNLINKED = var -> null;

    private final TestAnalysis analysis = new TestAnalysis();

    /** Returns the entry for a function that is the root of no var, and so has no guard. */
    private Entry entry(String function) {
        TopLevel form = analysis.analyze(function);
        return new Entry(form, (Expr.Fn) form.expr(), null, LastUses.in(form), 0, false);
    }

    private static EmittedUnit emit(Linker linker, Entry... entries) {
        return UnitEmitter.emit(UNIT, "test.clj", List.of(entries), linker, false);
    }

    /** Returns the methods that the unit's first function calls, as Class.method. */
    private static List<String> callsOfFirstFunction(EmittedUnit unit) {
        List<String> calls = new ArrayList<>();
        visitFirstFunction(unit, new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
                calls.add(owner.substring(owner.lastIndexOf('/') + 1) + "." + name);
            }
        });
        return calls;
    }

    private boolean isPadded(String function) {
        List<Integer> opcodes = new ArrayList<>();
        visitFirstFunction(emit(UNLINKED, entry(function)), new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitInsn(int opcode) {
                opcodes.add(opcode);
            }
        });
        return opcodes.contains(Opcodes.NOP);
    }

    private static void visitFirstFunction(EmittedUnit unit, MethodVisitor recorder) {
        ClassVisitor finder = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return name.equals(unit.fns().get(0).method()) ? recorder : null;
            }
        };
        new ClassReader(unit.classes().get(UNIT)).accept(finder, 0);
    }

    @Test
    void onlyLongFunctionsAreKeptFromBeingInlined() {
        assertFalse(isPadded("(fn* [f] (f 1))"));
        assertTrue(isPadded("(fn* [f] (f 1) (f 2) (f 3) (f 4) (f 5) (f 6) (f 7) (f 8))"));
    }

    @Test
    void functionsAndTheirClosuresShareOneClass() {
        EmittedUnit unit = emit(UNLINKED, entry("(fn* [a] (fn* [b] [a b]))"), entry("(fn* [] 1)"));
        assertEquals(Set.of(UNIT), unit.classes().keySet());
        assertEquals(2, unit.entryCount());
        assertEquals(3, unit.fns().size());
    }

    @Test
    void aLoopOnPrimitivesBoxesOnlyItsResult() {
        EmittedUnit unit = emit(UNLINKED, entry("(fn* [] (loop* [i 0] (if (< i 9) (recur (inc i)) i)))"));
        assertEquals(
                1,
                callsOfFirstFunction(unit).stream()
                        .filter("Long.valueOf"::equals)
                        .count());
    }

    @Test
    void aCallIsStaticOnlyIfTheLinkerKnowsTheFunction() {
        analysis.var("callee");
        FnInfo callee = entry("(fn* [x] x)").info(7);
        Entry caller = entry("(fn* [] (callee nil))");
        String direct = "other$$0." + callee.method();
        assertTrue(callsOfFirstFunction(emit(var -> new Linker.Target("other$$0", callee), caller))
                .contains(direct));
        assertFalse(callsOfFirstFunction(emit(UNLINKED, caller)).contains(direct));
    }

    @Test
    void theRootOfAVarCanPassACallOnToThatVar() {
        Entry plain = entry("(fn* [x] x)");
        Entry root = new Entry(plain.form(), plain.fn(), analysis.var("same"), plain.lastUses(), 0, false);
        assertFalse(callsOfFirstFunction(emit(UNLINKED, plain)).contains("Var.invoke"));
        assertTrue(callsOfFirstFunction(emit(UNLINKED, root)).contains("Var.invoke"));
    }

    @Test
    void aTryAmongArgumentsPassesTheVerifier() throws ClassNotFoundException {
        byte[] bytes = emit(
                        UNLINKED, entry("(fn* [f ^double x] (f x 1 (try (f) (catch Exception e 2) (finally (f)))))"))
                .classes()
                .get(UNIT);
        ClassLoader loader = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) {
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        // Listing its methods links a class, and so verifies it, without initializing it.
        assertTrue(loader.loadClass(UNIT).getDeclaredMethods().length > 0);
    }

    @Test
    void theSameSourceGivesTheSameBytes() {
        String function = "(fn* [m] (fn* [] {:a (:b m) #{m} (quote s)}))";
        assertArrayEquals(
                emit(UNLINKED, entry(function)).classes().get(UNIT),
                emit(UNLINKED, entry(function)).classes().get(UNIT));
    }

    @Test
    void aMethodThatIsTooLargeIsReportedSoThatItCanBeSplit() {
        Entry huge = entry("(fn* [f] " + "(f f f f) ".repeat(9000) + ")");
        assertThrows(CodeTooLarge.class, () -> emit(UNLINKED, huge));
    }
}
