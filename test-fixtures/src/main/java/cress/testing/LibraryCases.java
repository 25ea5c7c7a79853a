package cress.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The test of a library module's own cases. The conformance module runs them again from the cache and a jar. */
public abstract class LibraryCases {
    private final CaseFolder folder;

    protected LibraryCases(String module) {
        folder = CaseFolder.ofModule(module);
    }

    @TestFactory
    List<DynamicNode> byLoadString(@TempDir Path temporary) throws IOException {
        List<CaseFile> files = folder.selectedFiles();
        return files.isEmpty() ? List.of() : new CaseRunner(new Workspace(temporary), List.of()).onTestClassPath(files);
    }
}
