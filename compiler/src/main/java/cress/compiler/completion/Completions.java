package cress.compiler.completion;

import cress.compiler.analyzer.Resolver;
import cress.compiler.reader.SpecialForm;
import cress.lang.Fn;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.MultiFn;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.KeywordTable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the names that a prefix could be the start of, as code in some namespace would write them. */
public final class Completions {
    /** {@code type} is one of the words that nREPL clients know, such as "function" or "class". */
    public record Candidate(
            String text, String type, @Nullable Var var) {}

    private final String prefix;
    private final Namespace namespace;
    private final Map<String, Candidate> found = new TreeMap<>();

    private Completions(String prefix, Namespace namespace) {
        this.prefix = prefix;
        this.namespace = namespace;
    }

    /** Returns the candidates in alphabetical order. */
    public static List<Candidate> of(String prefix, Namespace namespace) {
        Completions completions = new Completions(prefix, namespace);
        int slash = prefix.indexOf('/');
        if (prefix.startsWith(".")) {
            completions.addMethodsOfImports();
        } else if (prefix.startsWith(":")) {
            completions.addKeywords();
        } else if (slash > 0) {
            completions.addMembers(prefix.substring(0, slash));
        } else {
            completions.addSimpleNames();
            completions.addNamesOnClassPath();
        }
        return List.copyOf(completions.found.values());
    }

    private void addSimpleNames() {
        for (SpecialForm form : SpecialForm.values()) {
            if (form.writer() == SpecialForm.Writer.PEOPLE) {
                add(form.symbol().toString(), "special-form");
            }
        }
        forEach(namespace.getMappings(), (name, target) -> {
            if (target instanceof Var var) {
                addVar(name, var);
            } else {
                add(name, "class");
            }
        });
        forEach(namespace.getAliases(), (alias, target) -> add(alias, "namespace"));
        for (ISeq rest = Namespace.all(); rest != null; rest = rest.next()) {
            add(String.valueOf(rest.first()), "namespace");
        }
    }

    /** Part of a class's simple name finds its full name, unless that class is imported. */
    private void addNamesOnClassPath() {
        if (prefix.isEmpty()) {
            return;
        }
        ClassPathNames.namespacesStartingWith(prefix).forEach(name -> add(name, "namespace"));
        if (!prefix.contains(".") && !Character.isUpperCase(prefix.charAt(0))) {
            return;
        }
        for (String name : ClassPathNames.classes()) {
            String simpleName = name.substring(name.lastIndexOf('.') + 1);
            boolean matches =
                    name.startsWith(prefix) || simpleName.startsWith(prefix) && !found.containsKey(simpleName);
            if (matches && (!name.contains("$") || prefix.contains("$"))) {
                found.putIfAbsent(name, new Candidate(name, "class", null));
            }
        }
    }

    /** Offers each keyword in full, and in the short forms that this namespace and its aliases allow. */
    private void addKeywords() {
        Map<String, String> shortForms = new HashMap<>(Map.of(namespace.toString(), "::"));
        forEach(namespace.getAliases(), (alias, target) -> shortForms.put(target.toString(), "::" + alias + "/"));
        for (Symbol name : new KeywordTable().keySet()) {
            add(":" + name, "keyword");
            String start = shortForms.get(name.getNamespace());
            if (start != null) {
                add(start + name.getName(), "keyword");
            }
        }
    }

    private void addMembers(String owner) {
        Namespace home = Resolver.loadedNamespaceNamed(namespace, owner);
        if (home != null) {
            forEach(home.getMappings(), (name, target) -> {
                if (target instanceof Var var && var.ns == home && var.isPublic()) {
                    addVar(owner + "/" + name, var);
                }
            });
        } else if (resolve(owner, namespace) instanceof Class<?> type) {
            for (Member field : type.getFields()) {
                if (isStatic(field)) {
                    add(owner + "/" + field.getName(), "static-field");
                }
            }
            for (Member method : type.getMethods()) {
                String name = owner + (isStatic(method) ? "/" : "/.") + method.getName();
                add(name, isStatic(method) ? "static-method" : "method");
            }
        }
    }

    private void addMethodsOfImports() {
        forEach(namespace.getMappings(), (name, target) -> {
            if (target instanceof Class<?> type) {
                for (Member method : type.getMethods()) {
                    if (!isStatic(method)) {
                        add("." + method.getName(), "method");
                    }
                }
            }
        });
    }

    private static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    private void add(String text, String type) {
        if (text.startsWith(prefix)) {
            found.putIfAbsent(text, new Candidate(text, type, null));
        }
    }

    private void addVar(String text, Var var) {
        if (text.startsWith(prefix)) {
            found.putIfAbsent(text, new Candidate(text, typeOf(var), var));
        }
    }

    /** Returns "macro", "function" or "var". */
    public static String typeOf(Var var) {
        if (var.isMacro()) {
            return "macro";
        }
        boolean isFunction = var.meta().containsKey(Keyword.intern(null, "arglists"))
                || var.getRawRoot() instanceof Fn
                || var.getRawRoot() instanceof MultiFn;
        return isFunction ? "function" : "var";
    }

    /** Returns the var or class, if any. Half-typed text may be anything, so no name is an error. */
    public static @Nullable Object resolve(String name, Namespace from) {
        try {
            return Resolver.maybeResolveIn(from, Symbol.intern(name));
        } catch (Exception | LinkageError unresolved) {
            return null;
        }
    }

    private static void forEach(Object map, BiConsumer<String, Object> action) {
        ((Map<?, ?>) map).forEach((name, target) -> action.accept(String.valueOf(name), target));
    }
}
