package cress.compiler.sandbox;

import cress.compiler.members.Members;
import cress.compiler.members.Signatures;
import cress.lang.IRecord;
import cress.lang.IType;
import cress.lang.RT;
import cress.lang.RtSources;
import cress.runtime.dispatch.Supertypes;
import cress.runtime.process.Sandbox;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Limits the Java members and supertypes that a sandboxed program may use. Outside the sandbox it allows all. */
public final class InteropPolicy {
    private static final Set<Member> KNOWN_ALLOWED = ConcurrentHashMap.newKeySet();

    private InteropPolicy() {}

    /** Throws a {@link SecurityException} if the program may not use the method, constructor or field. */
    public static void check(Member member) {
        if (Sandbox.isActive() && !KNOWN_ALLOWED.contains(member)) {
            if (!isListed(member) && !overridesListed(member)) {
                throw denial("the use of " + Signatures.qualifiedName(member), member.getDeclaringClass());
            }
            KNOWN_ALLOWED.add(member);
        }
    }

    /**
     * Throws a {@link SecurityException} if the program may not extend or implement the type. A subclass can expose any
     * member that it inherits, so all of them must be allowed.
     */
    public static void checkSupertype(Class<?> type) {
        if (Sandbox.isActive() && !ContainedClasses.containsAllOf(type) && !isClojureType(type) && !isRuntime(type)) {
            throw denial("subtypes of " + type.getName(), type);
        }
    }

    /** Throws a {@link SecurityException} if a class of that name could be taken for one that is trusted. */
    public static void checkNewClass(String name) {
        if (Sandbox.isActive()
                && ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null
                && (name.startsWith("cress.") || name.startsWith("clojure."))) {
            throw new SecurityException("the sandbox does not let a program redefine the class " + name);
        }
    }

    private static boolean isListed(Member member) {
        Class<?> type = member.getDeclaringClass();
        if (type == RT.class || type == RtSources.class) {
            return !reachesClassLoaders(member.getName());
        }
        if (type == System.class && member instanceof Field) {
            return true;
        }
        return ContainedClasses.contains(member) || isRuntime(type) || isClojureType(type);
    }

    /** A hint with the listed supertype would reach the same code, so the unhinted call is no more dangerous. */
    private static boolean overridesListed(Member member) {
        if (!(member instanceof Method method) || Modifier.isStatic(method.getModifiers())) {
            return false;
        }
        for (Class<?> supertype : Supertypes.all(method.getDeclaringClass())) {
            for (Method inherited : Members.methods(supertype, method.getName(), method.getParameterCount(), false)) {
                if (Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()) && isListed(inherited)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The types that Clojure code defines: the program's own, and the records and protocols of bundled namespaces. */
    private static boolean isClojureType(Class<?> type) {
        boolean isBundledProtocol = type.isInterface()
                && (type.getName().startsWith("clojure.")
                        || ContainedClasses.isOneOf(type.getPackageName(), "cress.io cress.json"));
        return isBundledProtocol
                || ContainedClasses.isGenerated(type)
                || IType.class.isAssignableFrom(type)
                || IRecord.class.isAssignableFrom(type);
    }

    /** The classes that stand for Clojure's, and the internal ones that the expansions of bundled macros call. */
    private static boolean isRuntime(Class<?> type) {
        if (ClassLoader.class.isAssignableFrom(type)) {
            return false;
        }
        String name = ContainedClasses.topLevelName(type);
        return switch (type.getPackageName()) {
            case "cress.lang", "cress.runtime.arithmetic", "cress.runtime.expansion", "cress.runtime.seq" -> true;
            case "cress.runtime.arrays" -> true;
            case "cress.runtime.values" -> ContainedClasses.isOneOf(name, "ArrayAccess Cursor Seqs Values");
            case "cress.runtime.numbers" -> name.equals("Casts");
            case "cress.runtime.dispatch" -> name.equals("ProtocolMethod");
            case "cress.runtime.trie", "cress.lib.pprint", "cress.lib.pprint.format" -> true;
            // These run code or reach members only by the ways that are checked for eval and unhinted interop.
            case "cress.compiler.compat" -> true;
            case "cress.compiler.callsite" -> name.equals("Reflector");
            case "cress.compiler.reader" -> name.equals("LispReader") || name.equals("EdnReader");
            default -> false;
        };
    }

    private static boolean reachesClassLoaders(String method) {
        return ContainedClasses.isOneOf(
                method,
                "baseLoader makeClassLoader addURL classForName classForNameNonLoading loadClassForName getResource "
                        + "resourceAsStream loadLibrary");
    }

    private static SecurityException denial(String what, Class<?> type) {
        return new SecurityException("the sandbox withholds " + what + ": Java interop is limited to an allow-list, "
                + "so that it cannot get round " + capabilitiesAtStake(type));
    }

    private static String capabilitiesAtStake(Class<?> type) {
        String name = type.getName();
        if (name.startsWith("java.net.") || name.contains("Socket")) {
            return "NETWORK";
        }
        if (name.startsWith("java.lang.Process") || type == Runtime.class) {
            return "PROCESS";
        }
        if (name.startsWith("java.io.") || name.startsWith("java.nio.")) {
            return "FS_READ and FS_WRITE";
        }
        return "FS_READ, FS_WRITE, PROCESS and NETWORK";
    }
}
