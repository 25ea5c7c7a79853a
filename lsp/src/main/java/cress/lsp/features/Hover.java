package cress.lsp.features;

import cress.compiler.analyzer.Resolver;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.analysis.Meaning;
import cress.lsp.analysis.Occurrence;
import cress.lsp.text.Node;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a name is: its parameters, its docstring, and the Java type that the analyzer gave it there. */
final class Hover {
    private Hover() {}

    static @Nullable Object at(Cursor cursor) {
        Node token = cursor.token();
        if (token == null) {
            return null;
        }
        Occurrence name = cursor.name();
        String markdown = name != null ? describe(name) : "";
        if (name == null && token.isSymbol() && Resolver.isSpecial(Symbol.intern(token.text()))) {
            Object meta = Descriptions.specialForm(token.text());
            markdown = meta == null ? "" : callable(token.text(), token.text(), meta) + "\n\nspecial form";
        }
        return markdown.isEmpty()
                ? null
                : Map.of(
                        "contents", Map.of("kind", "markdown", "value", markdown.strip()),
                        "range", cursor.text().range(token.start(), token.end()));
    }

    private static String describe(Occurrence name) {
        Meaning meaning = name.meaning();
        String type = name.type();
        if (meaning instanceof Meaning.OfLocal local) {
            return code("clojure", (type == null ? "" : "^" + type + " ") + local.name()) + "local";
        }
        if (meaning instanceof Meaning.OfVar full) {
            Var var = full.find();
            String tail = type == null || type.equals("clojure.lang.Var") ? "" : "\n\nHere it gives `" + type + "`.";
            return var == null ? "" : callable(full.toString(), full.name(), var.meta()) + notes(var) + tail;
        }
        if (meaning instanceof Meaning.OfMember member) {
            return member(member);
        }
        if (meaning instanceof Meaning.OfClass named) {
            Class<?> found = named.find();
            return code("java", (found != null && found.isInterface() ? "interface " : "class ") + named.name());
        }
        String target =
                meaning instanceof Meaning.OfAlias alias ? alias.namespace() : ((Meaning.OfNamespace) meaning).name();
        Namespace ns = Namespace.find(Symbol.intern(null, target));
        return ns == null ? "" : code("clojure", "(ns " + target + ")") + Descriptions.doc(ns.meta());
    }

    private static String callable(String fullName, String name, @Nullable Object meta) {
        StringBuilder head = new StringBuilder(fullName);
        for (List<String> parameters : Descriptions.arities(meta)) {
            head.append("\n(").append(name);
            parameters.forEach(parameter -> head.append(' ').append(parameter));
            head.append(')');
        }
        return (code("clojure", head.toString()) + Descriptions.doc(meta)).stripTrailing();
    }

    private static String notes(Var var) {
        List<String> notes = new ArrayList<>();
        for (String flag : List.of("macro", "private", "dynamic", "deprecated")) {
            Object value = Descriptions.get(var.meta(), flag);
            if (value != null && !Boolean.FALSE.equals(value)) {
                notes.add(flag);
            }
        }
        return notes.isEmpty() ? "" : "\n\n" + String.join(", ", notes);
    }

    private static String member(Meaning.OfMember member) {
        List<String> lines = new ArrayList<>();
        Descriptions.overloads(member).forEach(overload -> lines.add(Descriptions.signature(overload)));
        Class<?> owner = member.owner().find();
        for (Field field : owner == null ? new Field[0] : owner.getFields()) {
            if (field.getName().equals(member.name())) {
                lines.add(Descriptions.signature(field));
            }
        }
        return lines.isEmpty()
                ? ""
                : code("java", String.join("\n", lines)) + "in `"
                        + member.owner().name() + "`";
    }

    private static String code(String language, String text) {
        return "```" + language + "\n" + text + "\n```\n\n";
    }
}
