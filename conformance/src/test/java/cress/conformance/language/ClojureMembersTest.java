package cress.conformance.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.runtime.base.ClassAliases;
import cress.testing.TestEnvironment;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each public member of Clojure's public classes is here with its exact types, or is listed with a reason. */
class ClojureMembersTest {
    private static final Path CLOJURE = TestEnvironment.jar("clojure");
    private static final Path EXCUSES =
            TestEnvironment.root().resolve("conformance/src/test/resources/absent-members.txt");

    private static final Set<String> ABSENT = new TreeSet<>();
    private static List<String> excuses;

    @BeforeAll
    static void compareWithClojure() throws IOException, ClassNotFoundException {
        excuses = Files.readAllLines(EXCUSES).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        URL[] urls = {CLOJURE.toUri().toURL()};
        try (JarFile jar = new JarFile(CLOJURE.toFile());
                URLClassLoader clojure = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
            for (String file : jar.stream().map(JarEntry::getName).toList()) {
                if (file.matches("clojure/(lang|java/api)/.*\\.class")) {
                    compare(Class.forName(file.replace(".class", "").replace('/', '.'), false, clojure));
                }
            }
        }
    }

    @Test
    void everyAbsentMemberHasAReason() {
        List<String> unexplained = ABSENT.stream()
                .filter(member -> excuses.stream().noneMatch(member::matches))
                .toList();
        assertEquals("", String.join("\n", unexplained));
    }

    @Test
    void everyReasonIsStillNeeded() {
        List<String> stale = excuses.stream()
                .filter(excuse -> ABSENT.stream().noneMatch(member -> member.matches(excuse)))
                .toList();
        assertEquals(List.of(), stale);
    }

    private static void compare(Class<?> theirs) {
        if (!Modifier.isPublic(theirs.getModifiers())) {
            return;
        }
        String owner =
                theirs.getName().substring(theirs.getPackageName().length() + 1).replace('$', '.');
        Class<?> ours;
        try {
            ours = Class.forName(ClassAliases.translate(theirs.getName()), false, ClassAliases.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            ABSENT.add(owner);
            return;
        }
        Set<String> present = members(ours.getMethods(), ours.getFields(), ours.getDeclaredConstructors())
                .filter(member -> Modifier.isPublic(member.getModifiers()) || isForSubclasses(member))
                .map(ClojureMembersTest::signature)
                .collect(Collectors.toSet());
        members(theirs.getDeclaredMethods(), theirs.getDeclaredFields(), theirs.getDeclaredConstructors())
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        || member instanceof Constructor<?> && isForSubclasses(member))
                .filter(member -> !member.isSynthetic())
                .filter(member -> !isImplicitConstructor(member) && !present.contains(signature(member)))
                .forEach(member -> ABSENT.add(owner + "/" + nameOf(member)));
    }

    private static Stream<Member> members(Member[]... groups) {
        return Arrays.stream(groups).flatMap(Arrays::stream);
    }

    private static boolean isForSubclasses(Member member) {
        return Modifier.isProtected(member.getModifiers())
                && Modifier.isAbstract(member.getDeclaringClass().getModifiers());
    }

    /** Java gives one to a class that has only static members. */
    private static boolean isImplicitConstructor(Member member) {
        Class<?> owner = member.getDeclaringClass();
        return member instanceof Constructor<?>
                && members(owner.getDeclaredMethods(), owner.getDeclaredFields())
                        .allMatch(other -> Modifier.isStatic(other.getModifiers()));
    }

    private static String nameOf(Member member) {
        return member instanceof Constructor<?> ? "new" : member.getName();
    }

    /** Holds all that the JVM compares when it links. */
    private static String signature(Member member) {
        Function<Class<?>, String> translated = type -> ClassAliases.translate(type.getName());
        String head = Modifier.isStatic(member.getModifiers()) + " " + nameOf(member);
        if (member instanceof Field field) {
            return head + " " + translated.apply(field.getType());
        }
        String result = member instanceof Method method ? translated.apply(method.getReturnType()) : "";
        return head
                + Arrays.stream(((Executable) member).getParameterTypes())
                        .map(translated)
                        .toList()
                + result;
    }
}
