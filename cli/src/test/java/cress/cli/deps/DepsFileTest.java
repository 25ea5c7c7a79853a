package cress.cli.deps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths, aliases, local dependencies, errors, and the cache of the class path. */
class DepsFileTest extends InDepsProject {
    @Test
    void theDefaultPathIsSrc() {
        assertEquals(List.of("src"), project.names());
        workspace.write("deps.edn", "\uFEFF; nothing yet\r\n");
        assertEquals(List.of("src"), project.names());
    }

    @Test
    void aliasesAddAndReplace() {
        workspace.write("tool/deps.edn", "{:paths [\"tool-src\"]}");
        project.declare("""
                :paths ["code" :assets]
                :aliases {:assets ["images"]
                          :dev {:extra-paths ["dev"] :extra-deps {my/tool {:local/root "tool"}}}
                          :test {:extra-paths ["test"]}
                          :alone {:replace-paths ["alone"]}}""");
        assertEquals(List.of("code", "images"), project.names());
        assertEquals(List.of("dev", "test", "code", "images", "tool-src"), project.names("-A:dev:test"));
        assertEquals(List.of("alone"), project.names("-A:alone"));
        for (int run = 0; run < 2; run++) {
            project.resolve("-A:prod").assertSuccess().assertErrorContains("warning: there is no alias :prod", ":dev");
        }
    }

    @Test
    void theCachedClassPathFollowsEveryFileThatItCameFrom() throws IOException {
        project.declare(":deps {my/near {:local/root \"near\"}}");
        workspace.write("near/deps.edn", "{:paths [] :deps {my/far {:local/root \"../far\"}}}");
        Path far = workspace.write("far/deps.edn", "{:paths [\"old\"]}");
        assertEquals(List.of("src", "old"), project.names());
        project.resolve("--verbose").assertErrorContains("is cached");

        FileTime time = Files.getLastModifiedTime(far);
        Files.setLastModifiedTime(workspace.write("far/deps.edn", "{:paths [\"new\"]}"), time);
        assertEquals(List.of("src", "new"), project.names());
    }

    @Test
    void aDamagedOrUnwritableCacheChangesNothing() throws IOException {
        project.declare(":paths [\"code\"]");
        assertEquals(List.of("code"), project.names());
        Path entry = workspace
                .cacheFolder()
                .resolve("classpath")
                .toFile()
                .listFiles((folder, name) -> !name.endsWith(".edn"))[0]
                .toPath();
        String bytes = Files.readString(entry, StandardCharsets.ISO_8859_1);
        Files.writeString(entry, bytes.replace("code", "cone"), StandardCharsets.ISO_8859_1);
        assertEquals(List.of("code"), project.names());

        workspace.env("CRESS_CACHE_DIR", workspace.path("deps.edn/cache").toString());
        assertEquals(List.of("code"), project.names());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {:paths ["src"}                             | deps.edn:1:
            {} {}                                       | more follows
            []                                          | deps.edn: expected a map, but found []
            {:paths "src"}                              | deps.edn :paths: expected a vector
            {:deps {a/b "1.0"}}                         | deps.edn :deps a/b: expected a map
            {:deps {a/b {:version "1.0"}}}              | give exactly one of :mvn/version
            {:deps {a/b {:mvn/version 1.0}}}            | :mvn/version: expected a string, but found 1.0
            {:deps {a/b {:local/root "gone"}}}          | gone does not exist
            {:deps {a/b {:git/url "r" :git/sha "main"}}} | full SHA
            {:deps {a/b {:local/root "." :deps/manifest :ant}}} | :deps/manifest: expected :deps, :pom
            {:deps {a/b {:mvn/version "1" :classifier "c"}}} | as in a/b$c
            """)
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        workspace.write("deps.edn", text);
        project.resolve().assertFailed(1, message);
    }
}
