package cress.lsp.features;

import cress.lang.Var;
import cress.lsp.analysis.Meaning;
import cress.lsp.analysis.Occurrence;
import cress.lsp.analysis.Surroundings;
import cress.lsp.text.Node;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arities of the call that the cursor is in, and which parameter it is at. */
final class SignatureHelp {
    private static final Set<String> THREADS_FIRST = Set.of("->", "some->", "doto");

    private final List<Object> signatures = new ArrayList<>();
    private final String name;
    private final int argument;
    private final int count;
    private int active = -1;
    private int activeParameter;

    private SignatureHelp(String name, int argument, int count) {
        this.name = name;
        this.argument = argument;
        this.count = count;
    }

    static @Nullable Object at(Cursor cursor) {
        Node call = callAround(cursor);
        Node head = call == null ? null : call.item(0);
        if (call == null || head == null || !head.isSymbol()) {
            return null;
        }
        Node outer = call.container();
        int threaded = outer != null && THREADS_FIRST.contains(outer.head()) && call.sibling(-2) != null ? 1 : 0;
        int passed = (int) call.items().stream()
                .filter(item -> item.end() < cursor.offset())
                .count();
        int argument = Math.max(0, passed - 1) + threaded;
        SignatureHelp help = new SignatureHelp(
                head.text(), argument, Math.max(argument + 1, call.items().size() - 1 + threaded));
        help.addAll(meaningOf(head, cursor));
        return help.signatures.isEmpty()
                ? null
                : Map.of(
                        "signatures", help.signatures,
                        "activeSignature", Math.max(0, help.active),
                        "activeParameter", help.activeParameter);
    }

    private static @Nullable Node callAround(Cursor cursor) {
        int before = cursor.offset() - 1;
        Node node = cursor.text().root().at(before);
        while (node != null && (node.kind() != Node.Kind.LIST || node.isClosed() && node.end() <= cursor.offset())) {
            node = node.parent();
        }
        return node;
    }

    private static @Nullable Meaning meaningOf(Node head, Cursor cursor) {
        Occurrence known = cursor.occurrenceAt(head, head.nameStart(), cursor.lastIndex());
        if (known != null || !head.text().startsWith(".")) {
            return known == null ? null : known.meaning();
        }
        Class<?> receiver = Surroundings.at(
                        cursor.text(), head.start(), head.end(), cursor.namespace(cursor.lastIndex()))
                .receiver();
        return receiver == null
                ? null
                : new Meaning.OfMember(
                        new Meaning.OfClass(receiver.getName()), head.text().substring(1));
    }

    private void addAll(@Nullable Meaning meaning) {
        Var var = meaning instanceof Meaning.OfVar full ? full.find() : null;
        if (var != null) {
            Descriptions.arities(var.meta()).forEach(parameters -> add(parameters, "", Descriptions.doc(var.meta())));
        }
        Meaning callee = meaning instanceof Meaning.OfClass type ? new Meaning.OfMember(type, "new") : meaning;
        for (Executable overload :
                callee instanceof Meaning.OfMember member ? Descriptions.overloads(member) : List.<Executable>of()) {
            List<String> parameters = new ArrayList<>(Descriptions.parameters(overload));
            if (overload instanceof Method && !Modifier.isStatic(overload.getModifiers())) {
                parameters.add(0, "this");
            }
            add(
                    parameters,
                    overload instanceof Method method
                            ? " → " + method.getReturnType().getSimpleName()
                            : "",
                    "");
        }
    }

    private void add(List<String> written, String result, String doc) {
        StringBuilder label = new StringBuilder("(").append(name);
        List<Object> parameters = new ArrayList<>();
        for (String parameter : written) {
            label.append(' ');
            if (!parameter.equals("&")) {
                parameters.add(Map.of("label", List.of(label.length(), label.length() + parameter.length())));
            }
            label.append(parameter);
        }
        boolean isVariadic = written.contains("&");
        int at = isVariadic ? Math.min(argument, parameters.size() - 1) : argument;
        if (active < 0 && (isVariadic || parameters.size() >= count)) {
            active = signatures.size();
            activeParameter = at;
        }
        signatures.add(Map.of(
                "label", label + ")" + result, "parameters", parameters, "activeParameter", at, "documentation", doc));
    }
}
