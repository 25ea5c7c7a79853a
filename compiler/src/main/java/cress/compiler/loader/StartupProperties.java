package cress.compiler.loader;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.reader.LispReader;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.util.Map;
import java.util.TreeMap;

/** The system properties that Clojure acts on as it starts. A program that has none pays only for looking. */
public final class StartupProperties {
    private static final String COMPILER = "clojure.compiler.";
    private static final String SERVER = "clojure.server.";

    private static boolean serversStarted;

    private StartupProperties() {}

    /** Makes each {@code clojure.compiler.NAME} the {@code :NAME} of {@code *compiler-options*}. */
    static void readCompilerOptions() {
        if (!anyStartsWith(COMPILER)) {
            return;
        }
        IPersistentMap options = PersistentArrayMap.EMPTY;
        for (Map.Entry<String, String> property : startingWith(COMPILER).entrySet()) {
            Keyword name = Keyword.intern(null, property.getKey().substring(COMPILER.length()));
            try {
                options = options.assoc(name, LispReader.readString(property.getValue(), null));
            } catch (RuntimeException unreadable) {
                throw new CompileError(
                        null, "cannot read the property " + property.getKey() + ": " + unreadable.getMessage(), null);
            }
        }
        CoreVars.COMPILER_OPTIONS.bindRoot(options);
    }

    /**
     * Starts a socket server for each {@code clojure.server.NAME}, unless that has been done. It is for a process that runs
     * the program: one that only compiles or checks it must leave the ports alone.
     */
    public static void startServers() {
        if (!anyStartsWith(SERVER) || !isFirstToStartServers()) {
            return;
        }
        ProgramBindings.push();
        try {
            Libraries.require(RT.list(Symbol.intern(null, "clojure.core.server")));
            for (Map.Entry<String, String> property : startingWith(SERVER).entrySet()) {
                startServer(property.getKey(), property.getValue());
            }
        } finally {
            Var.popThreadBindings();
        }
    }

    private static void startServer(String property, String options) {
        try {
            RT.var("clojure.core.server", "start-servers").invoke(Map.of(property, options));
        } catch (Exception failure) {
            throw new IllegalStateException(
                    "cannot start the socket server of -D" + property + "=" + options + ": " + failure.getMessage());
        }
    }

    private static synchronized boolean isFirstToStartServers() {
        boolean first = !serversStarted;
        serversStarted = true;
        return first;
    }

    private static boolean anyStartsWith(String prefix) {
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, String> startingWith(String prefix) {
        Map<String, String> found = new TreeMap<>();
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith(prefix)) {
                found.put(name, System.getProperty(name, ""));
            }
        }
        return found;
    }
}
