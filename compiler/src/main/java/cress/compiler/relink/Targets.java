package cress.compiler.relink;

import cress.compiler.members.ClassTranslation;
import cress.compiler.source.InitClass;
import cress.compiler.source.Precompiled;
import cress.lang.RestFn;
import cress.runtime.environment.Classes;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** Tells which of the types and members that one class names the JVM will link it to. All names are internal ones. */
final class Targets {
    private static final String OBJECT = "java/lang/Object";

    /** The interfaces of every deftype and record. In a packed jar they are translated already. */
    private static final List<String> TYPE_MARKS =
            List.of("clojure/lang/IType", "clojure/lang/IRecord", "cress/lang/IType", "cress/lang/IRecord");

    // What is known of each namespace's path, and of each type.
    private static final Map<String, Boolean> HAS_SOURCE = new ConcurrentHashMap<>();
    private static final Map<String, Boolean> ONLY_CLASSES = new ConcurrentHashMap<>();
    private static final Map<String, String> ERASURES = new ConcurrentHashMap<>();

    private final String className;

    Targets(String className) {
        this.className = className;
    }

    /** Whether the class of a function is the code that its var gets, as it is where Clojure's classes are what loads. */
    boolean hasFunctionClass(String name) {
        if (name.equals(className)) {
            return true;
        }
        String path = namespacePathOf(name);
        Boolean known = ONLY_CLASSES.get(path);
        if (known == null) {
            known = !findsSource(path) && InitClass.find(path) != null;
            ONLY_CLASSES.put(path, known);
        }
        return known;
    }

    static String namespacePathOf(String functionClass) {
        int dollar = functionClass.indexOf('$', functionClass.lastIndexOf('/') + 1);
        return dollar < 0 ? functionClass : functionClass.substring(0, dollar);
    }

    /** For a field or a method. Only Cress's own classes are looked into, since no other has changed. */
    boolean links(String owner, String name, String descriptor) {
        if (owner.equals(className)) {
            return true;
        }
        if (isHidden(owner) || !erasedDescriptor(descriptor).equals(descriptor)) {
            return false;
        }
        Class<?> ours = cressClass(owner);
        return ours == null || Declarations.find(ours, name, descriptor) != null;
    }

    /**
     * Whether code on the class path cannot name the type: it is one of Clojure's that is absent or not public here, or
     * Cress makes it from source, in a loader that the class path's does not see.
     */
    boolean isHidden(String type) {
        return !erased(type).equals(type);
    }

    /** Returns the type by which the verifier knows the values of this one. */
    String erased(String type) {
        if (type.startsWith("java/") || type.startsWith("[") || type.equals(className)) {
            return type;
        }
        String erasure = ERASURES.get(type);
        if (erasure == null) {
            erasure = type.startsWith("cress/") ? publicSupertype(type) : isMadeFromSource(type) ? OBJECT : type;
            ERASURES.put(type, erasure);
        }
        return erasure;
    }

    String erasedDescriptor(String descriptor) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int start = descriptor.indexOf('L'); start >= 0; start = descriptor.indexOf('L', copied)) {
            int end = descriptor.indexOf(';', start);
            String type = descriptor.substring(start + 1, end);
            boolean isElement = start > 0 && descriptor.charAt(start - 1) == '[';
            text.append(descriptor, copied, start + 1).append(isElement ? type : erased(type));
            copied = end;
        }
        return text.append(descriptor, copied, descriptor.length()).toString();
    }

    private static @Nullable Class<?> cressClass(String name) {
        return name.startsWith("cress/") ? Classes.tryLoad(name.replace('/', '.'), Classes.loader()) : null;
    }

    private static String publicSupertype(String name) {
        Class<?> type = cressClass(name);
        // Cress's variadic functions only seem to be of this class.
        while (type != null && (type == RestFn.class || !Modifier.isPublic(type.getModifiers()))) {
            type = type.getSuperclass();
        }
        return type == null ? OBJECT : Type.getInternalName(type);
    }

    /** An interface that is on the class path is not: its source uses it too (see {@code SharedInterfaces}). */
    static boolean isMadeFromSource(String type) {
        String folder = type.substring(0, Math.max(0, type.lastIndexOf('/')));
        String function = namespacePathOf(type);
        if (!hasSource(folder) && (function.equals(type) || !hasSource(function))) {
            return false;
        }
        URL classFile = ClassTranslation.untranslated(type + ".class", Classes.loader());
        if (classFile == null) {
            return true;
        }
        try (InputStream in = classFile.openStream()) {
            return !Collections.disjoint(TYPE_MARKS, List.of(new ClassReader(in).getInterfaces()));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static boolean hasSource(String path) {
        Boolean known = HAS_SOURCE.get(path);
        if (known == null) {
            known = findsSource(path);
            HAS_SOURCE.put(path, known);
        }
        return known;
    }

    /** A namespace that Cress has compiled counts too. */
    private static boolean findsSource(String path) {
        ClassLoader loader = Classes.loader();
        return loader.getResource(path + ".clj") != null
                || loader.getResource(path + ".cljc") != null
                || loader.getResource(Precompiled.carrierName(path).replace('.', '/') + ".class") != null;
    }
}
