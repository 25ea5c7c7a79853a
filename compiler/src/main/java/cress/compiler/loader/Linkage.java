package cress.compiler.loader;

import cress.compiler.analyzer.Resolver;
import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Precompiled;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.CodeUnit;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What generated classes and deserialized objects call in the loader. */
public final class Linkage {
    /** The namespaces that are known to need no loading. */
    private static final Set<String> PRESENT = ConcurrentHashMap.newKeySet();

    private Linkage() {}

    /** Called by a unit's class as it is initialised. */
    public static CodeUnit unitOf(Class<?> unitClass) {
        String name = unitClass.getName();
        CodeUnit unit = unitClass.getClassLoader() instanceof GeneratedLoader loader
                ? loader.unitNamed(name)
                : Precompiled.unitNamed(name);
        if (unit == null) {
            throw new IllegalStateException("load the namespace of " + name + " before using its classes");
        }
        return unit;
    }

    /** Called by the class that carries an image, as it is initialised. Every build keeps this signature. */
    public static void offerImage(String carrier, String[] parts) {
        Precompiled.offer(carrier, parts);
    }

    public static Class<?> importClass(String name) {
        Class<?> type = Resolver.classNamed(name);
        if (type == null) {
            throw Util.sneakyThrow(
                    new ClassNotFoundException(Objects.requireNonNullElse(Classes.missingMessage(name), name)));
        }
        // Under the name that was asked for, which for one of Clojure's classes may not be that of ours.
        return CoreVars.currentNamespace()
                .importClass(Symbol.intern(null, name.substring(name.lastIndexOf('.') + 1)), type);
    }

    /** Loads a namespace if it has a file and is not loaded. A namespace that another thread is loading is waited for. */
    public static void requireIfPresent(String namespace) {
        if (PRESENT.contains(namespace)) {
            return;
        }
        Session.startFromJava();
        Symbol name = Symbol.intern(null, namespace);
        String path = Names.pathOf(namespace);
        Libraries.awaitIfLoading(name);
        if (needsLoading(name, path)) {
            ProgramBindings.push();
            try {
                Libraries.require(RT.list(name));
            } finally {
                Var.popThreadBindings();
            }
        }
        // Another thread may have begun since the first wait. What is still unfinished after this one, this thread
        // loads.
        Libraries.awaitIfLoading(name);
        LoadedFile file = Session.current().fileWithKey(path);
        if (Namespace.find(name) != null && (file == null ? !Loader.exists(path) : file.isFinished())) {
            PRESENT.add(namespace);
        } else if (needsLoading(name, path)) {
            requireIfPresent(namespace);
        }
    }

    private static boolean needsLoading(Symbol name, String path) {
        LoadedFile file = Session.current().fileWithKey(path);
        boolean failed = file != null && file.isFinished() && Namespace.find(name) == null;
        return (file == null || failed) && !LoadedLibraries.contains(name) && Loader.exists(path);
    }

    /** Loads a file that adds to a namespace which does not load it, once however many threads ask. */
    public static void loadPartIfPresent(String path) {
        if (Session.current().fileWithKey(path) == null && Loader.exists(path)) {
            loadPart(path);
        }
        LoadLock.await(path);
    }

    private static void loadPart(String path) {
        LoadLock load = LoadLock.tryBegin(path, null);
        if (load == null) {
            return;
        }
        ProgramBindings.push();
        try {
            if (Session.current().fileWithKey(path) == null) {
                Loader.load(path);
            }
        } finally {
            Var.popThreadBindings();
            load.finish();
        }
    }
}
