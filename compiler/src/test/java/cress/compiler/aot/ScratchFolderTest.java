package cress.compiler.aot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
    @TempDir
    Path temporary;

    @Test
    void theFolderOfAKilledProcessIsRemovedByTheNext() throws IOException {
        Files.writeString(
                Files.createDirectories(temporary.resolve("job1/deep")).resolve("left"), "behind");
        Files.writeString(temporary.resolve("job1.lock"), "-");
        Files.createDirectories(temporary.resolve("job-of-someone-else"));
        try (ScratchFolder busy = ScratchFolder.adopt(Files.createDirectory(temporary.resolve("job2")), "job")) {
            ScratchFolder.adopt(Files.createDirectory(temporary.resolve("job3")), "job")
                    .close();
            assertEquals(temporary.resolve("job2"), busy.path());
            assertEquals(Set.of("job2", "job2.lock", "job-of-someone-else"), names());
        }
        assertEquals(Set.of("job-of-someone-else"), names());
    }

    private Set<String> names() {
        return Set.of(temporary.toFile().list());
    }
}
