package cress.lang;

import cress.runtime.environment.LatentVars;
import cress.runtime.environment.Presets;
import java.lang.ref.Reference;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Internal. How the loader fills namespaces and makes keywords, and how the cache tells that names have changed. */
public final class NameInternals {
    private NameInternals() {}

    /** Those of the vars that exist already are defined now. */
    public static void addLatentVars(Namespace namespace, LatentVars vars) {
        namespace.addLatentVars(vars);
    }

    /** Refers all the public vars of {@code source}, but for the excluded names, without touching any. */
    public static void referAll(Namespace namespace, Namespace source, @Nullable IPersistentSet excluded) {
        namespace.referAll(source, excluded);
    }

    /** Makes a namespace that is found by name only while something else refers to it, and is never listed. */
    public static Namespace createCollectable(Symbol name) {
        return Namespace.createCollectable(name);
    }

    /** Returns the vars that belong to the namespace and have been made. */
    public static List<Var> ownVarsOf(Namespace namespace) {
        return namespace.ownVars();
    }

    /** Returns the names for which {@link #ownMapping} has an answer. */
    public static Set<String> ownNamesOf(Namespace namespace) {
        return namespace.ownNames();
    }

    public static @Nullable Presets presetsOf(Namespace namespace) {
        return namespace.presets();
    }

    public static void setPresets(Namespace namespace, Presets presets) {
        namespace.setPresets(presets);
    }

    /** Returns a hash of what every name means in the namespace, with the shapes of its own vars. */
    public static long shapeOf(Namespace namespace) {
        return namespace.shape();
    }

    /** Returns a hash of all that has happened to its names, but for vars that were defined or referred under a free name. */
    public static long contextOf(Namespace namespace) {
        return namespace.context();
    }

    // The next three make no report of a look-up.

    public static @Nullable Namespace find(String name) {
        return Namespace.named(name);
    }

    /** Leaves out what the namespace has from {@code clojure.core} and the default imports. */
    public static @Nullable Object ownMapping(Namespace namespace, String name) {
        return namespace.peek(name);
    }

    public static Var intern(String namespace, String name) {
        Namespace ns = Namespace.named(namespace);
        return ns != null && ns.peek(name) instanceof Var var && var.ns == ns
                ? var
                : (ns != null ? ns : Namespace.findOrCreate(Symbol.intern(null, namespace)))
                        .internNew(Symbol.intern(null, name));
    }

    /** Returns the part of {@link #shapeOf} that stands for the aliases. */
    public static long aliasShapeOf(Namespace namespace) {
        return namespace.aliasShape();
    }

    /** Interns a constant of stored code, without that making {@link Keyword#find} find it. */
    public static Keyword internEarly(@Nullable String namespace, String name) {
        return Keyword.internEarly(namespace, name);
    }

    /** Returns a live view of the references to the keywords that have been made. */
    public static Collection<? extends Reference<Keyword>> keywordSlots() {
        return Keyword.slots();
    }
}
