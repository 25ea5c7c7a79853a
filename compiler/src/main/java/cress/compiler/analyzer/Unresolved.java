package cress.compiler.analyzer;

import cress.compiler.ast.Local;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.reader.RecentSources;
import cress.lang.IPersistentMap;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.DefaultImports;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The errors for names that mean nothing, with a hint where one is sure. Tools match on their phrases. */
final class Unresolved {
    private static final Map<String, String> CUSTOMARY_ALIASES = Map.of(
            "str", "clojure.string",
            "string", "clojure.string",
            "set", "clojure.set",
            "walk", "clojure.walk",
            "edn", "clojure.edn",
            "io", "clojure.java.io",
            "pp", "clojure.pprint",
            "math", "clojure.math",
            "json", "cress.json",
            "csv", "cress.csv");

    private Unresolved() {}

    static CompileError symbol(Symbol symbol, Scope scope, Span span) {
        String qualifier = symbol.getNamespace();
        if (qualifier != null) {
            return qualified(symbol, qualifier, span);
        }
        if (Resolver.looksLikeClass(symbol.getName())) {
            return missingClass(symbol.getName(), span, new ClassNotFoundException(symbol.getName()));
        }
        String hint = definedLater(symbol.getName(), span);
        if (hint == null) {
            hint = inAliasedNamespace(symbol.getName());
        }
        if (hint == null) {
            hint = nearSymbol(symbol.getName(), scope);
        }
        return new CompileError(span, "Unable to resolve symbol: " + symbol + " in this context", hint);
    }

    static CompileError var(Symbol symbol, Span span) {
        String hint = symbol(symbol, Scope.topLevel(span), span).hint();
        return new CompileError(span, "Unable to resolve var: " + symbol + " in this context", hint);
    }

    private static @Nullable String definedLater(String name, Span span) {
        RecentSources.Source source = RecentSources.named(span.file());
        List<String> lines = source == null ? List.of() : source.text().lines().toList();
        Pattern definition =
                Pattern.compile("\\(def(n-?|once|multi)?\\s+(\\^\\S+\\s+)*" + Pattern.quote(name) + "([\\s\\[)]|$)");
        for (int i = span.line(); i < lines.size(); i++) {
            if (definition.matcher(lines.get(i)).lookingAt()) {
                return "it is defined later, on line " + (i + 1) + "; move that up, or put (declare " + name
                        + ") first";
            }
        }
        return null;
    }

    private static @Nullable String inAliasedNamespace(String name) {
        Namespace current = CoreVars.currentNamespace();
        List<String> found = new ArrayList<>();
        for (String alias : names(current.getAliases())) {
            Namespace ns = current.lookupAlias(Form.symbol(alias));
            Var var = ns == null ? null : ns.findInternedVar(Form.symbol(name));
            if (var != null && var.isPublic()) {
                found.add(alias + "/" + name);
            }
        }
        return found.size() == 1 ? "did you mean `" + found.get(0) + "`?" : null;
    }

    private static @Nullable String nearSymbol(String name, Scope scope) {
        String local = nearest(name, names(scope.locals()));
        Local binding = local == null ? null : scope.find(Form.symbol(local));
        if (binding != null) {
            return "did you mean `" + local + "`, bound on line "
                    + binding.span().line() + "?";
        }
        return didYouMean("", name, names(CoreVars.currentNamespace().getMappings()));
    }

    private static CompileError qualified(Symbol symbol, String qualifier, Span span) {
        Namespace ns = Resolver.namespaceNamed(CoreVars.currentNamespace(), qualifier);
        if (ns != null) {
            List<String> publics = new ArrayList<>();
            for (String name : names(ns.getMappings())) {
                Var var = ns.findInternedVar(Form.symbol(name));
                if (var != null && var.isPublic()) {
                    publics.add(name);
                }
            }
            String problem = "No such var: " + symbol;
            return new CompileError(span, problem, didYouMean(qualifier + "/", symbol.getName(), publics));
        }
        if (Character.isUpperCase(qualifier.charAt(qualifier.lastIndexOf('.', qualifier.length() - 2) + 1))) {
            return qualifier.indexOf('.') > 0
                    ? missingClass(qualifier, span, new ClassNotFoundException(qualifier))
                    : new CompileError(
                            span, "No such namespace: " + qualifier + ", nor such a class", importHint(qualifier));
        }
        String hint =
                didYouMean("", qualifier, names(CoreVars.currentNamespace().getAliases()));
        if (CUSTOMARY_ALIASES.containsKey(qualifier)) {
            hint = "add (:require [" + CUSTOMARY_ALIASES.get(qualifier) + " :as " + qualifier + "]) to the `ns` form";
        } else if (hint == null && qualifier.indexOf('.') > 0) {
            hint = "add (:require [" + qualifier + "]) to the `ns` form";
        }
        return new CompileError(span, "No such namespace: " + qualifier, hint);
    }

    static CompileError className(@Nullable Object form, Span span) {
        String name = form instanceof String text ? text : RT.printString(form);
        return missingClass(
                name,
                span,
                Resolver.looksLikeClass(name) && name.indexOf('/') < 0
                        ? new ClassNotFoundException(name)
                        : new IllegalArgumentException("Unable to resolve classname: " + name));
    }

    private static CompileError missingClass(String name, Span span, Throwable cause) {
        String lacking = Classes.missingMessage(name);
        String problem = lacking != null ? lacking : "Unable to resolve classname: " + name;
        return new CompileError(Phase.COMPILE_SYNTAX_CHECK, span, problem, importHint(name), cause);
    }

    private static @Nullable String importHint(String name) {
        if (name.indexOf('.') >= 0) {
            return null;
        }
        for (String pack : List.of("java.util", "java.io", "java.time", "java.nio.file", "java.util.concurrent")) {
            if (Classes.forName(pack + "." + name) != null) {
                return "add (:import (" + pack + " " + name + ")) to the `ns` form";
            }
        }
        return didYouMean("", name, DefaultImports.names());
    }

    /** Suggests a public member whose name is close to one that the class lacks. */
    static @Nullable String nearMember(Class<?> type, String name) {
        List<String> names = new ArrayList<>();
        for (Method method : type.getMethods()) {
            names.add(method.getName());
        }
        for (Field field : type.getFields()) {
            names.add(field.getName());
        }
        return names.contains(name) ? null : didYouMean("", name, names);
    }

    private static List<String> names(@Nullable IPersistentMap bySymbol) {
        List<String> names = new ArrayList<>();
        for (Object key : Form.items(RT.keys(bySymbol))) {
            names.add(String.valueOf(key));
        }
        return names;
    }

    private static @Nullable String didYouMean(String prefix, String name, List<String> candidates) {
        String near = nearest(name, candidates);
        return near == null ? null : "did you mean `" + prefix + near + "`?";
    }

    /** Returns the one closest candidate, if it is close for a name of this length and no other is as close. */
    private static @Nullable String nearest(String name, List<String> candidates) {
        int best = name.length() < 3 ? 0 : name.length() < 8 ? 1 : 2;
        Set<String> closest = new HashSet<>();
        for (String candidate : candidates) {
            int distance = Math.abs(candidate.length() - name.length()) > best ? best + 1 : distance(name, candidate);
            if (distance < best) {
                best = distance;
                closest.clear();
            }
            if (distance == best) {
                closest.add(candidate);
            }
        }
        return closest.size() == 1 ? closest.iterator().next() : null;
    }

    /** Counts insertions, deletions, changes and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
