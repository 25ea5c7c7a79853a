package cress.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private Workspace files;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        files = new Workspace(folder);
        files.write("src/app/core.clj", "source");
    }

    private void build(String... compiled) throws IOException, MojoFailureException {
        OutputFiles output = new OutputFiles(files.path("classes"), files.path("work"));
        output.withdraw(List.of(files.path("resources")));
        for (String name : compiled) {
            files.write("work/staging/" + name, "from Cress");
        }
        output.publish(files.path("src"));
    }

    private List<String> classes() throws IOException {
        Path root = files.path("classes");
        try (Stream<Path> all = Files.walk(root)) {
            return all.skip(1)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void whatIsNoLongerCompiledDisappearsWithItsFolders() throws Exception {
        files.write("classes/app/Main.class", "from javac");
        build("app/core.class", "app/old/Thing.class");
        build("app/core.class");
        assertEquals(List.of("app", "app/Main.class", "app/core.class", "app/core.clj"), classes());
    }

    @Test
    void aJavaClassThatTookOverANameIsKept() throws Exception {
        build("app/Rule.class");
        files.write("classes/app/Rule.class", "from javac");
        build();
        assertEquals("from javac", files.read("classes/app/Rule.class"));
    }

    @Test
    void aJavaClassIsNeverOverwritten() {
        files.write("classes/app/Rule.class", "from javac");
        MojoFailureException clash = assertThrows(MojoFailureException.class, () -> build("app/Rule.class"));
        assertTrue(clash.getMessage().contains("Rule.class"));
        assertEquals("from javac", files.read("classes/app/Rule.class"));
    }

    @Test
    void aSourceThatIsAlsoAResourceStaysTheResource() throws Exception {
        files.write("classes/app/core.clj", "filtered");
        build();
        build();
        assertEquals("filtered", files.read("classes/app/core.clj"));
    }

    @Test
    void anUnchangedClassKeepsItsTime() throws Exception {
        build("app/core.class");
        FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(files.path("work/published/app/core.class"), longAgo);
        build("app/core.class");
        assertEquals(longAgo, Files.getLastModifiedTime(files.path("classes/app/core.class")));
    }

    @Test
    void aFileThatMovedToTheResourcesIsKept() throws Exception {
        files.write("src/rates.edn", "{}");
        build();
        files.delete("src/rates.edn");
        files.write("resources/rates.edn", "{}");
        build();
        assertEquals("{}", files.read("classes/rates.edn"));
    }
}
