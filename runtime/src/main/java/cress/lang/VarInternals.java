package cress.lang;

import cress.runtime.base.Deferred;
import cress.runtime.environment.GuardedRoot;
import cress.runtime.environment.Shapes;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** Internal. How compiled code and the loader define and link vars. */
public final class VarInternals {
    private VarInternals() {}

    /** What {@code def} does when it runs. Given no metadata, it leaves what the var has. */
    public static Var define(Var var, @Nullable Object value, @Nullable Object meta) {
        var.bindRoot(value);
        return meta == null ? var : declare(var, meta);
    }

    /** What {@code def} without a value does when it runs. */
    public static Var declare(Var var, Object meta) {
        var.setMeta((IPersistentMap) meta);
        return var;
    }

    /** Sets a root that is made on first use. */
    public static void deferRoot(Var var, Deferred root) {
        var.deferRoot(root);
    }

    /** Sets metadata that is made on first use, and the flags that it would give. */
    public static void deferMeta(Var var, Deferred meta, int flags) {
        var.deferMeta(meta, flags);
    }

    /** Returns the latest such root that the var was given, held or not. */
    public static @Nullable GuardedRoot guardedRootOf(Var var) {
        return var.guardedRoot();
    }

    /** Returns the flags that this metadata asks for, and above them a hash of its hints. */
    public static int flagsOf(IPersistentMap meta) {
        int hints = Shapes.ofHints(meta) * (Var.DYNAMIC << 1);
        return hints
                | flag(meta, "macro", Var.MACRO)
                | flag(meta, "private", Var.PRIVATE)
                | flag(meta, "dynamic", Var.DYNAMIC);
    }

    /** Returns the flags of the var's metadata, which need not have been made. */
    public static int flagsOf(Var var) {
        return var.flags();
    }

    /** Returns a hash of the var's flags and hints, and of the signatures of its function. */
    public static int shapeOf(Var var) {
        return var.shape();
    }

    public static boolean hasHints(Var var) {
        return (var.flags() & -(Var.DYNAMIC << 1)) != 0;
    }

    private static int flag(IPersistentMap meta, String key, int flag) {
        return Values.booleanCast(meta.valAt(Keyword.intern(null, key))) ? flag : 0;
    }

    /** Whether this thread's binding of the var is another than the one that it had in the given frame. */
    public static boolean isBoundSince(Var var, Object frame) {
        return var.isBoundSince(frame);
    }
}
