package cress.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.InWorkspace;
import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import java.io.File;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Java programs that use Cress, each in a JVM of its own. */
class EmbeddingTest extends InWorkspace {
    @BeforeEach
    void writeProject() {
        workspace.write("src/project/core.clj", """
                (ns project.core)
                (println "loaded")
                (defrecord Point [x])
                (defn main [& args] (println "main" args) (count args))
                (defn adder [n] (fn [p] (update p :x + n)))""");
    }

    private void compileHost(String body) {
        Path source = workspace.write(
                "Host.java",
                "import cress.Cress; import java.util.*; import javax.script.*;\n"
                        + "public class Host { public static void main(String[] args) throws Exception {\n" + body
                        + "\n}}");
        compileJava(source);
    }

    private void compileJava(Path source) {
        String out = workspace.path("host").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                TestEnvironment.cressClassPath(),
                                "-d",
                                out,
                                source.toString()));
    }

    private Outcome runHost(String... classPath) {
        return workspace.java(
                "-cp", "host" + File.pathSeparator + String.join(File.pathSeparator, classPath), "Host", "a", "b");
    }

    @Test
    void theApiWorksOnSourcesAndOnAJar() {
        compileHost("""
                Cress.init();
                Cress.init();
                System.out.println(Cress.bootstrap("project.core"));
                System.out.println(Cress.bootstrap("project.core:main"));
                System.out.println(Cress.bootstrap("project.core:main", args));
                System.out.println(Cress.var("clojure.string", "upper-case").invoke("up"));
                System.out.println(Cress.eval("(def n 2) (* n 21)") + " " + Cress.eval(Cress.read("(map #(+ % n) [1])")).equals(List.of(3L)));
                try {
                    Cress.bootstrap("project.core:missing");
                } catch (IllegalArgumentException e) {
                    System.out.println(e.getMessage());
                }""");
        String expected =
                "loaded\nnull\nmain nil\n0\nmain (a b)\n2\nUP\n42 true\nnamespace project.core has no function missing\n";
        runHost("src", TestEnvironment.cressClassPath()).assertPrinted(expected);
        buildJar();
        runHost("app.jar").assertPrinted(expected);
    }

    private void buildJar() {
        workspace.write("src/launcher.clj", "(ns launcher (:require project.core)) (defn -main [])");
        workspace.cress("jar", "-m", "launcher", "-o", "app.jar").assertSuccess();
        workspace.delete("src");
    }

    @Test
    void threadsThatLoadAtOnceLoadEachNamespaceOnce() {
        workspace.write("src/slow.clj", "(ns slow (:require project.core)) (Thread/sleep 100) (defn late [] 1)");
        compileHost("""
                var tasks = Collections.<java.util.concurrent.Callable<Object>>nCopies(8, () -> Cress.var("slow", "late").invoke());
                var pool = java.util.concurrent.Executors.newFixedThreadPool(8);
                for (var result : pool.invokeAll(tasks)) {
                    System.out.print(result.get());
                }
                pool.shutdown();""");
        runHost("src", TestEnvironment.cressClassPath()).assertPrinted("loaded\n11111111");
    }

    @Test
    void eachChildClassLoaderHasARuntimeOfItsOwn() {
        buildJar();
        compileHost("""
                for (int i = 0; i < 2; i++) {
                    var loader = new java.net.URLClassLoader(new java.net.URL[] {new java.io.File("app.jar").toURI().toURL()});
                    Class<?> api = loader.loadClass("cress.Cress");
                    api.getMethod("require", String.class).invoke(null, "project.core");
                    System.out.println(api.getMethod("eval", String.class).invoke(null, "(:x ((project.core/adder 1) (project.core.Point. 2)))"));
                }""");
        runHost().assertPrinted("loaded\n3\nloaded\n3\n");
    }

    @Test
    void compiledNamespacesAreFoundThroughTheContextClassLoader() {
        workspace.cress("compile", "-d", "classes").assertSuccess();
        compileHost("""
                Thread.currentThread().setContextClassLoader(new java.net.URLClassLoader(new java.net.URL[] {new java.io.File("classes").toURI().toURL()}));
                Cress.bootstrap("project.core:main", 1);""");
        runHost(TestEnvironment.cressClassPath()).assertPrinted("loaded\nmain (1)\n");
    }

    @Test
    void itRunsBesideClojure() {
        compileHost("""
                Object theirs = Class.forName("clojure.java.api.Clojure").getMethod("var", Object.class).invoke(null, "clojure.core/load-string");
                System.out.println(theirs.getClass().getMethod("invoke", Object.class).invoke(theirs, "(class [])"));
                System.out.println(Cress.eval("(require 'clojure.set) (class (clojure.set/union #{}))"));""");
        String expected = "class clojure.lang.PersistentVector\nclass cress.lang.PersistentHashSet\n";
        runHost(TestEnvironment.clojureClassPath(), TestEnvironment.cressClassPath())
                .assertPrinted(expected);
    }

    @Test
    void theScriptEngineIsFoundByName() {
        compileHost("""
                ScriptEngine engine = new ScriptEngineManager().getEngineByName("cress");
                var out = new java.io.StringWriter();
                engine.getContext().setWriter(out);
                engine.put("name", "Ada");
                System.out.println(engine.eval("(defn greet [how] (str how name)) (def n 5) (print :p) (greet \\"hi \\")"));
                System.out.println(out + " " + engine.get("n") + " " + ((Invocable) engine).invokeFunction("greet", "bye "));
                engine.eval("(defn call [] :called)");
                System.out.println(((Invocable) engine).getInterface(java.util.concurrent.Callable.class).call());
                try {
                    engine.eval("\\n (nothing)");
                } catch (ScriptException e) {
                    System.out.println(e.getLineNumber() + ":" + e.getColumnNumber());
                }""");
        runHost(TestEnvironment.cressClassPath()).assertPrinted("hi Ada\n:p 5 bye Ada\n:called\n2:3\n");
    }

    @Test
    void theSandboxCanBeEnabledFromJava() {
        workspace.write("note.txt", "read");
        compileHost("""
                Cress.sandbox(Cress.Capability.FS_READ);
                System.out.println(Cress.eval("(slurp \\"note.txt\\")"));
                try {
                    Cress.eval("(spit \\"note.txt\\" 1)");
                } catch (SecurityException e) {
                    System.out.println(e.getMessage().contains("FS_WRITE"));
                }""");
        runHost(TestEnvironment.cressClassPath()).assertPrinted("read\ntrue\n");
    }

    @Test
    void aFreshJvmLoadsWhatASerializedValueNeeds() {
        workspace.write("write.clj", """
                (require '[project.core :as p])
                (with-open [out (java.io.ObjectOutputStream. (java.io.FileOutputStream. "values.bin"))]
                  (.writeObject out (comp pr-str (partial mapv (p/adder 10))))
                  (.writeObject out #'p/main)
                  (.writeObject out (map identity [{:x 1 :s #{'a}} (sorted-map :x 1/2)]))
                  (.writeObject out [(p/->Point 2)]))""");
        workspace.cress("run", "write.clj").assertSuccess();
        compileHost("""
                try (var in = new java.io.ObjectInputStream(new java.io.FileInputStream("values.bin"))) {
                    var f = (cress.lang.IFn) in.readObject();
                    ((cress.lang.IFn) in.readObject()).invoke("var");
                    System.out.println(f.invoke(in.readObject()));
                    System.out.println(f.invoke(in.readObject()));
                }""");
        buildJar();
        runHost("app.jar")
                .assertPrinted("loaded\nmain (var)\n[{:x 11, :s #{a}} {:x 21/2}]\n[#project.core.Point{:x 12}]\n");
    }

    @Test
    void theExampleApplicationRuns() {
        Path example = TestEnvironment.root().resolve("examples/java-app");
        compileJava(example.resolve("Shop.java"));
        String classPath = String.join(
                File.pathSeparator, "host", example.resolve("src").toString(), TestEnvironment.cressClassPath());
        workspace
                .java("-cp", classPath, "Shop", "Ada")
                .assertPrinted("Welcome, Ada.\n3 x 1200 cents, with the discount: 3240\n");
    }
}
