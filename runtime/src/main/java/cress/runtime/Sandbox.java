package cress.runtime;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the program may do outside its own memory. Everything, unless the sandbox has been enabled. */
public final class Sandbox {
    /** Something that the sandbox can withhold. */
    public enum Capability {
        FS_READ,
        FS_WRITE,
        PROCESS,
        NETWORK
    }

    private static volatile @Nullable Set<Capability> granted;

    private Sandbox() {}

    public static void enable(Set<Capability> capabilities) {
        granted = Set.copyOf(capabilities);
    }

    public static boolean isActive() {
        return granted != null;
    }

    public static void require(Capability capability, String what) {
        Set<Capability> allowed = granted;
        if (allowed != null && !allowed.contains(capability)) {
            throw new SecurityException("the sandbox withholds " + capability + ": " + what);
        }
    }

    /** Returns a text that differs between any two settings. */
    public static String describe() {
        Set<Capability> allowed = granted;
        return allowed == null ? "" : "sandbox " + new TreeSet<>(allowed);
    }
}
