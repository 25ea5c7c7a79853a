package cress.runtime;

import cress.lang.Namespace;
import cress.lang.Var;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reports what a macro reads and changes to the compiler, which needs to know whether, and for how long, the expansion
 * can be reused. While no macro runs, each report costs the test of one static field.
 */
public final class Effects {
    /** Receives the effects of one thread. */
    public interface Observer {
        void created(Object reference);

        void changed(Object reference);

        void readVar(Var var, @Nullable Object value);

        void setBinding(Var var);

        void lookedUpNamespace(String name, @Nullable Namespace found);

        void lookedUpClass(Class<?> found);

        void readFile(Path file);

        void readResource(String name);

        void readEnvironment(String name);

        void readProperty(String name);

        void untracked(String reason);
    }

    private static final ThreadLocal<@Nullable Observer> OBSERVER = new ThreadLocal<>();

    /** Not volatile: only a thread that is observed has to see it above zero, and that thread raised it. */
    private static int observedThreads;

    private Effects() {}

    public static boolean mayBeObserved() {
        return observedThreads != 0;
    }

    public static @Nullable Observer observer() {
        return observedThreads == 0 ? null : OBSERVER.get();
    }

    /** Sets this thread's observer, or none, and returns the one it had. */
    public static @Nullable Observer observeWith(@Nullable Observer observer) {
        Observer before = observer();
        if (observer != before) {
            OBSERVER.set(observer);
            synchronized (Effects.class) {
                observedThreads += (observer == null ? 0 : 1) - (before == null ? 0 : 1);
            }
        }
        return before;
    }

    public static void created(Object reference) {
        Observer observer = observer();
        if (observer != null) {
            observer.created(reference);
        }
    }

    public static void changed(Object reference) {
        Observer observer = observer();
        if (observer != null) {
            observer.changed(reference);
        }
    }

    public static void readFile(Path file) {
        Observer observer = observer();
        if (observer != null) {
            observer.readFile(file);
        }
    }

    public static void readResource(String name) {
        Observer observer = observer();
        if (observer != null) {
            observer.readResource(name);
        }
    }

    public static void readEnvironment(String name) {
        Observer observer = observer();
        if (observer != null) {
            observer.readEnvironment(name);
        }
    }

    public static void readProperty(String name) {
        Observer observer = observer();
        if (observer != null) {
            observer.readProperty(name);
        }
    }

    /** Reports something whose outcome may differ next time, in a way that cannot be checked beforehand. */
    public static void untracked(String reason) {
        Observer observer = observer();
        if (observer != null) {
            observer.untracked(reason);
        }
    }
}
