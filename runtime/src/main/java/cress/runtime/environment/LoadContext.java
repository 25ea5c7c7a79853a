package cress.runtime.environment;

import org.jspecify.annotations.Nullable;

/**
 * All that a thread carries while it loads one file. A file that is loaded meanwhile has a context of its own, and so
 * nothing of one load shows in another.
 */
public final class LoadContext {
    /** The compiler's part of the context, of which the runtime knows nothing. */
    public interface Compiling {
        /** No class of this name has been found. */
        void missedClass(String name);
    }

    private static final ThreadLocal<@Nullable LoadContext> CURRENT = new ThreadLocal<>();

    Effects.@Nullable Observer observer;

    private final @Nullable LoadContext outer;
    private @Nullable Compiling compiling;
    private boolean analyzing;
    private long gensyms;
    private int line = 1;

    private LoadContext(@Nullable LoadContext outer) {
        this.outer = outer;
    }

    /** Returns null if this thread is loading no file. */
    public static @Nullable LoadContext current() {
        return CURRENT.get();
    }

    /** Starts a fresh context, which the caller must {@link #leave}. */
    public static LoadContext enter() {
        LoadContext context = new LoadContext(CURRENT.get());
        CURRENT.set(context);
        return context;
    }

    /** Notes that the top-level form on this line is about to run. */
    public static void running(int line) {
        LoadContext context = CURRENT.get();
        if (context != null) {
            context.line = line;
        }
    }

    /** Returns the line of the top-level form that this thread is running, or 1 if there is none. */
    public static int runningLine() {
        LoadContext context = CURRENT.get();
        return context == null ? 1 : context.line;
    }

    public void leave() {
        CURRENT.set(outer);
    }

    public @Nullable Compiling compiling() {
        return compiling;
    }

    public void setCompiling(Compiling newCompiling) {
        compiling = newCompiling;
    }

    /** Whether a form of the file is being read or analyzed, rather than run. */
    public boolean isAnalyzing() {
        return analyzing;
    }

    public void setAnalyzing(boolean nowAnalyzing) {
        analyzing = nowAnalyzing;
    }

    /** Returns the last number that a generated symbol of this file was given. */
    public long gensyms() {
        return gensyms;
    }

    public void setGensyms(long count) {
        gensyms = count;
    }
}
