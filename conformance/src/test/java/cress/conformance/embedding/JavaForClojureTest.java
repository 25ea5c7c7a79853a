package cress.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.testing.InWorkspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Java classes that were compiled against {@code clojure.lang}, as some libraries ship. */
class JavaForClojureTest extends InWorkspace {
    private static final String CLASS_PATH = "src" + File.pathSeparator + "classes";
    private static final String EXPECTED = "[:made 10000000000] \"clojure/lang/Text\" \"guest\"\n";

    @BeforeEach
    void compileLibrary() throws IOException {
        // Only the signatures matter, and they are gone before the library runs.
        compile(
                workspace.write("java/IFn.java", """
                        package clojure.lang;
                        public interface IFn { Object invoke(Object a, Object b); }
                        """),
                workspace.write("java/Keyword.java", """
                        package clojure.lang;
                        public abstract class Keyword {
                            public static native Keyword intern(String name);
                            public static native Keyword absent();
                        }
                        """),
                workspace.write("java/Guest.java", """
                        package clojure.lang;
                        public class Guest { public static String name() { return "guest"; } }
                        """),
                workspace.write("java/Helper.java", """
                        package lib;
                        import clojure.lang.*;
                        public class Helper {
                            public static Object call(IFn f) { return f.invoke(Keyword.intern("made"), 10000000000L); }
                            public static String text() { return "clojure/lang/Text"; }
                            public static Object unlinkable() { return Keyword.absent(); }
                        }
                        """));
        Files.delete(workspace.path("classes/clojure/lang/IFn.class"));
        Files.delete(workspace.path("classes/clojure/lang/Keyword.class"));
        workspace.write("src/app.clj", """
                (ns app (:import lib.Helper clojure.lang.Guest))
                (defn -main [] (prn (Helper/call vector) (Helper/text) (Guest/name)))
                """);
    }

    private void compile(Path... sources) {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", workspace.path("classes").toString()));
        for (Path source : sources) {
            arguments.add(source.toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])));
    }

    @Test
    void theyLinkFromSourceAndFromTheCache() {
        workspace.cress("run", "-cp", CLASS_PATH, "-m", "app").assertPrinted(EXPECTED);
        workspace.javaOption("-Xlog:class+load:file=loaded.txt");
        workspace.cress("run", "-cp", CLASS_PATH, "-m", "app").assertPrinted(EXPECTED);
        String loaded = workspace.read("loaded.txt");
        assertTrue(loaded.contains("lib.Helper") && !loaded.contains("cress.compiler.relink"), "needs no relinking");
    }

    @Test
    void theyLinkInAJar() {
        workspace.cress("jar", "-cp", CLASS_PATH, "-m", "app", "-o", "app.jar").assertSuccess();
        workspace.java("-jar", "app.jar").assertPrinted(EXPECTED);
    }

    @Test
    void aMemberThatCressLacksIsExplained() {
        workspace
                .cress("eval", "-cp", CLASS_PATH, "(lib.Helper/unlinkable)")
                .assertFailed(1, "compiled against Clojure's own classes", "absent", "Helper.class");
    }
}
