package cress.conformance.language;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import cress.testing.CaseFile;
import cress.testing.CaseFolder;
import cress.testing.CaseRunner;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the {@code .cases} files, as the README under resources/cases describes. */
class CasesTest {
    private static final Path CASES = TestEnvironment.root().resolve("conformance/src/test/resources/cases");
    private static final CaseFolder LANGUAGE = new CaseFolder("language", CASES.resolve("language"));
    private static final CaseFolder LIBRARIES = new CaseFolder("libraries", CASES.resolve("libraries"));

    /** The files that generate classes, choose among Java's methods, or take a path that depends on the JDK. */
    private static final Set<String> NEAR_THE_JVM = Set.of(
            "conformance-interop",
            "conformance-protocols-and-types",
            "conformance-special-forms",
            "dispatch",
            "generated-classes",
            "specialization",
            "unhinted-interop");

    @TempDir
    Path temporary;

    /** The library modules do this for their own cases. */
    @TestFactory
    List<DynamicNode> byLoadString() throws IOException {
        List<DynamicNode> tests = new ArrayList<>();
        for (CaseFolder folder : selected(LANGUAGE, LIBRARIES)) {
            tests.add(dynamicContainer(folder.name(), runnerFor(folder).byLoadString(folder.selectedFiles())));
        }
        return tests;
    }

    @TestFactory
    List<DynamicNode> asNamespaces() throws IOException {
        List<DynamicNode> tests = new ArrayList<>();
        for (CaseFolder folder : selected(
                LANGUAGE,
                LIBRARIES,
                CaseFolder.ofModule("core-lib"),
                CaseFolder.ofModule("io-lib"),
                CaseFolder.ofModule("json-lib"))) {
            tests.add(dynamicContainer(folder.name(), runnerFor(folder).asNamespaces(folder.selectedFiles())));
        }
        return tests;
    }

    @TestFactory
    List<DynamicNode> onOtherJdks() throws IOException {
        List<CaseFile> files = LANGUAGE.selectedFiles().stream()
                .filter(file -> NEAR_THE_JVM.contains(file.name()))
                .toList();
        List<DynamicNode> tests = new ArrayList<>();
        for (String jdk : files.isEmpty() ? List.<String>of() : TestEnvironment.otherJdks()) {
            Workspace workspace = new Workspace(Files.createTempDirectory(temporary, "jdk")).jdk(jdk);
            tests.add(dynamicContainer(jdk, new CaseRunner(workspace, List.of()).asNamespaces(files)));
        }
        return tests;
    }

    private CaseRunner runnerFor(CaseFolder folder) throws IOException {
        Workspace workspace = new Workspace(Files.createDirectory(temporary.resolve(folder.name())));
        return new CaseRunner(workspace, folder == LIBRARIES ? TestEnvironment.libraryJars() : List.of());
    }

    private static List<CaseFolder> selected(CaseFolder... folders) throws IOException {
        List<CaseFolder> selected = new ArrayList<>();
        for (CaseFolder folder : folders) {
            if (!folder.selectedFiles().isEmpty()) {
                selected.add(folder);
            }
        }
        return selected;
    }
}
