package cress.compiler.classloading;

import cress.runtime.environment.Classes;
import cress.runtime.environment.Effects;
import cress.runtime.process.Sandbox;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the class path has both a file's source and Clojure's classes for it, the source is what loads. But other compiled
 * classes may implement its protocols, and they see only the class path. So the source takes its interfaces from there too.
 */
final class SharedInterfaces {
    private SharedInterfaces() {}

    /** Returns the class path's equal of an interface that a file has generated, if it has one. */
    static @Nullable Class<?> find(String name, byte[] generated, ClassLoader definer) {
        Class<?> shared = Sandbox.isActive() ? null : equalOnClassPath(name, generated);
        Classes.Generated latest = Classes.generated(name);
        if (shared != null && latest != null && latest.definer() == definer) {
            Effects.Observer observer = Effects.observeWith(null);
            try {
                Classes.register(name, shared.getClassLoader(), latest.layout());
            } finally {
                Effects.observeWith(observer);
            }
        }
        return shared;
    }

    private static @Nullable Class<?> equalOnClassPath(String name, byte[] generated) {
        try {
            Class<?> compiled = Classes.tryLoad(name, Classes.loader());
            if (compiled == null) {
                return null;
            }
            Class<?> wanted = new GeneratedLoader(null).define(name, generated);
            return outlineOf(compiled).equals(outlineOf(wanted)) ? compiled : null;
        } catch (LinkageError needsTypesFromSource) {
            return null;
        }
    }

    private static Set<Object> outlineOf(Class<?> type) {
        Set<Object> outline = new HashSet<>(List.of(type.getInterfaces()));
        outline.add(type.getModifiers());
        for (Method method : type.getDeclaredMethods()) {
            outline.add(List.of(method.getName(), method.getReturnType(), List.of(method.getParameterTypes())));
        }
        return outline;
    }
}
