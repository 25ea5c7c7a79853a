package cress.compiler.loader;

import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Presets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The namespace {@code user}, with the bundled libraries at hand. Each loads when a script first names it. */
public final class UserNamespace implements Presets, Function<Symbol, @Nullable Namespace> {
    public static final UserNamespace INSTANCE = new UserNamespace();

    private UserNamespace() {}

    static Namespace get() {
        return Namespace.findOrCreate(Symbol.intern(null, "user"));
    }

    /** Returns the namespace of this name, with all that {@code user} starts with. */
    public static Namespace furnished(String name) {
        Namespace ns = Namespace.findOrCreate(Symbol.intern(null, name));
        NameInternals.referAll(ns, CoreVars.CORE, null);
        NameInternals.setPresets(ns, INSTANCE);
        return ns;
    }

    @Override
    public @Nullable Var mapping(String name) {
        Namespace owner = switch (name) {
            case "with-stream",
                    "stream?",
                    "*stdin*",
                    "*stdout*",
                    "*stderr*",
                    "bytevector",
                    "string->utf8",
                    "utf8->string" -> alias("stream");
            case "display" -> alias("io");
            default -> null;
        };
        return owner == null ? null : owner.findInternedVar(Symbol.intern(null, name));
    }

    @Override
    public @Nullable Namespace alias(String name) {
        return switch (name) {
            case "io", "json", "csv", "stream", "file", "path", "base64", "hash", "uuid" ->
                Namespace.find(Symbol.intern(null, name)) == null
                        ? required(Symbol.intern(null, "cress." + name))
                        : null;
            default -> null;
        };
    }

    private static @Nullable Namespace required(Symbol library) {
        Libraries.require(RT.list(library));
        return Namespace.find(library);
    }

    /** Finds a namespace by its full name, for the analyzer. */
    @Override
    public @Nullable Namespace apply(Symbol name) {
        return Libraries.findNamespace(name);
    }
}
