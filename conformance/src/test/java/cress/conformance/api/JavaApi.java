package cress.conformance.api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;

/** What a cress.jar offers to Java programs: {@code cress.Cress} and {@code cress.lang}, less the internal classes. */
final class JavaApi implements AutoCloseable {
    static final Set<String> INTERNAL_CLASSES =
            Set.of("ARecord", "AbstractSeq", "CollectionInternals", "NameInternals", "PrimitiveVector", "VarInternals");

    private static final int MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private final URLClassLoader loader;
    private final List<Class<?>> classes = new ArrayList<>();

    JavaApi(Path jar) throws IOException, ClassNotFoundException {
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        try (JarFile file = new JarFile(jar.toFile())) {
            for (String entry : file.stream().map(ZipEntry::getName).sorted().toList()) {
                if (entry.matches("cress/(Cress|lang/)[\\w$]*\\.class")) {
                    classes.add(loader.loadClass(entry.replace(".class", "").replace('/', '.')));
                }
            }
        }
        classes.removeIf(JavaApi::isInternal);
    }

    static boolean isInternal(Class<?> type) {
        if (type.isArray()) {
            return isInternal(type.componentType());
        }
        if (!type.getName().startsWith("cress.")) {
            return false;
        }
        return !isVisible(type.getModifiers())
                || !List.of("cress", "cress.lang").contains(type.getPackageName())
                || INTERNAL_CLASSES.contains(type.getSimpleName())
                || (type.getDeclaringClass() != null && isInternal(type.getDeclaringClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    List<Class<?>> classes() {
        return classes;
    }

    /** Returns, by key, what the class itself adds to the API. */
    static Map<String, ApiEntry> declaredBy(Class<?> type) {
        return entries(type, false);
    }

    /** Returns, by key, all that code can reach through the class. */
    static Map<String, ApiEntry> offeredBy(Class<?> type) {
        return entries(type, true);
    }

    private static Map<String, ApiEntry> entries(Class<?> type, boolean withInherited) {
        Map<String, ApiEntry> entries = new TreeMap<>();
        add(entries, type, type.getModifiers(), type.isInterface() ? "(interface)" : "(class)");
        Set<Class<?>> supertypes = supertypes(type, withInherited);
        for (Class<?> supertype : supertypes) {
            if (!isInternal(supertype) && supertype != Object.class) {
                add(entries, type, Modifier.PUBLIC, "(is " + nameOf(supertype) + ")");
            }
        }
        for (Member member : members(type, withInherited)) {
            add(entries, type, member.getModifiers(), signatureOf(member));
        }
        return entries;
    }

    private static void add(Map<String, ApiEntry> entries, Class<?> owner, int modifiers, String signature) {
        List<String> words = List.of(Modifier.toString(modifiers & MODIFIERS).split(" "));
        ApiEntry entry = new ApiEntry(owner.getName(), words, signature);
        entries.putIfAbsent(entry.key(), entry);
    }

    /** Nearest first, and classes before interfaces. An internal supertype is looked through. */
    private static Set<Class<?>> supertypes(Class<?> type, boolean all) {
        List<Class<?>> direct = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            direct.add(0, type.getSuperclass());
        }
        Set<Class<?>> found = new LinkedHashSet<>();
        for (Class<?> supertype : direct) {
            found.add(supertype);
            if (all || isInternal(supertype)) {
                found.addAll(supertypes(supertype, all));
            }
        }
        return found;
    }

    /** What a class inherits from an internal supertype counts as its own. */
    static List<Member> members(Class<?> type, boolean withInherited) {
        List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        List<Class<?>> owners = new ArrayList<>(List.of(type));
        owners.addAll(supertypes(type, withInherited));
        for (Class<?> owner : owners) {
            if (owner == type || withInherited || isInternal(owner)) {
                members.addAll(List.of(owner.getDeclaredMethods()));
                members.addAll(List.of(owner.getDeclaredFields()));
            }
        }
        members.removeIf(member -> !isVisible(member.getModifiers()) || (member.isSynthetic() && !withInherited));
        return members;
    }

    /** Returns the member's parameter types, and then its result's or its own. */
    static List<Class<?>> typesIn(Member member) {
        List<Class<?>> types = new ArrayList<>();
        if (member instanceof Executable executable) {
            types.addAll(List.of(executable.getParameterTypes()));
        }
        if (member instanceof Method method) {
            types.add(method.getReturnType());
        } else if (member instanceof Field field) {
            types.add(field.getType());
        }
        return types;
    }

    static String signatureOf(Member member) {
        if (member instanceof Method method) {
            return method.getName() + parametersOf(method) + " " + nameOf(method.getReturnType());
        }
        return member instanceof Constructor<?> constructor
                ? "new" + parametersOf(constructor)
                : member.getName() + " " + nameOf(((Field) member).getType());
    }

    private static String parametersOf(Executable executable) {
        return Arrays.stream(executable.getParameterTypes())
                .map(JavaApi::nameOf)
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static String nameOf(Class<?> type) {
        return type.getTypeName().replaceFirst("^(java|cress)\\.lang\\.", "");
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
