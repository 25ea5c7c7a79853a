package cress.runtime.environment;

import cress.lang.AReference;
import cress.lang.Delay;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.Var;
import cress.runtime.base.Deferred;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports what code reads and changes. It tells the compiler of a macro, on that thread, so that it knows for how long the
 * expansion can be reused; and it tells the test runner of everything. While neither listens, a report tests one field.
 */
public final class Effects {
    /** Receives the reports. */
    public interface Observer {
        void read(InputKind kind, String name);

        void readVar(Var var, @Nullable Object value);

        /** The owner is a var or a namespace. */
        void readMeta(AReference owner);

        /** A class has been found by its name, or reflected on. */
        void readClass(Class<?> type);

        /** A member, spelled {@code a.b.Class/name}, that is not known to be pure. */
        void usedJava(String member);

        void created(Object reference);

        /** Reported before the change is made. */
        void changed(InputKind part, Object subject);

        /** An effect, or a read within the process, that cannot be checked beforehand. */
        void untracked(String reason);

        /** Calls a macro that another macro is expanding. */
        default @Nullable Object expand(Var macro, @Nullable ISeq args) {
            return macro.fn().applyTo(args);
        }

        /** Whether it wants to hear of each read of a var with this root. Otherwise only a macro's are sure to be reported. */
        default boolean watches(Var var, @Nullable Object value) {
            return false;
        }

        default void realizing(Delay delay) {}

        /** Until {@link #endMaking}, the thread is making a var, or its root, that had been put off. */
        default void beginMaking() {}

        default void endMaking() {}
    }

    private static final Observer[] NOBODY = {};

    /** Not volatile: only a thread that is observed has to see it above zero, and that thread raised it. */
    private static int observedThreads;

    /** The same, with one more for a tracer. */
    private static int listeners;

    /** The tracer, if there is one. */
    private static Observer[] tracers = NOBODY;

    private Effects() {}

    /** Sets the observer of all threads, or none. Call this before the program starts any thread. */
    public static synchronized void traceWith(@Nullable Observer tracer) {
        tracers = tracer == null ? NOBODY : new Observer[] {tracer};
        listeners = observedThreads + tracers.length;
    }

    /** Whether a macro may be running. */
    public static boolean mayBeObserved() {
        return observedThreads != 0;
    }

    public static boolean mayBeHeard() {
        return listeners != 0;
    }

    public static @Nullable Observer observer() {
        LoadContext context = observedThreads == 0 ? null : LoadContext.current();
        return context == null ? null : context.observer;
    }

    /** Sets the observer of the load that this thread is in, or none, and returns the one it had. */
    public static @Nullable Observer observeWith(@Nullable Observer observer) {
        Observer before = observer();
        if (observer != before) {
            Objects.requireNonNull(LoadContext.current()).observer = observer;
            countObserved((observer == null ? 0 : 1) - (before == null ? 0 : 1));
        }
        return before;
    }

    private static synchronized void countObserved(int more) {
        observedThreads += more;
        listeners += more;
    }

    private static Observer[] audience() {
        Observer observer = observer();
        Observer[] tracing = tracers;
        if (observer == null) {
            return tracing;
        }
        return tracing.length == 0 ? new Observer[] {observer} : new Observer[] {tracing[0], observer};
    }

    public static void read(InputKind kind, @Nullable Object name) {
        if (listeners != 0 && name != null) {
            for (Observer observer : audience()) {
                observer.read(kind, name.toString());
            }
        }
    }

    public static void readVar(Var var, @Nullable Object value) {
        if (listeners != 0) {
            for (Observer observer : audience()) {
                observer.readVar(var, value);
            }
        }
    }

    public static void readMeta(AReference owner) {
        if (listeners != 0) {
            for (Observer observer : audience()) {
                observer.readMeta(owner);
            }
        }
    }

    public static void readClass(@Nullable Object type) {
        if (listeners != 0 && type instanceof Class<?> reflected) {
            for (Observer observer : audience()) {
                observer.readClass(reflected);
            }
        }
    }

    public static void usedJava(String member) {
        if (listeners != 0) {
            for (Observer observer : audience()) {
                observer.usedJava(member);
            }
        }
    }

    public static void created(Object reference) {
        if (listeners != 0) {
            for (Observer observer : audience()) {
                observer.created(reference);
            }
        }
    }

    public static void changed(Object reference) {
        if (listeners != 0) {
            changed(InputKind.VALUE, reference);
        }
    }

    public static void changed(InputKind part, Object subject) {
        if (listeners != 0) {
            for (Observer observer : audience()) {
                observer.changed(part, subject);
            }
        }
    }

    public static void untracked(String reason) {
        if (listeners != 0) {
            for (Observer observer : audience()) {
                observer.untracked(reason);
            }
        }
    }

    public static boolean watches(Var var, @Nullable Object value) {
        Observer[] tracing = tracers;
        return tracing.length > 0 && tracing[0].watches(var, value);
    }

    public static void realizing(Delay delay) {
        for (Observer tracer : tracers) {
            tracer.realizing(delay);
        }
    }

    /** Runs what a program must not be able to tell from having been done before it started. */
    public static @Nullable Object make(Deferred work) {
        Observer[] tracing = tracers;
        Observer observer = observeWith(null);
        for (Observer tracer : tracing) {
            tracer.beginMaking();
        }
        try {
            return work.force();
        } finally {
            for (Observer tracer : tracing) {
                tracer.endMaking();
            }
            observeWith(observer);
        }
    }

    /** The names of {@code clojure.core} are part of every form's context. */
    public static void lookedUpName(Namespace namespace, String name) {
        if (listeners != 0 && namespace != CoreVars.CORE && audience().length > 0) {
            read(InputKind.NAME, namespace.toString().concat("/").concat(name));
        }
    }

    /** A date has come up, which shows differently in each time zone. */
    public static void metDate() {
        read(InputKind.TIME_ZONE, "");
    }

    // Compiled code calls the following with the operand of a Java method that is known to read just that.

    public static void lookUpClass(@Nullable Object name) {
        if (listeners != 0 && name != null) {
            Classes.forName(name.toString());
        }
    }

    public static void readFile(@Nullable Object file) {
        readPath(InputKind.FILE, file);
    }

    public static void readAttributes(@Nullable Object file) {
        readPath(InputKind.ATTRIBUTES, file);
    }

    /** A relative name stays relative: run from another folder, the code would read another file. */
    private static void readPath(InputKind kind, @Nullable Object file) {
        if (listeners != 0) {
            boolean isLocal = !(file instanceof Path path) || path.getFileSystem() == FileSystems.getDefault();
            read(isLocal ? kind : InputKind.OUTSIDE, isLocal ? file : "reads " + file);
        }
    }

    public static void readResource(@Nullable Object name) {
        read(InputKind.RESOURCE, name);
    }

    public static void readEnvironment(@Nullable Object name) {
        read(InputKind.ENVIRONMENT, name);
    }

    public static void readProperty(@Nullable Object name) {
        read(InputKind.PROPERTY, name);
    }
}
