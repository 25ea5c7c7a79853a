package cress.compiler.loader;

import cress.compiler.macros.LibSpec;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.NameInternals;
import cress.lang.Namespace;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashSet;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Does the work of {@code require}, {@code use}, {@code refer} and {@code load}, which every program starts with. */
public final class Libraries {
    private static final Symbol CORE = Symbol.intern("clojure.core");

    private Libraries() {}

    public static Namespace enter(Symbol name) {
        Namespace namespace = Namespace.findOrCreate(name);
        CoreVars.NS.set(namespace);
        return namespace;
    }

    /**
     * Finds a namespace, loading it if it is one that Clojure has loaded before any program starts. Programs name
     * these without requiring them, as in {@code (clojure.string/join xs)}.
     */
    public static @Nullable Namespace findNamespace(Symbol name) {
        if (isPreloadedByClojure(name.toString())) {
            Loader.noteRequired(name);
            ensureLoaded(name, false, null);
        }
        return Namespace.find(name);
    }

    public static Namespace theNamespace(@Nullable Object namespaceOrName) {
        if (namespaceOrName instanceof Namespace namespace) {
            return namespace;
        }
        Symbol name = (Symbol) Objects.requireNonNull(namespaceOrName, "expected a namespace or its name, but got nil");
        Namespace namespace = findNamespace(name);
        if (namespace == null) {
            throw Util.sneakyThrow(new Exception("No namespace: " + name + " found"));
        }
        return namespace;
    }

    /** Called at the end of an {@code ns} form, so that the rest of its file may load libraries that require it. */
    public static void markLoaded(Symbol name) {
        if (!name.equals(CORE)) {
            LoadedLibraries.set(name, true);
        }
    }

    public static void require(@Nullable ISeq args) {
        for (LibSpec spec : LibSpec.parseAll(args, null)) {
            require(spec, spec.has("refer"));
        }
    }

    public static void use(@Nullable ISeq args) {
        for (LibSpec spec : LibSpec.parseAll(args, null)) {
            require(spec, true);
        }
    }

    public static void refer(Symbol name, @Nullable ISeq filters) {
        refer(theNamespace(name), LibSpec.parseOptions(filters, PersistentArrayMap.EMPTY, null));
    }

    public static void load(@Nullable ISeq paths) {
        for (ISeq rest = paths; rest != null; rest = rest.next()) {
            String path = fromRoot((String) Objects.requireNonNull(rest.first(), "`load` takes paths, but got nil"));
            if (LoadLock.isInnermost(path)) {
                continue;
            }
            LoadLock load = null;
            while (load == null) {
                refuseCycle(LoadLock.await(path));
                load = LoadLock.tryBegin(path, LoadLock.reloadedPaths());
            }
            try {
                Loader.load(path);
            } finally {
                load.finish();
            }
        }
    }

    public static void compile(Symbol name) {
        Loader.compile(pathOf(name));
        loadedNamespace(name);
        markLoaded(name);
    }

    /** Waits for another thread that is loading the library, whose vars may exist but have no value yet. */
    public static void awaitIfLoading(Symbol name) {
        LoadLock.await(pathOf(name));
    }

    private static boolean isPreloadedByClojure(String name) {
        return switch (name) {
            case "clojure.core.protocols",
                    "clojure.edn",
                    "clojure.instant",
                    "clojure.java.io",
                    "clojure.main",
                    "clojure.string",
                    "clojure.uuid",
                    "clojure.walk" -> true;
            default -> false;
        };
    }

    public static void require(LibSpec spec, boolean refers) {
        Symbol name = spec.name();
        boolean aliasOnly = spec.has("as-alias") && !spec.has("as") && !refers;
        boolean reloadAll = spec.has("reload-all");
        boolean reload = reloadAll || spec.has("reload");
        if (reload || !aliasOnly) {
            Loader.noteRequired(name);
            if (reload || !LoadedLibraries.contains(name)) {
                report(spec, "(clojure.core/load \"/" + pathOf(name) + "\")");
            }
            ensureLoaded(name, reload, reloadAll ? ConcurrentHashMap.newKeySet() : LoadLock.reloadedPaths());
        }
        if (spec.option("as") instanceof Symbol alias) {
            alias(spec, alias, loadedNamespace(name));
        }
        if (spec.option("as-alias") instanceof Symbol alias) {
            alias(spec, alias, Namespace.findOrCreate(name));
        }
        if (refers) {
            report(spec, "(clojure.core/refer '" + name + ")");
            refer(loadedNamespace(name), spec.options());
        }
    }

    /** To a macro this is one act, which a replay repeats, and not all the look-ups that it takes. */
    private static void ensureLoaded(Symbol name, boolean reload, @Nullable Set<String> reloaded) {
        Effects.Observer observer = Effects.observeWith(null);
        boolean isRepeatable = false;
        try {
            loadUnlessLoaded(name, reload, reloaded);
            isRepeatable = !reload;
        } finally {
            Effects.observeWith(observer);
            if (!isRepeatable) {
                Effects.untracked((reload ? "reloaded " : "failed to load ") + name);
            }
        }
    }

