package cress.compiler.analyzer;

import cress.compiler.ast.TypeSpec;
import cress.compiler.diagnostic.Span;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds which inherited method a method of a deftype or reify implements. */
final class Overriding {
    private Overriding() {}

    /** Returns the declarations with one list of parameters, the one with the narrowest result first. */
    static List<Method> find(Analyzer analyzer, TypeSpec spec, Symbol name, List<@Nullable Object> params, Span span) {
        Map<List<Class<?>>, List<Method>> byParams = inherited(spec, Names.munge(name.getName()), params.size());
        if (byParams.isEmpty()) {
            String hint = null;
            for (Class<?> type : spec.interfaces()) {
                hint = hint != null ? hint : Unresolved.nearMember(type, Names.munge(name.getName()));
            }
            String problem = "no protocol or interface here has a method `" + name + "` of " + (params.size() + 1)
                    + " parameters";
            throw Analyzer.badArgument(span, problem, hint == null ? null : Names.demunge(hint));
        }
        if (byParams.size() == 1) {
            return byParams.values().iterator().next();
        }
        List<Class<?>> hinted = new ArrayList<>();
        for (Object param : params) {
            hinted.add(Objects.requireNonNullElse(analyzer.classes.requireHintOn(param, span), Object.class));
        }
        List<Method> match = byParams.get(hinted);
        if (match == null) {
            throw Analyzer.badArgument(
                    span,
                    "the method `" + name + "` is overloaded",
                    "hint every parameter with the type of the overload that is meant");
        }
        return match;
    }

    private static Map<List<Class<?>>, List<Method>> inherited(TypeSpec spec, String name, int arity) {
        Map<List<Class<?>>, List<Method>> byParams = new LinkedHashMap<>();
        Set<Class<?>> supertypes = new LinkedHashSet<>();
        collect(spec.superclass(), supertypes);
        for (Class<?> type : spec.interfaces()) {
            collect(type, supertypes);
        }
        for (Class<?> type : supertypes) {
            for (Method method : type.getDeclaredMethods()) {
                int modifiers = method.getModifiers();
                if (method.getParameterCount() == arity
                        && method.getName().equals(name)
                        && !(method.isBridge() && !type.isInterface())
                        && (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && (modifiers & (Modifier.STATIC | Modifier.FINAL)) == 0) {
                    add(method, byParams);
                }
            }
        }
        return byParams;
    }

    private static void collect(@Nullable Class<?> type, Set<Class<?>> supertypes) {
        if (type != null && supertypes.add(type)) {
            collect(type.getSuperclass(), supertypes);
            for (Class<?> parent : type.getInterfaces()) {
                collect(parent, supertypes);
            }
        }
    }

    private static void add(Method method, Map<List<Class<?>>, List<Method>> byParams) {
        List<Class<?>> key = Arrays.asList(method.getParameterTypes());
        List<Method> same = byParams.get(key);
        if (same == null) {
            same = new ArrayList<>();
            byParams.put(key, same);
        }
        // Kept in an order that does not depend on the order of reflection.
        int position = 0;
        for (Method other : same) {
            Class<?> result = other.getReturnType();
            if (result == method.getReturnType()) {
                return;
            }
            if (!result.isAssignableFrom(method.getReturnType())) {
                position++;
            }
        }
        same.add(position, method);
    }
}
