package cress.compiler.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryCodeTest {

    static final class InAFolder {}

    @ParameterizedTest
    @CsvSource({
        "org.objectweb.asm.Type, true",
        "org.objectweb.asm.Handle, true",
        "org.objectweb.asm.ByteVector, false",
        "org.objectweb.asm.ClassReader, false",
        "org.junit.jupiter.api.function.Executable, false",
        "org.junit.jupiter.api.condition.OS, false",
        "java.io.File, false",
        "no.such.Class, false",
        "cress.compiler.inputs.LibraryCodeTest$InAFolder, true",
    })
    void onlyAClassOfValuesIsPure(String className, boolean pure) {
        assertEquals(pure, new LibraryCode(className).isPure());
    }
}
