package cress.compiler.emitter;

import cress.lang.Var;
import cress.runtime.link.FnInfo;
import org.jspecify.annotations.Nullable;

/** Says which vars can be called by a static call. Any answer is safe, since the callee checks that its var still holds it. */
public interface Linker {
    /** Where the static methods of a function are. */
    record Target(String className, FnInfo info) {}

    @Nullable
    Target targetOf(Var var);
}
