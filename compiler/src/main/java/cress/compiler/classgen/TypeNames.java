package cress.compiler.classgen;

import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.members.Primitives;
import cress.lang.Symbol;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.values.Seqs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Resolves the ways in which a program may spell a type: a class, or a symbol or string as in a type hint. */
final class TypeNames {
    private TypeNames() {}

    /** Resolves a type that need not exist yet, as when a class mentions itself. */
    static Type type(@Nullable Object form) {
        Class<?> found = findClass(form);
        if (found != null) {
            return Type.getType(found);
        }
        String name = ClassAliases.translate(String.valueOf(form));
        if (name.indexOf('.') < 0 || name.indexOf('/') >= 0) {
            throw unresolved(form);
        }
        return Type.getObjectType(name.replace('.', '/'));
    }

    static Type[] types(@Nullable Object forms) {
        List<@Nullable Object> items = Seqs.toList(forms);
        Type[] types = new Type[items.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = type(items.get(i));
        }
        return types;
    }

    static Class<?> requireClass(@Nullable Object form) {
        Class<?> found = findClass(form);
        if (found == null) {
            throw unresolved(form);
        }
        return found;
    }

    static @Nullable Class<?> findClass(@Nullable Object form) {
        if (form instanceof Class<?> type) {
            return type;
        }
        String name = String.valueOf(form);
        int slash = name.indexOf('/');
        if (slash > 0 && slash == name.length() - 2 && Character.isDigit(name.charAt(slash + 1))) {
            return arrayOf(findClass(name.substring(0, slash)), name.charAt(slash + 1) - '0');
        }
        if (name.indexOf('.') >= 0 || name.startsWith("[")) {
            return Classes.forName(ClassAliases.translate(name));
        }
        if (CoreVars.currentNamespace().getMapping(Symbol.intern(null, name)) instanceof Class<?> imported) {
            return imported;
        }
        Class<?> builtIn = primitiveOrArray(name);
        return builtIn != null ? builtIn : Classes.forName("java.lang." + name);
    }

    static String[] internalNames(List<Class<?>> classes) {
        String[] names = new String[classes.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = Type.getInternalName(classes.get(i));
        }
        return names;
    }

    private static @Nullable Class<?> primitiveOrArray(String name) {
        if (name.equals("objects")) {
            return Object[].class;
        }
        return name.endsWith("s")
                ? arrayOf(Primitives.named(name.substring(0, name.length() - 1)), 1)
                : Primitives.named(name);
    }

    private static @Nullable Class<?> arrayOf(@Nullable Class<?> element, int dimensions) {
        return element == null || dimensions == 0 ? element : arrayOf(element.arrayType(), dimensions - 1);
    }

    private static SyntaxError unresolved(@Nullable Object form) {
        String missing = Classes.missingMessage(String.valueOf(form));
        return new SyntaxError(form, missing != null ? missing : "Unable to resolve classname: " + form, null);
    }
}
