package cress.runtime.link;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A hash of the set of vars that no longer hold the function they were first defined with. A macro's direct calls read no
 * var, so this is how the cache learns that one of them would now go elsewhere.
 */
public final class Redefinitions {
    private static final AtomicLong HASH = new AtomicLong();

    private Redefinitions() {}

    /** Adds the var to the set, or takes it out. */
    public static void toggle(String varName) {
        long mixed = (varName.hashCode() + ((long) varName.length() << 32)) * 0x9E3779B97F4A7C15L;
        long before;
        do {
            before = HASH.get();
        } while (!HASH.compareAndSet(before, before ^ mixed));
    }

    public static long hash() {
        return HASH.get();
    }
}
