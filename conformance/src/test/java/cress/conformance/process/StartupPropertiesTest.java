package cress.conformance.process;

import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.InWorkspace;
import cress.testing.TestEnvironment;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

/** The properties {@code clojure.server.*} and {@code clojure.compiler.*}. */
class StartupPropertiesTest extends InWorkspace {
    private static final String CLASS_PATH = TestEnvironment.cressClassPath() + File.pathSeparator + "classes";

    private static ServerSocket takePort() throws IOException {
        return new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    }

    @Test
    void aServerStartsHoweverTheProgramDoesButNotWhileItIsCompiled() throws IOException {
        workspace.write("src/app.clj", """
                (ns app (:require [clojure.java.io :as io]))
                (defn -main []
                  (with-open [socket (java.net.Socket. "127.0.0.1" (Integer/parseInt (System/getProperty "port")))]
                    (doto (io/writer socket) (.write "(* 6 7)\\n") .flush)
                    (println (.readLine (io/reader socket)))))""");
        workspace.write("src/generated.clj", "(ns generated (:require app) (:gen-class)) (defn -main [] (app/-main))");
        try (ServerSocket taken = takePort()) {
            int port = taken.getLocalPort();
            workspace.javaOption("-Dport=" + port);
            workspace.javaOption("-Dclojure.server.repl={:port " + port + " :accept clojure.core.server/repl}");
            workspace.cress("compile").assertSuccess();
            workspace.cress("run", "-m", "app").assertFailed(1, "-Dclojure.server.repl=", "already in use");
        }
        workspace.cress("run", "-m", "app").assertPrinted("user=> 42\n");
        workspace.java("-cp", CLASS_PATH, "app").assertPrinted("user=> 42\n");
        workspace.java("-cp", CLASS_PATH, "generated").assertPrinted("user=> 42\n");
        String withHost = CLASS_PATH + File.pathSeparator + System.getProperty("java.class.path");
        workspace.java("-cp", withHost, Host.class.getName()).assertPrinted("user=> 42\n");
    }

    /** A Java program that has some Clojure in it. */
    static final class Host {
        public static void main(String[] args) throws ReflectiveOperationException {
            Class.forName("cress.Cress").getMethod("bootstrap", String.class).invoke(null, "app:-main");
        }
    }

    @Test
    void aProgramWithoutThemLoadsNoServer() {
        String loaded = workspace
                .javaOption("-verbose:class")
                .cress("eval", "1")
                .assertSuccess()
                .out();
        assertFalse(loaded.contains("clojure.core.server") || loaded.contains("java.net.ServerSocket"));
    }

    @Test
    void theCacheNeverServesCodeThatWasCompiledUnderOtherOptions() {
        workspace.write("src/lib.clj", "(ns lib) (defn f \"kept\" [])");
        workspace.write("src/app.clj", """
                (ns app)
                (when (System/getProperty "terse")
                  (alter-var-root #'*compiler-options* assoc :elide-meta [:doc]))
                (require 'lib)
                (defn -main "kept" [] (prn (:doc (meta #'lib/f)) (:doc (meta #'-main))))""");
        workspace.cress("run", "-m", "app").assertPrinted("\"kept\" \"kept\"\n");
        workspace
                .cress("run", "-J-Dclojure.compiler.elide-meta=[:doc]", "-m", "app")
                .assertPrinted("nil nil\n");
        workspace.cress("run", "-J-Dterse=true", "-m", "app").assertPrinted("nil nil\n");
        workspace.cress("run", "-m", "app").assertPrinted("\"kept\" \"kept\"\n");
    }

    @Test
    void anOptionThatCannotBeReadIsNamed() {
        workspace.javaOption("-Dclojure.compiler.elide-meta=[:doc");
        workspace.cress("eval", "1").assertFailed(1, "cannot read the property clojure.compiler.elide-meta");
    }
}
