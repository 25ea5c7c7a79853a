package cress.compiler.members;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassAliasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "clojure.lang.IFn",
                "clojure.lang.Compiler",
                "clojure.lang.Compiler$CompilerException",
                "clojure.lang.Compiler$LocalBinding",
                "clojure.lang.ATransientSet",
                "clojure.lang.ArraySeq$ArraySeq_int",
                "clojure.lang.PersistentHashMap$NodeSeq",
                "clojure.lang.Var$Frame",
                "clojure.core.Vec",
                "clojure.core.VecSeq",
                "clojure.lang.LispReader",
                "clojure.lang.LispReader$ReaderException",
                "clojure.lang.LispReader$Resolver",
                "clojure.lang.EdnReader",
                "clojure.lang.EdnReader$ReaderException",
                "clojure.lang.Reflector",
                "clojure.java.api.Clojure",
                "clojure.core.Eduction"
            })
    void everyKindOfAliasNamesAClass(String name) {
        assertNotNull(Classes.forName(ClassAliases.translate(name)));
    }

    @Test
    void arraysAreTranslatedByTheirElement() {
        assertEquals("[[Lcress.lang.IFn;", ClassAliases.translate("[[Lclojure.lang.IFn;"));
        assertEquals("[J", ClassAliases.translate("[J"));
    }

    @Test
    void onlyAMissingClassOfClojureIsExplained() {
        assertTrue(Classes.missingMessage("clojure.lang.Compiler$FnExpr").contains("Compiler$FnExpr"));
        assertNull(Classes.missingMessage("clojure.lang.IFn"));
        assertNull(Classes.missingMessage("my.app.Missing"));
    }
}
