package cress.conformance.language;

import cress.testing.InWorkspace;
import java.io.File;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DataReadersTest extends InWorkspace {
    private static final String BOTH_FOLDERS = "src" + File.pathSeparator + "lib";

    @BeforeEach
    void declareATag() {
        workspace.write("src/data_readers.clj", "{my/size tags/size}");
        workspace.write("src/tags.clj", "(ns tags) (defn size [x] (count x)) (defn head [x] (first x))");
    }

    @Test
    void tagsFromEveryFileApplyToSourceAndAreListedInTheVar() {
        workspace.write("lib/data_readers.cljc", "{my/head #?(:cljs other/head :clj tags/head)}");
        workspace.write("a.clj", "(require 'tags) (prn #my/size [7 8] #my/head [7 8] (sort (keys *data-readers*)))");
        workspace.cress("run", "-cp", BOTH_FOLDERS, "a.clj").assertPrinted("2 7 (my/head my/size)\n");
    }

    @Test
    void aCachedScriptFollowsChangesToTheDeclarationAndToTheFunction() {
        workspace.write("a.clj", "(require 'tags) (prn #my/size [7 8])");
        workspace.cress("run", "a.clj").assertPrinted("2\n");
        workspace.write("src/data_readers.clj", "{my/size tags/head}");
        workspace.cress("run", "a.clj").assertPrinted("7\n");
        workspace.write("src/tags.clj", "(ns tags) (defn head [x] (last x))");
        workspace.cress("run", "a.clj").assertPrinted("8\n");
    }

    @Test
    void aTagWhoseNamespaceIsNotLoadedSaysWhatToRequire() {
        workspace.cress("eval", "#my/size []").assertFailed(1, "tags/size, is not loaded", "require tags");
    }

    @Test
    void filesThatDisagreeOrAreMalformedAreNamed() {
        workspace.write("lib/data_readers.clj", "{my/size tags/head}");
        workspace
                .cress("eval", "-cp", BOTH_FOLDERS, "#my/size []")
                .assertFailed(1, "lib/data_readers.clj maps #my/size");
        workspace.write("lib/data_readers.clj", "[my/size]");
        workspace
                .cress("eval", "-cp", BOTH_FOLDERS, "#my/size []")
                .assertFailed(1, "data_readers.clj must hold one map");
    }
}
