package cress.compiler.loader;

import cress.compiler.analyzer.Resolver;
import cress.compiler.host.ClassAliases;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.runtime.CoreVars;
import cress.runtime.link.CodeUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** What generated classes and deserialized objects call in the loader. */
public final class Linkage {
    /** Units from eval that have been serialized. Only this process can read them back, and only while they live. */
    private static final Map<CodeUnit, String> SHARED = Collections.synchronizedMap(new WeakHashMap<>());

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

    /** Called by the class that carries an image, as it is initialised. */
    public static void offerImage(String carrier, String[] parts) {
        Precompiled.offer(carrier, parts);
    }

    public static Class<?> importClass(String name) {
        Class<?> type = Resolver.classNamed(name);
        if (type == null) {
            throw Util.sneakyThrow(
                    new ClassNotFoundException(Objects.requireNonNullElse(ClassAliases.missingMessage(name), name)));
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
        Session.start();
        Symbol name = Symbol.intern(null, namespace);
        String path = Loader.pathOf(namespace);
        Libraries.awaitIfLoading(name);
        if (LoadedFile.withKey(path) == null && !LoadedLibraries.contains(name) && Loader.exists(path)) {
            Libraries.require(RT.list(name));
        }
        PRESENT.add(namespace);
    }

    public static String share(CodeUnit unit) {
        SHARED.put(unit, unit.className());
        return unit.className();
    }

    /** Returns the units of a file, which is loaded if need be, or else the shared unit of this name. */
    public static List<CodeUnit> unitsOf(String key) {
        if (!Source.isFileKey(key)) {
            requireIfPresent(key.replace('/', '.').replace('_', '-'));
        }
        LoadedFile file = LoadedFile.withKey(key);
        if (file != null) {
            return file.units;
        }
        synchronized (SHARED) {
            for (Map.Entry<CodeUnit, String> shared : SHARED.entrySet()) {
                if (shared.getValue().equals(key)) {
                    return List.of(shared.getKey());
                }
            }
        }
        return List.of();
    }
}
