package cress.lsp.features;

import cress.compiler.members.Members;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lsp.analysis.Meaning;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for vars and Java members that hover, completion and signature help share. */
final class Descriptions {
    private Descriptions() {}

    static @Nullable Object get(@Nullable Object meta, String key) {
        return RT.get(meta, Keyword.intern(null, key));
    }

    /** Returns a map like a var's metadata if the name is that of a special form. */
    static @Nullable Object specialForm(String name) {
        RT.var("clojure.core", "require").invoke(Symbol.intern("clojure.repl"));
        return RT.get(RT.var("clojure.repl", "special-doc-map").deref(), Symbol.intern(name));
    }

    /** Returns the parameters of each arity, as they are written. */
    static List<List<String>> arities(@Nullable Object meta) {
        List<List<String>> arities = new ArrayList<>();
        boolean isSpecial = get(meta, "arglists") == null;
        if (get(meta, isSpecial ? "forms" : "arglists") instanceof List<?> shapes) {
            for (Object shape : shapes) {
                if (shape instanceof List<?> parameters) {
                    arities.add(parameters.stream()
                            .skip(isSpecial ? 1 : 0)
                            .map(RT::printString)
                            .toList());
                }
            }
        }
        return arities;
    }

    /** Returns the docstring without the indentation that its later lines have from the source. */
    static String doc(@Nullable Object meta) {
        if (!(get(meta, "doc") instanceof String doc)) {
            return "";
        }
        int firstBreak = doc.indexOf('\n') + 1;
        return doc.substring(0, firstBreak).stripLeading()
                + doc.substring(firstBreak).stripTrailing().stripIndent();
    }

    static List<Executable> overloads(Meaning.OfMember member) {
        Class<?> owner = member.owner().find();
        List<Executable> found = new ArrayList<>();
        if (owner != null && member.name().equals("new")) {
            found.addAll(List.of(owner.getConstructors()));
        } else if (owner != null) {
            found.addAll(Members.methods(owner, member.name(), Members.ANY_ARITY, true));
            found.addAll(Members.methods(owner, member.name(), Members.ANY_ARITY, false));
        }
        found.removeIf(overload -> overload instanceof Method method && method.isBridge() && found.size() > 1);
        found.sort(Comparator.comparingInt(Executable::getParameterCount).thenComparing(Descriptions::signature));
        return found;
    }

    static List<String> parameters(Executable member) {
        return Arrays.stream(member.getParameterTypes())
                .map(Class::getSimpleName)
                .toList();
    }

    static String signature(Executable member) {
        String start = member instanceof Method method
                ? method.getReturnType().getSimpleName() + " " + method.getName()
                : member.getDeclaringClass().getSimpleName();
        return start + "(" + String.join(", ", parameters(member)) + ")";
    }

    static String signature(Field field) {
        return field.getType().getSimpleName() + " " + field.getName();
    }
}
