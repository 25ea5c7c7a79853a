package cress.cli.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.cli.heap.ClosureCensus.Count;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosureCensusTest {
    @Test
    void leakedClosuresAreCountedByFunction(@TempDir Path folder) throws IOException {
        Workspace workspace = new Workspace(folder);
        workspace.write("src/shop/web_app.clj", """
                (ns shop.web-app
                  (:import (com.sun.management HotSpotDiagnosticMXBean) (java.lang.management ManagementFactory)))
                (defn grüße [user]
                  [(fn [] user)
                   (fn ^long [^long n] (+ n user))])
                (def leak [(mapv (comp first grüße) (range 3000))
                           (mapv (comp second grüße) (range 2000))
                           (mapv constantly (range 1000))])
                (defn -main []
                  (.dumpHeap (ManagementFactory/getPlatformMXBean HotSpotDiagnosticMXBean) "heap.hprof" true))""");
        workspace.cress("run", "-m", "shop.web-app").assertSuccess();
        Path dump = workspace.path("heap.hprof");
        List<Count> counts = ClosureCensus.of(dump);
        assertEquals(new Count(3000, "shop.web-app/grüße/fn (web_app.clj:4)"), counts.get(0));
        assertEquals(new Count(2000, "shop.web-app/grüße/fn (web_app.clj:5)"), counts.get(1));
        assertTrue(
                counts.get(2).description().startsWith("clojure.core/constantly/"),
                counts.get(2).description());

        byte[] whole = Files.readAllBytes(dump);
        Files.write(dump, Arrays.copyOf(whole, whole.length - 100));
        assertTrue(assertThrows(IOException.class, () -> ClosureCensus.of(dump))
                .getMessage()
                .endsWith("is cut short"));
        workspace.cress("closures", "src/shop/web_app.clj").assertFailed(1, "is not a heap dump");
    }
}
