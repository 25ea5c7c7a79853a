package cress.compiler.macros;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import cress.compiler.members.Members;
import cress.compiler.reader.SourceReader;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoreOperationsTest {
    @Test
    void everyRowNamesMethodsThatExist() throws ClassNotFoundException {
        for (Operation row : CoreOperations.all()) {
            for (String method : Stream.of(row.method(), row.uncheckedMethod())
                    .filter(Objects::nonNull)
                    .toList()) {
                int argCount = row.inlining == Operation.Inlining.WITH_NIL ? 2 : row.fewestArgs;
                assertFalse(
                        Members.methods(Class.forName(row.owner()), method, argCount, true)
                                .isEmpty(),
                        row.function + " as " + method);
            }
        }
    }

    @Test
    void aCallThatNeedsAProfileIsKnownByItsMethod() throws ClassNotFoundException {
        for (Operation row : CoreOperations.all()) {
            if (row.dispatches() && row.method() != null) {
                for (Method method : Members.methods(Class.forName(row.owner()), row.method(), row.fewestArgs, true)) {
                    assertNotNull(CoreOperations.ofMethod(method), method::toString);
                }
            }
        }
    }

    @Test
    void anOperatorFoldsFromTheLeft() {
        assertEquals("(. cress.lang.Numbers (minus (. cress.lang.Numbers (minus a b)) c))", inlined("(- a b c)"));
    }

    @Test
    void theNumberOfArgumentsChoosesTheRow() {
        assertEquals("(. cress.lang.Numbers (minus a))", inlined("(- a)"));
        assertNull(inlined("(+ a)"));
        assertNull(inlined("(< a b c)"));
    }

    @Test
    void aFunctionThatOnlyKernelsKnowIsNotInlined() {
        assertNull(inlined("(mod a b)"));
    }

    @Test
    void uncheckedMathReachesTheCastOfAnIndex() {
        Var.pushThreadBindings(RT.map(CoreVars.UNCHECKED_MATH, true));
        try {
            assertEquals(
                    "(. cress.runtime.values.ArrayAccess (aget a (. cress.runtime.numbers.Casts (uncheckedIntCast i))))",
                    inlined("(aget a i)"));
        } finally {
            Var.popThreadBindings();
        }
    }

    private static String inlined(String text) {
        ISeq form = (ISeq) new SourceReader(text, "test.clj").read();
        Object expansion = CoreInlines.expand(CoreVars.var(form.first().toString()), form);
        return expansion == null ? null : RT.printString(expansion);
    }
}
