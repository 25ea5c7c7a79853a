package cress.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares output with a file that pins it. {@code -Dgolden.update=true} rewrites the files instead. */
public final class Golden {
    private Golden() {}

    public static void assertMatches(Path golden, String actual) throws IOException {
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(golden, actual);
        }
        assertTrue(Files.exists(golden), () -> golden + " is missing; -Dgolden.update=true writes:\n" + actual);
        assertEquals(Files.readString(golden), actual, golden::toString);
    }
}
