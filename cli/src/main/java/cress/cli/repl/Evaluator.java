package cress.cli.repl;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.launch.Launcher;
import cress.compiler.loader.Loader;
import cress.compiler.reader.SourceReader;
import cress.lang.Associative;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Frames;
import cress.runtime.environment.CoreVars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Evaluates input for one user, and keeps what lasts between inputs: the namespace, {@code *1} and the like. */
public final class Evaluator {
    /** Hears of each form's outcome, on the evaluating thread and within its bindings. */
    public interface Listener {
        void onValue(@Nullable Object value);

        void onError(Throwable error);
    }

    private final Var latest = CoreVars.var("*1");
    private final Var secondLatest = CoreVars.var("*2");
    private final Var thirdLatest = CoreVars.var("*3");
    private final Var latestError = CoreVars.var("*e");

    /** Kept here, and not only by a thread, because an interrupt retires the thread. */
    private volatile Map<Var, @Nullable Object> bindings;

    private Evaluator(Map<Var, @Nullable Object> bindings) {
        this.bindings = bindings;
    }

    /** Loads the runtime, the REPL's tools and any user.clj, runs {@code startUp}, and returns an evaluator. */
    public static Evaluator startRuntime(List<String> args, Runnable startUp) {
        Launcher.begin(args);
        // Libraries find the types that the user defines by name, through this loader. New threads inherit it.
        Thread.currentThread().setContextClassLoader(RT.makeClassLoader());
        CoreVars.var("require").invoke(Symbol.intern(null, "clojure.main"));
        Object tools = Objects.requireNonNull(Var.find(Symbol.intern("clojure.main", "repl-requires")));
        CoreVars.var("apply").invoke(CoreVars.var("require"), ((Var) tools).deref());
        reportingErrors(Launcher::setUpUser);
        reportingErrors(startUp);
        Map<Var, @Nullable Object> bindings = new HashMap<>();
        Associative bound = Var.getThreadBindings();
        ((Map<?, ?>) bound).forEach((var, value) -> bindings.put((Var) var, value));
        bindings.put(CoreVars.var("*repl*"), true);
        return new Evaluator(bindings);
    }

    /** A REPL is the place to mend what failed, so it starts all the same. */
    private static void reportingErrors(Runnable step) {
        try {
            step.run();
        } catch (Throwable error) {
            Launcher.report(error);
        }
    }

    /** Returns an evaluator that starts where this one is now. */
    public Evaluator copy() {
        return new Evaluator(bindings);
    }

    public Namespace namespace() {
        return (Namespace) Objects.requireNonNull(bindings.get(CoreVars.NS));
    }

    public void evaluate(Input input, Listener listener) {
        evaluate(input, Map.of(), listener);
    }

    /**
     * Evaluates each form. One that fails does not stop those after it, unless the failure is in reading it.
     *
     * @param temporary bindings for this input alone
     */
    public void evaluate(Input input, Map<Var, Object> temporary, Listener listener) {
        SourceReader reader = input.reader();
        Callable<@Nullable Object> nextValue = () -> Loader.evalNext(reader, input.name());
        push(temporary);
        try {
            boolean more = true;
            while (more && !Worker.isStopping() && CoreVars.NS.deref() instanceof Namespace) {
                more = step(nextValue, input, listener);
                keepBindings(temporary);
            }
        } finally {
            Var.popThreadBindings();
        }
    }

    /** Loads the input as a file: it stops at the first error, has only its last value, and leaves {@code *ns*} be. */
    public void load(Input input, Map<Var, Object> temporary, Listener listener) {
        push(temporary);
        try {
            step(() -> Loader.loadText(input.text(), input.name(), null), input, listener);
            keepBindings(temporary);
        } finally {
            Var.popThreadBindings();
        }
    }

    /** Returns whether it makes sense to read on. */
    private boolean step(Callable<@Nullable Object> nextValue, Input input, Listener listener) {
        try {
            Frames.noteSource(CoreVars.currentNamespace().toString(), input.name());
            Object value = nextValue.call();
            if (value == SourceReader.EOF || Worker.isStopping()) {
                return false;
            }
            thirdLatest.set(secondLatest.deref());
            secondLatest.set(latest.deref());
            latest.set(value);
            listener.onValue(value);
            return true;
        } catch (Throwable error) {
            if (Worker.isStopping()) {
                return false;
            }
            latestError.set(isOf(input, Phase.EXECUTION, error) ? error.getCause() : error);
            listener.onError(error);
            return !isOf(input, Phase.READ_SOURCE, error);
        }
    }

    /** Tells the compiler's errors about this input from those about a file that it loaded. */
    private static boolean isOf(Input input, Phase phase, Throwable error) {
        Span span = error instanceof CompileError located && located.phase() == phase ? located.span() : null;
        return span != null && span.file().equals(input.name());
    }

    private void push(Map<Var, Object> temporary) {
        Map<Var, @Nullable Object> all = new HashMap<>(bindings);
        all.putAll(temporary);
        Var.pushThreadBindings(all.keySet().toArray(new Var[0]), all.values().toArray());
    }

    private void keepBindings(Map<Var, Object> temporary) {
        Map<Var, @Nullable Object> kept = new HashMap<>(bindings);
        kept.replaceAll((var, before) -> temporary.containsKey(var) ? before : var.deref());
        if (!Worker.isStopping() && kept.get(CoreVars.NS) instanceof Namespace) {
            bindings = kept;
        }
    }
}
