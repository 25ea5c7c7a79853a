package cress;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.loader.Libraries;
import cress.compiler.loader.Linkage;
import cress.compiler.loader.Loader;
import cress.compiler.loader.ProgramBindings;
import cress.compiler.loader.Session;
import cress.compiler.reader.LispReader;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.process.Sandbox;
import cress.runtime.process.StandardStreams;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs Clojure code from Java.
 *
 * <pre>{@code
 * Cress.bootstrap("project.core:main");
 * Object sum = Cress.var("clojure.core", "+").invoke(1, 2);
 * }</pre>
 *
 * <p>Namespaces are found through the class loader that loaded Cress, and then through the thread's context class
 * loader, either compiled ahead of time or as source. Every method starts the runtime if need be, and may be called from
 * any thread. Exceptions from the Clojure code pass through, checked ones too.
 */
public final class Cress {
    /** What a {@linkplain #sandbox sandboxed} program can be granted. */
    public enum Capability {
        /** Reading files. */
        FS_READ,
        /** Creating, changing and deleting files. */
        FS_WRITE
    }

    private Cress() {}

    /**
     * Starts the runtime, loads {@code clojure.core}, and starts the socket servers that {@code clojure.server.*} properties
     * describe. Later calls do nothing.
     */
    public static void init() {
        Session.startFromJava();
    }

    /**
     * Loads a namespace and, if the target names a function, calls it with no arguments.
     *
     * @param target {@code "project.core"}, or {@code "project.core:main"}
     * @return what the function returned, or null if none was named
     * @throws IllegalArgumentException if the namespace has no such function
     */
    public static @Nullable Object bootstrap(String target) {
        return bootstrap(target, new Object[0]);
    }

    /**
     * As {@link #bootstrap(String, Object...)}, for the arguments of a Java {@code main}.
     *
     * @param target {@code "project.core"}, or {@code "project.core:main"}
     * @param args each becomes one argument of the function
     * @return what the function returned, or null if none was named
     */
    public static @Nullable Object bootstrap(String target, String... args) {
        return bootstrap(target, (Object[]) args);
    }

    /**
     * Loads a namespace and, if the target names a function, calls it.
     *
     * @param target {@code "project.core"}, or {@code "project.core:main"}
     * @param args each becomes one argument of the function
     * @return what the function returned, or null if none was named
     * @throws IllegalArgumentException if the namespace has no such function
     */
    public static @Nullable Object bootstrap(String target, @Nullable Object... args) {
        int colon = target.indexOf(':');
        String namespace = colon < 0 ? target : target.substring(0, colon);
        if (namespace.isEmpty() || colon == target.length() - 1) {
            throw new IllegalArgumentException(
                    "write the target as \"namespace\" or \"namespace:function\", not \"" + target + "\"");
        }
        require(namespace);
        if (colon < 0) {
            return null;
        }
        Namespace loaded = Namespace.find(Symbol.intern(null, namespace));
        Var function = loaded == null ? null : loaded.findInternedVar(Symbol.intern(null, target.substring(colon + 1)));
        if (function == null) {
            throw new IllegalArgumentException(
                    "namespace " + namespace + " has no function " + target.substring(colon + 1));
        }
        enter();
        try {
            return function.applyTo(RT.seq(args));
        } finally {
            leave();
        }
    }

    /**
     * Loads a namespace, unless it is loaded. If another thread is loading it, waits for that.
     *
     * @param namespace its name, as in {@code "project.core"}
     */
    public static void require(String namespace) {
        enter();
        try {
            Libraries.require(RT.list(Symbol.intern(null, namespace)));
        } finally {
            leave();
        }
    }

    /**
     * Returns a var, after loading its namespace if that has a file. Calling the result with {@code invoke} calls
     * whatever the var holds at the time, and {@code deref} gives that value.
     *
     * @param namespace the name of its namespace
     * @param name its own name
     * @return the var, which is created without a value if it does not exist
     */
    public static Var var(String namespace, String name) {
        enter();
        try {
            Linkage.requireIfPresent(namespace);
            return Var.intern(Symbol.intern(null, namespace), Symbol.intern(null, name));
        } finally {
            leave();
        }
    }

    /**
     * Evaluates source text in the namespace {@code user}.
     *
     * @param source any number of forms
     * @return the value of the last
     */
    public static @Nullable Object eval(String source) {
        enter();
        try {
            return Loader.loadString(source);
        } catch (CompileError e) {
            throw e.phase() == Phase.EXECUTION && e.getCause() != null ? Util.sneakyThrow(e.getCause()) : e;
        } finally {
            leave();
        }
    }

    /**
     * Evaluates a form in the namespace {@code user}.
     *
     * @param form data such as {@link #read} gives
     * @return its value
     */
    public static @Nullable Object eval(@Nullable Object form) {
        enter();
        try {
            return Loader.eval(form);
        } finally {
            leave();
        }
    }

    /**
     * Reads one form, without running any code: {@code #=} and constructor literals are refused.
     *
     * @param text Clojure syntax
     * @return the first form in it, as data
     */
    public static @Nullable Object read(String text) {
        enter();
        try {
            Var.pushThreadBindings(new Var[] {CoreVars.READ_EVAL}, new Object[] {false});
            try {
                return LispReader.readString(text, null);
            } finally {
                Var.popThreadBindings();
            }
        } finally {
            leave();
        }
    }

    /**
     * Withholds files, processes, the network and most of Java from all Clojure code in this class loader. Call it
     * before loading that code. It cannot be undone, and a later call can only withhold more.
     *
     * @param granted what the code may still do
     */
    public static void sandbox(Capability... granted) {
        Set<Sandbox.Capability> capabilities = new HashSet<>();
        for (Capability capability : granted) {
            capabilities.add(Sandbox.Capability.valueOf(capability.name()));
        }
        Sandbox.enable(capabilities);
    }

    private static void enter() {
        init();
        ProgramBindings.push();
    }

    private static void leave() {
        Var.popThreadBindings();
        StandardStreams.flush();
    }
}
