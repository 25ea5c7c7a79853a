package cress.cli;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import cress.testing.CaseFile;
import cress.testing.CaseRunner;
import cress.testing.TestEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the files under resources/cases, as the README there describes. */
class CasesTest {
    private static final Path CASES = TestEnvironment.root().resolve("cli/src/test/resources/cases");
    private static final Pattern SELECTED = Pattern.compile(System.getProperty("cases", ""));

    @TempDir
    Path temporary;

    @TestFactory
    List<DynamicNode> byLoadString() throws IOException {
        List<DynamicNode> tests = new ArrayList<>();
        for (Path folder : selectedFolders()) {
            tests.add(dynamicContainer(nameOf(folder), runnerFor(folder).byLoadString(selectedFiles(folder))));
        }
        return tests;
    }

    @TestFactory
    List<DynamicNode> asNamespaces() throws IOException {
        List<DynamicNode> tests = new ArrayList<>();
        for (Path folder : selectedFolders()) {
            tests.add(dynamicContainer(nameOf(folder), runnerFor(folder).asNamespaces(selectedFiles(folder))));
        }
        return tests;
    }

    private CaseRunner runnerFor(Path folder) throws IOException {
        List<Path> jars = nameOf(folder).equals("libraries") ? TestEnvironment.libraryJars() : List.of();
        return new CaseRunner(Files.createDirectory(temporary.resolve(nameOf(folder))), jars);
    }

    private static List<Path> selectedFolders() throws IOException {
        List<Path> selected = new ArrayList<>();
        try (Stream<Path> entries = Files.list(CASES)) {
            for (Path folder : entries.filter(Files::isDirectory).sorted().toList()) {
                if (!selectedFiles(folder).isEmpty()) {
                    selected.add(folder);
                }
            }
        }
        return selected;
    }

    private static List<CaseFile> selectedFiles(Path folder) throws IOException {
        return CaseFile.readAll(folder).stream()
                .filter(file ->
                        SELECTED.matcher(nameOf(folder) + "/" + file.name()).find())
                .toList();
    }

    private static String nameOf(Path folder) {
        return folder.getFileName().toString();
    }
}
