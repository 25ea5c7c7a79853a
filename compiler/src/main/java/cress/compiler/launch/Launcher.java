package cress.compiler.launch;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.loader.Libraries;
import cress.compiler.loader.Loader;
import cress.compiler.loader.ProgramBindings;
import cress.compiler.loader.Session;
import cress.compiler.loader.StartupProperties;
import cress.compiler.reader.SourceText;
import cress.compiler.report.ErrorReport;
import cress.compiler.source.Source;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.process.ProcessSetup;
import cress.runtime.process.StandardStreams;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a whole program in this process. Each method reports any error itself, and returns the exit status. */
public final class Launcher {
    private static volatile boolean jvmTraces;

    private Launcher() {}

    public static void showJvmTraces() {
        jvmTraces = true;
    }

    public static boolean showsJvmTraces() {
        return jvmTraces;
    }

    /** Runs a script in {@code user}. The name {@code -} stands for standard input. */
    public static int runScript(String name, List<String> args) {
        try {
            beginProgram(args);
            if (name.equals("-")) {
                Loader.loadText(SourceText.decode(System.in.readAllBytes(), "<stdin>"), "<stdin>", null);
            } else {
                Loader.loadScript(Source.ofFile(name));
            }
            return succeed();
        } catch (Throwable e) {
            return report(e);
        }
    }

    /** Loads a namespace and calls its {@code -main}, or with {@code namespace/name}, that function. */
    public static int runMain(String target, List<String> args) {
        try {
            beginProgram(args);
            int slash = target.indexOf('/');
            String function = slash < 0 ? "-main" : target.substring(slash + 1);
            Symbol name = Symbol.intern(null, slash < 0 ? target : target.substring(0, slash));
            Libraries.require(RT.list(name));
            Namespace ns = Namespace.find(name);
            Var main = ns == null ? null : ns.findInternedVar(Symbol.intern(null, function));
            if (main == null) {
                throw new CompileError(
                        null,
                        "namespace `" + name + "` has no `" + function + "`",
                        "add (defn " + function + " [& args] ...)");
            }
            main.applyTo(RT.seq(args.toArray()));
            return succeed();
        } catch (Throwable e) {
            return report(e);
        }
    }

    /** The Java {@code main} of a compiled namespace. */
    public static void launch(String namespace, String[] args) {
        ProcessSetup.install();
        int status = runMain(namespace, Arrays.asList(ProcessSetup.decodeArguments(args)));
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Evaluates the forms in {@code user}, and prints each value that is not nil. */
    public static int evalAndPrint(String forms) {
        try {
            beginProgram(List.of());
            Loader.loadText(forms, "<eval>", valuePrinter());
            return succeed();
        } catch (Throwable e) {
            return report(e);
        }
    }

    /** Returns what prints each value that is not nil. */
    public static Consumer<@Nullable Object> valuePrinter() {
        return new Printing();
    }

    private static final class Printing implements Consumer<@Nullable Object> {
        @Override
        public void accept(@Nullable Object value) {
            if (value != null) {
                CoreVars.var("prn").invoke(value);
            }
        }
    }

    /** Starts the runtime, enters {@code user}, and binds for this thread the vars that a program may {@code set!}. */
    public static void begin(List<String> args) {
        Session.start();
        Runtime.getRuntime().addShutdownHook(new Flushing());
        if (Thread.getDefaultUncaughtExceptionHandler() == null) {
            Thread.setDefaultUncaughtExceptionHandler(new Reporting());
        }
        CoreVars.COMMAND_LINE_ARGS.bindRoot(RT.seq(args.toArray()));
        ProgramBindings.push();
    }

    private static void beginProgram(List<String> args) {
        begin(args);
        StartupProperties.startServers();
    }

    /** Does what Clojure does before any program or REPL: loads any user.clj, and then starts the socket servers. */
    public static void setUpUser() {
        ClassLoader loader = Classes.loader();
        if (loader.getResource("user.clj") != null || loader.getResource("user.cljc") != null) {
            Loader.load("user");
        }
        StartupProperties.startServers();
    }

    private static final class Flushing extends Thread {
        Flushing() {
            super("cress-flush");
        }

        @Override
        public void run() {
            StandardStreams.flush();
        }
    }

    private static final class Reporting implements Thread.UncaughtExceptionHandler {
        @Override
        public void uncaughtException(Thread thread, Throwable error) {
            // Stopping a thread is no error. The class goes by name, since newer JDKs are removing it.
            if (!error.getClass().getName().equals("java.lang.ThreadDeath")) {
                show(error, "  in thread: " + thread.getName() + "\n");
            }
        }
    }

    private static int succeed() {
        StandardStreams.flush();
        return 0;
    }

    /** Shows an error on standard error, and returns the exit status for it. */
    public static int report(Throwable error) {
        show(error, "");
        return 1;
    }

    private static void show(Throwable error, String footer) {
        StandardStreams.flush();
        String report = ErrorReport.render(error, ErrorReport.isColourWanted(), jvmTraces);
        System.err.println((report + footer).stripTrailing());
    }
}
