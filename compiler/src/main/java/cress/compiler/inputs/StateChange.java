package cress.compiler.inputs;

import cress.lang.Atom;
import cress.lang.IDeref;
import cress.lang.IPersistentMap;
import cress.lang.IRef;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Ref;
import cress.lang.Var;
import cress.lang.Volatile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that outlives a macro, and that the macro changed.
 *
 * @param holder the var in which the macro found it, if it did
 * @param before its state until then, as {@link #stateOf} gives it
 * @param cause says which macro changed what
 */
public record StateChange(Object target, @Nullable Var holder, State before, String cause) {
    /**
     * The state of a reference or a namespace.
     *
     * @param value what it holds; for a namespace, its mappings
     * @param binding this thread's binding of a var
     * @param rest all else that can change about it
     */
    public record State(
            @Nullable Object value,
            @Nullable IPersistentMap meta,
            @Nullable Object binding,
            List<@Nullable Object> rest) {}

    public static State stateOf(Object target) {
        List<@Nullable Object> rest = new ArrayList<>();
        if (target instanceof IRef reference) {
            rest.add(reference.getWatches());
            rest.add(reference.getValidator());
        }
        if (target instanceof Var var) {
            rest.add(var.isDynamic());
            return new State(var.getRawRoot(), var.meta(), var.getThreadBinding() == null ? null : var.deref(), rest);
        }
        if (target instanceof Namespace ns) {
            rest.add(ns.getAliases());
            return new State(ns.getMappings(), ns.meta(), null, rest);
        }
        boolean holdsValue = target instanceof Atom || target instanceof Volatile || target instanceof Ref;
        return new State(holdsValue ? ((IDeref) target).deref() : null, RT.meta(target), null, rest);
    }
}
