package cress.cli.nrepl;

import cress.compiler.completion.Completions;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations that ask about names. They are answered at once, even while the session is evaluating. */
final class NameQueries {
    private NameQueries() {}

    static void complete(Request request, Session session) {
        String prefix = Objects.requireNonNullElse(request.text("prefix", "symbol"), "");
        List<Map<String, Object>> completions = new ArrayList<>();
        for (Completions.Candidate candidate : Completions.of(prefix, namespace(request, session))) {
            Map<String, Object> entry = new HashMap<>(Map.of("candidate", candidate.text(), "type", candidate.type()));
            Var var = candidate.var();
            if (var != null) {
                entry.put("ns", String.valueOf(var.ns));
            }
            completions.add(entry);
        }
        request.done(Map.of("completions", completions));
    }

    static void lookup(Request request, Session session) {
        Documentation found = find(request, session);
        request.done(Map.of("info", found == null ? Map.of() : found.info()));
    }

    static void info(Request request, Session session) {
        Documentation found = find(request, session);
        if (found == null) {
            request.done("no-info");
        } else {
            request.done(found.info());
        }
    }

    static void eldoc(Request request, Session session) {
        Documentation found = find(request, session);
        if (found == null) {
            request.done("no-eldoc");
        } else {
            request.done(found.eldoc());
        }
    }

    private static @Nullable Documentation find(Request request, Session session) {
        String name = request.text("sym", "symbol");
        return name == null || name.isEmpty() ? null : Documentation.of(name, namespace(request, session));
    }

    /** An editor names the namespace of its file, which may not have been loaded yet. */
    private static Namespace namespace(Request request, Session session) {
        String name = request.text("ns");
        Namespace named = name == null ? null : Namespace.find(Symbol.intern(null, name));
        return named != null ? named : session.evaluator().namespace();
    }
}
