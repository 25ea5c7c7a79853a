package cress.cli.nrepl;

import cress.compiler.analyzer.Resolver;
import cress.compiler.completion.Completions;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.print.Printer;
import java.io.File;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a name, in the shapes that editors expect.
 *
 * @param type "function", "macro", "variable", "special-form", "namespace" or "class"
 * @param meta a map with the keys of a var's metadata
 */
record Documentation(String name, String type, @Nullable Object meta) {
    static @Nullable Documentation of(String name, Namespace from) {
        Object special = RT.get(RT.var("clojure.repl", "special-doc-map").deref(), Symbol.intern(name));
        if (special != null) {
            return new Documentation(name, "special-form", special);
        }
        Object target = Completions.resolve(name, from);
        if (target instanceof Var var) {
            String type = Completions.typeOf(var);
            return new Documentation(String.valueOf(var.sym), type.equals("var") ? "variable" : type, var.meta());
        }
        if (target instanceof Class<?> type) {
            return new Documentation(type.getName(), "class", null);
        }
        Namespace namespace = Resolver.loadedNamespaceNamed(from, name);
        return namespace == null ? null : new Documentation(namespace.toString(), "namespace", namespace.meta());
    }

    Map<String, Object> info() {
        Map<String, Object> info = new HashMap<>(Map.of("name", name));
        for (String key : List.of("ns", "doc", "line", "column", "added", "deprecated")) {
            copy(key, info, key);
        }
        switch (type) {
            case "macro", "special-form" -> info.put(type, "true");
            case "class" -> info.put("class", name);
            case "namespace" -> info.put("ns", name);
            default -> {}
        }
        if (get("arglists") != null) {
            info.put("arglists", Printer.printString(get("arglists")));
            info.put("arglists-str", onePerLine(get("arglists")));
        }
        if (get("forms") != null) {
            info.put("forms-str", onePerLine(get("forms")));
        }
        if (get("file") instanceof String file) {
            info.put("file", locate(file));
        }
        return info;
    }

    Map<String, Object> eldoc() {
        List<List<String>> arities = new ArrayList<>();
        for (Object parameters : items(get("arglists"))) {
            arities.add(printEach(parameters));
        }
        for (Object form : items(get("forms"))) {
            arities.add(printEach(form instanceof ISeq call ? call.next() : null));
        }
        Map<String, Object> eldoc = new HashMap<>(Map.of("name", name, "type", type, "eldoc", arities));
        copy("ns", eldoc, "ns");
        copy("doc", eldoc, "docstring");
        return eldoc;
    }

    /** An editor can open only a URL, where metadata has a path within the class path or the working folder. */
    private static String locate(String file) {
        URL resource = Classes.loader().getResource(file);
        if (resource != null) {
            return resource.toString();
        }
        return new File(file).isFile() ? new File(file).toURI().toString() : file;
    }

    private void copy(String key, Map<String, Object> target, String targetKey) {
        Object value = get(key);
        if (value != null) {
            target.put(targetKey, value instanceof Number ? value : value.toString());
        }
    }

    private @Nullable Object get(String key) {
        return RT.get(meta, Keyword.intern(null, key));
    }

    private static String onePerLine(@Nullable Object forms) {
        return String.join("\n", printEach(forms));
    }

    private static List<String> printEach(@Nullable Object forms) {
        return items(forms).stream().map(Printer::printString).toList();
    }

    private static List<?> items(@Nullable Object forms) {
        return forms instanceof List<?> list ? list : List.of();
    }
}
