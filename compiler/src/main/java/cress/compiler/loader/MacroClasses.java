package cress.compiler.loader;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.image.Hashes;
import cress.compiler.sandbox.InteropPolicy;
import cress.compiler.source.LoadedFile;
import cress.runtime.environment.Classes;
import cress.runtime.environment.Effects;
import org.jspecify.annotations.Nullable;

/** Defines the classes that macros generate: the interfaces of protocols, proxies, and those of {@code gen-class}. */
public final class MacroClasses {
    private MacroClasses() {}

    /** The class is stored with the form being compiled. */
    public static Class<?> define(String name, byte[] bytes) {
        Compilation current = Compilation.current();
        FormAnalysis form = current == null ? null : current.inProgress();
        LoadedFile origin = current == null ? null : current.origin;
        if (origin == null || !origin.isBundled()) {
            InteropPolicy.checkNewClass(name);
        }
        Effects.Observer observer = Effects.observeWith(null);
        try {
            Class<?> type = current == null || form == null ? null : storedTwin(current.storedClasses(), name, bytes);
            type = type == null && name.contains("proxy$") ? sameProxy(name, bytes) : type;
            type = type == null ? new GeneratedLoader(form == null ? null : origin).define(name, bytes) : type;
            Classes.register(name, type.getClassLoader(), Hashes.of(bytes));
            if (form != null) {
                form.noteGenerated(name, type.getClassLoader(), bytes);
            }
            return type;
        } finally {
            Effects.observeWith(observer);
        }
    }

    /** A form that is analyzed again may keep its stored code, which knows the class only as it was stored. */
    private static @Nullable Class<?> storedTwin(@Nullable ClassLoader stored, String name, byte[] bytes) {
        boolean differs = stored instanceof GeneratedLoader loader
                ? !loader.holds(name, bytes) || !loader.pin(name, loader)
                : stored == null;
        try {
            Class<?> twin = differs ? null : Class.forName(name, false, stored);
            return twin != null && hasCurrentInterfaces(twin) ? twin : null;
        } catch (ClassNotFoundException | NoClassDefFoundError notStored) {
            return null;
        }
    }

    /** Every proxy of the same supertypes shares a class, unless one of those has been redefined. */
    private static @Nullable Class<?> sameProxy(String name, byte[] bytes) {
        ClassLoader definer = Classes.definerOf(name);
        boolean same = definer instanceof GeneratedLoader loader ? loader.holds(name, bytes) : definer != null;
        Class<?> existing = same ? Classes.forName(name) : null;
        return existing != null && hasCurrentInterfaces(existing) ? existing : null;
    }

    private static boolean hasCurrentInterfaces(Class<?> type) {
        for (Class<?> parent : type.getInterfaces()) {
            if (Classes.forName(parent.getName()) != parent) {
                return false;
            }
        }
        return true;
    }
}
