package cress.lsp.features;

import cress.compiler.ast.Local;
import cress.compiler.completion.Completions;
import cress.lang.Namespace;
import cress.lang.Var;
import cress.lsp.analysis.LibraryClauses;
import cress.lsp.analysis.Surroundings;
import cress.lsp.text.Node;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the name before the cursor could become: the locals in scope, an object's members, and all that a REPL would offer. */
final class Completion {
    private static final int MOST_ITEMS = 200;

    // The protocol's kinds of item.
    private static final int METHOD = 2;
    private static final int FUNCTION = 3;
    private static final int FIELD = 5;
    private static final int VARIABLE = 6;
    private static final int CLASS = 7;
    private static final int MODULE = 9;
    private static final int KEYWORD = 14;

    private final Map<String, Map<String, Object>> items = new LinkedHashMap<>();
    private final Cursor cursor;
    private final int start;
    private final String prefix;
    private boolean isCut;

    private Completion(Cursor cursor, int start) {
        this.cursor = cursor;
        this.start = start;
        this.prefix = cursor.text().content().substring(start, cursor.offset());
    }

    static Object at(Cursor cursor) {
        Node token = cursor.token();
        Completion completion = new Completion(cursor, token == null ? cursor.offset() : token.start());
        if (token != null || !isInStringOrComment(cursor)) {
            completion.addAll(token);
        }
        // A dot or slash that is typed next opens other names than these.
        return Map.of(
                "isIncomplete",
                completion.isCut || completion.prefix.isEmpty(),
                "items",
                new ArrayList<>(completion.items.values()));
    }

    private static boolean isInStringOrComment(Cursor cursor) {
        Node around = cursor.text().root().at(cursor.offset() - 1);
        int from = cursor.offset() - cursor.text().columnOf(cursor.offset());
        for (Node child : around.children()) {
            from = child.end() <= cursor.offset() ? Math.max(from, child.end()) : from;
        }
        return around.kind() == Node.Kind.LITERAL
                || cursor.text().content().substring(from, cursor.offset()).contains(";");
    }

    private void addAll(@Nullable Node token) {
        Namespace ns = cursor.namespace(cursor.lastIndex());
        String library = token == null ? null : LibraryClauses.libraryOfListAround(token);
        if (library != null) {
            addCandidates(library + "/" + prefix, library.length() + 1, ns);
            return;
        }
        if (!prefix.startsWith(":") && !prefix.contains("/")) {
            Surroundings around = Surroundings.at(cursor.text(), start, token == null ? start : token.end(), ns);
            Class<?> receiver = around.receiver();
            if (receiver != null && receiver != Object.class) {
                addMembers(receiver);
                return;
            }
            addLocals(around.locals());
        }
        addCandidates(prefix, 0, ns);
    }

    /** An object is written after its method, so until it is, the members of each local of a known class will do. */
    private void addLocals(List<Local> locals) {
        for (Local local : locals) {
            Class<?> type = local.type().javaClass();
            if (!prefix.startsWith(".")) {
                add(local.sym.getName(), VARIABLE, Surroundings.typeOf(local), "");
            } else if (type != null && type != Object.class) {
                addMembers(type);
            }
        }
    }

    private void addMembers(Class<?> type) {
        String dot = prefix.startsWith(".") ? "." : "";
        List<Method> methods = new ArrayList<>(Arrays.asList(type.getMethods()));
        if (type.isInterface()) {
            methods.addAll(Arrays.asList(Object.class.getMethods()));
        }
        methods.removeIf(
                method -> Modifier.isStatic(method.getModifiers()) || !(dot + method.getName()).startsWith(prefix));
        methods.sort(Comparator.comparing((Method method) -> method.getDeclaringClass() == Object.class)
                .thenComparing(Method::getName)
                .thenComparing(Method::isBridge)
                .thenComparing(Method::getParameterCount));
        for (Method method : methods) {
            add(dot + method.getName(), METHOD, Descriptions.signature(method), "");
        }
        for (Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.getName().startsWith("__")) {
                add(dot + "-" + field.getName(), FIELD, Descriptions.signature(field), "");
            }
        }
    }

    private void addCandidates(String sought, int hidden, Namespace ns) {
        List<Completions.Candidate> candidates = new ArrayList<>(Completions.of(sought, ns));
        candidates.sort(Comparator.comparingInt(candidate -> rankOf(candidate, ns)));
        for (Completions.Candidate candidate : candidates) {
            Var var = candidate.var();
            String label = candidate.text().substring(hidden);
            if (items.size() >= MOST_ITEMS) {
                isCut = true;
            } else if (var != null) {
                put(label, kindOf(candidate.type()), detailOf(var), Descriptions.doc(var.meta()));
            } else if (!label.equals(prefix) || !label.startsWith(":")) {
                put(label, kindOf(candidate.type()), null, "");
            }
        }
    }

    /** The namespace's own vars come first, and classes that it has not imported last. */
    private static int rankOf(Completions.Candidate candidate, Namespace ns) {
        Var var = candidate.var();
        return var != null && var.ns == ns ? 0 : candidate.text().indexOf('.') > 0 ? 2 : 1;
    }

    private static String detailOf(Var var) {
        String arities = Descriptions.arities(var.meta()).stream()
                .map(parameters -> "[" + String.join(" ", parameters) + "]")
                .collect(Collectors.joining(" "));
        return arities.isEmpty() ? String.valueOf(var.ns) : arities;
    }

    private static int kindOf(String type) {
        return switch (type) {
            case "function", "macro", "special-form" -> FUNCTION;
            case "method", "static-method" -> METHOD;
            case "static-field" -> FIELD;
            case "class" -> CLASS;
            case "namespace" -> MODULE;
            case "keyword" -> KEYWORD;
            default -> VARIABLE;
        };
    }

    private void add(String label, int kind, @Nullable String detail, String doc) {
        if (label.startsWith(prefix)) {
            put(label, kind, detail, doc);
        }
    }

    private void put(String label, int kind, @Nullable String detail, String doc) {
        Map<String, Object> item = new HashMap<>();
        item.put("label", label);
        item.put("kind", kind);
        item.put("sortText", Integer.toString(10_000 + items.size()));
        // Editors differ in what they take a word to be, so the stretch to replace is given.
        item.put("textEdit", cursor.text().edit(start, cursor.offset(), label));
        if (!label.startsWith(prefix)) {
            item.put("filterText", label.substring(label.lastIndexOf('.') + 1));
        }
        if (detail != null) {
            item.put("detail", detail);
        }
        if (!doc.isEmpty()) {
            item.put("documentation", doc);
        }
        items.putIfAbsent(label, item);
    }
}
