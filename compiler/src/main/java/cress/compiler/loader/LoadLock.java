package cress.compiler.loader;

import cress.lang.PersistentArrayMap;
import cress.lang.Util;
import cress.lang.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file that is being loaded, linked to the load that asked for it. The chain finds cycles; the table of all pending
 * loads makes a thread wait for a file that another is loading. The chain is held in a dynamic var, so a future that
 * is started during a load counts as part of that load and does not wait for it.
 */
final class LoadLock {
    private static final Var INNERMOST = Var.create(null).setDynamic();

    /** Guards itself and the mutable fields of every load. */
    private static final Map<String, LoadLock> BY_PATH = new HashMap<>();

    private final String path;
    private final @Nullable LoadLock parent;

    /** Under {@code :reload-all}, the paths that were loaded again so far. */
    private final @Nullable Set<String> reloaded;

    /** The loads that must finish before this one can: those that it started, and those that it waits for. */
    private final List<LoadLock> prerequisites = new ArrayList<>();

    private volatile boolean finished;

    private LoadLock(String path, @Nullable LoadLock parent, @Nullable Set<String> reloaded) {
        this.path = path;
        this.parent = parent;
        this.reloaded = reloaded;
    }

    /** Whether the file is the one whose forms this thread is evaluating. */
    static boolean isInnermost(String path) {
        LoadLock innermost = innermost();
        return innermost != null && innermost.path.equals(path);
    }

    /** Returns the paths reloaded so far, if this thread is within a {@code :reload-all}. */
    static @Nullable Set<String> reloadedPaths() {
        LoadLock innermost = innermost();
        return innermost == null ? null : innermost.reloaded;
    }

    /**
     * Waits until nobody is loading the file, unless that load is itself waiting for this thread.
     *
     * @return null if the file is free, and else the cycle of paths from it back to itself
     */
    static @Nullable List<String> await(String path) {
        LoadLock waiter = innermost();
        synchronized (BY_PATH) {
            for (LoadLock other = BY_PATH.get(path); other != null; other = BY_PATH.get(path)) {
                List<String> cycle = waiter == null ? null : other.routeTo(waiter);
                if (cycle != null) {
                    cycle.add(path);
                    return cycle;
                }
                waitFor(other, waiter);
            }
            return null;
        }
    }

    /** Claims the file for this thread, or returns null if another has it. The caller must {@link #finish} a claim. */
    static @Nullable LoadLock tryBegin(String path, @Nullable Set<String> reloaded) {
        LoadLock parent = innermost();
        LoadLock load = new LoadLock(path, parent, reloaded);
        synchronized (BY_PATH) {
            if (BY_PATH.putIfAbsent(path, load) != null) {
                return null;
            }
            if (parent != null) {
                parent.prerequisites.add(load);
            }
        }
        Var.pushThreadBindings(PersistentArrayMap.EMPTY.assoc(INNERMOST, load));
        return load;
    }

    void finish() {
        synchronized (BY_PATH) {
            finished = true;
            BY_PATH.remove(path);
            if (parent != null) {
                parent.prerequisites.remove(this);
            }
            BY_PATH.notifyAll();
        }
        Var.popThreadBindings();
    }

    /** A future may outlive the load that it inherited. */
    private static @Nullable LoadLock innermost() {
        LoadLock load = (LoadLock) INNERMOST.deref();
        while (load != null && load.finished) {
            load = load.parent;
        }
        return load;
    }

    private static void waitFor(LoadLock other, @Nullable LoadLock waiter) {
        if (waiter != null) {
            waiter.prerequisites.add(other);
        }
        try {
            while (!other.finished) {
                BY_PATH.wait();
            }
        } catch (InterruptedException e) {
            throw Util.sneakyThrow(e);
        } finally {
            if (waiter != null) {
                waiter.prerequisites.remove(other);
            }
        }
    }

    /** Returns the paths by which this load depends on the target, both included, or null if it does not. */
    private @Nullable List<String> routeTo(LoadLock target) {
        List<String> route = this == target ? new ArrayList<>() : null;
        for (int i = 0; route == null && i < prerequisites.size(); i++) {
            route = prerequisites.get(i).routeTo(target);
        }
        if (route != null) {
            route.add(0, path);
        }
        return route;
    }
}