    private static void loadUnlessLoaded(Symbol name, boolean reload, @Nullable Set<String> reloaded) {
        String path = pathOf(name);
        if (name.equals(CORE) || LoadLock.isInnermost(path)) {
            return;
        }
        if ((reload || reloaded != null) && LoadedLibraries.contains(name) && Loader.comesCompiled(path)) {
            LoadLock.await(path);
            return;
        }
        boolean forced = (reloaded != null && reloaded.add(path)) || reload;
        LoadLock load = null;
        while (load == null) {
            // A library counts as loaded from the end of its ns form, and stops counting if its load then fails.
            boolean loadedBefore = LoadedLibraries.contains(name);
            List<String> cycle = LoadLock.await(path);
            boolean wanted = cycle == null ? forced : reload;
            if (!wanted && loadedBefore && LoadedLibraries.contains(name)) {
                return;
            }
            refuseCycle(cycle);
            load = LoadLock.tryBegin(path, reloaded);
        }
        try {
            if (forced || !LoadedLibraries.contains(name)) {
                loadOrUndo(name, path);
            }
        } finally {
            load.finish();
        }
    }

    /** A failed first load leaves nothing behind, so that the next require tries again. */
    private static void loadOrUndo(Symbol name, String path) {
        boolean existed = Namespace.find(name) != null;
        boolean wasLoaded = LoadedLibraries.contains(name);
        boolean succeeded = false;
        try {
            Loader.load(path);
            succeeded = true;
        } finally {
            LoadedLibraries.set(name, succeeded || wasLoaded);
            if (!succeeded && !existed) {
                Namespace.remove(name);
            }
        }
    }

    private static void refuseCycle(@Nullable List<String> cycle) {
        if (cycle != null) {
            throw Util.sneakyThrow(new Exception("Cyclic load dependency: " + String.join(" -> ", cycle)
                    + "; move what these files share into a namespace of its own"));
        }
    }

    private static Namespace loadedNamespace(Symbol name) {
        Namespace namespace = Namespace.find(name);
        if (namespace == null) {
            LoadedLibraries.set(name, false);
            throw Util.sneakyThrow(new Exception("the namespace `" + name + "` does not exist after loading "
                    + pathOf(name) + "; that file must start with (ns " + name + ")"));
        }
        return namespace;
    }

    private static void alias(LibSpec spec, Symbol alias, Namespace target) {
        report(spec, "(clojure.core/alias '" + alias + " '" + spec.name() + ")");
        CoreVars.currentNamespace().addAlias(alias, target);
    }

    private static void refer(Namespace source, IPersistentMap filters) {
        Namespace target = CoreVars.currentNamespace();
        Object renames = filters.valAt(Keyword.intern("rename"));
        IPersistentSet excluded = PersistentHashSet.create(RT.seq(filters.valAt(Keyword.intern("exclude"))));
        Object names = filters.valAt(Keyword.intern("refer"));
        if (names == null) {
            names = filters.valAt(Keyword.intern("only"));
        }
        if (names == null || names instanceof Keyword) {
            if (source.getName().equals(CORE) && renames == null) {
                NameInternals.referAll(target, source, excluded);
                return;
            }
            names = publicNames(source);
        }
        for (ISeq rest = RT.seq(names); rest != null; rest = rest.next()) {
            if (rest.first() instanceof Symbol name && !excluded.contains(name)) {
                target.refer(RT.get(renames, name) instanceof Symbol newName ? newName : name, publicVar(source, name));
            }
        }
    }

    private static @Nullable ISeq publicNames(Namespace source) {
        Effects.read(InputKind.NAMES, source);
        ISeq names = null;
        for (String name : NameInternals.ownNamesOf(source)) {
            if (NameInternals.ownMapping(source, name) instanceof Var var && var.ns == source && var.isPublic()) {
                names = RT.cons(Symbol.intern(null, name), names);
            }
        }
        return names;
    }

    private static Var publicVar(Namespace source, Symbol name) {
        Var var = source.findInternedVar(name);
        if (var == null || !var.isPublic()) {
            throw new IllegalAccessError(
                    name + (var == null ? " does not exist" : " is not public") + " in " + source.getName());
        }
        return var;
    }

    private static String pathOf(Symbol library) {
        return Names.pathOf(library.getName());
    }

    private static String fromRoot(String path) {
        if (path.startsWith("/")) {
            return path.substring(1);
        }
        String namespacePath = pathOf(CoreVars.currentNamespace().getName());
        return namespacePath.substring(0, namespacePath.lastIndexOf('/') + 1) + path;
    }

    private static void report(LibSpec spec, String step) {
        if (spec.has("verbose") && CoreVars.OUT.deref() instanceof Writer out) {
            try {
                out.write(step + System.lineSeparator());
                out.flush();
            } catch (IOException e) {
                throw Util.sneakyThrow(e);
            }
        }
    }
}
