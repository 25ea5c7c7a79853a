package cress.cli.launch;

import cress.cli.Installation;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the command again in a child JVM that has the project's options, and stands in for it until it ends. Under the shell
 * launcher that happens only if a record has gone out of date in a way that time stamps do not show.
 */
final class Relaunch {
    /** The path of the shell launcher, if that started this JVM. */
    private static final String LAUNCHER = "cress.launcher";

    private static final List<String> RIVAL_OPTIONS =
            List.of("-XX:\\+Use\\w+GC", "-Xshare.*|-XX:(SharedArchiveFile|AOT).*", "-Xlog.*", "-Xss.*");

    private Relaunch() {}

    /** Returns the child's exit status. */
    static int run(List<String> arguments, List<String> options) throws IOException {
        List<String> words = new ArrayList<>(arguments);
        if (System.getProperty(LAUNCHER) != null) {
            words.add(0, "--ask-again");
        }
        return await(process(words, options).inheritIO().start());
    }

    /** The shell launcher finds the project's options itself. */
    static ProcessBuilder process(List<String> arguments, List<String> options) {
        String launcher = System.getProperty(LAUNCHER);
        List<String> command = new ArrayList<>();
        if (launcher != null) {
            command.addAll(List.of("/bin/sh", launcher));
        } else {
            command.add(HelperJvm.java());
            command.addAll(ownOptions(options));
            command.addAll(HelperJvm.isParent() ? HelperJvm.optionsIn("JAVA_OPTS") : List.of());
            command.addAll(Launch.withMark(options));
            command.addAll(HelperJvm.isParent() ? HelperJvm.optionsIn("CRESS_JAVA_OPTS") : List.of());
            command.addAll(List.of("-jar", Installation.jar().toString()));
        }
        command.addAll(arguments);
        // This JVM's own options include those of the variables.
        boolean repeats = launcher == null && !HelperJvm.isParent();
        return repeats ? HelperJvm.process(command) : HelperJvm.programProcess(command);
    }

    /** Leaves out those that the user's contradict. The JVM refuses to start with two collectors, or two archives. */
    private static List<String> ownOptions(List<String> wanted) {
        List<String> own = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        own.removeIf(option -> option.startsWith("-Dcress.launch."));
        List<String> users = new ArrayList<>(wanted);
        if (HelperJvm.isParent()) {
            users.addAll(HelperJvm.heldOptions());
        }
        for (String kind : RIVAL_OPTIONS) {
            if (users.stream().anyMatch(option -> option.matches(kind))) {
                own.removeIf(option -> option.matches(kind));
            }
        }
        return own;
    }

    /** Ctrl-C reaches the child by itself, and a REPL survives it. Reflection, since javac warns of sun.misc. */
    private static void ignoreInterrupts() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle nothing = MethodHandles.empty(MethodType.methodType(void.class, signal));
            Object interrupt = signal.getConstructor(String.class).newInstance("INT");
            signal.getMethod("handle", signal, handler)
                    .invoke(null, interrupt, MethodHandleProxies.asInterfaceInstance(handler, nothing));
        } catch (ReflectiveOperationException unsupported) {
            // Ctrl-C then ends both.
        }
    }

    private static int await(Process child) {
        ignoreInterrupts();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            child.destroy();
            child.onExit().join();
        }));
        return child.onExit().join().exitValue();
    }
}
