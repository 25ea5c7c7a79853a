package cress.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Builds a jar of Java classes. Jars of equal content size have the same size and time, which are all that a JVM compares. */
final class JavaJar {
    private static final FileTime TIME = FileTime.fromMillis(1_000_000_000_000L);

    private final Workspace workspace;
    private final Map<String, byte[]> entries = new TreeMap<>();

    JavaJar(Workspace workspace) {
        this.workspace = workspace;
    }

    JavaJar compile(String className, String source) throws IOException {
        Path file = workspace.write("java/" + className + ".java", source);
        Path classes = Files.createTempDirectory(workspace.path("java"), "classes");
        String[] arguments = {"--release", "17", "-d", classes.toString(), file.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path compiled : files.filter(Files::isRegularFile).toList()) {
                add(classes.relativize(compiled).toString(), Files.readAllBytes(compiled));
            }
        }
        return this;
    }

    JavaJar manifest(String lines) {
        return add("META-INF/MANIFEST.MF", ("Manifest-Version: 1.0\n" + lines + "\n").getBytes(StandardCharsets.UTF_8));
    }

    JavaJar add(String name, byte[] content) {
        entries.put(name, content);
        return this;
    }

    void write(String name) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(workspace.path(name)))) {
            jar.setLevel(0);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        Files.setLastModifiedTime(workspace.path(name), TIME);
    }
}
