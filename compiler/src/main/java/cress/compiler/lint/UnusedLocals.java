package cress.compiler.lint;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.WarningKind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Locals and parameters that nothing reads. A macro may bind one written name several times, and any use counts for all. */
final class UnusedLocals implements Rule {
    @Override
    public void inspect(Inspection form) {
        if (form.hasErrors) {
            return;
        }
        Map<Written, WarningKind> unused = new LinkedHashMap<>();
        Set<Written> used = new HashSet<>();
        Set<Written> understood = new HashSet<>();
        for (Map.Entry<Local, WarningKind> binding : bindingsOf(form).entrySet()) {
            Written name = form.written(binding.getKey().sym);
            if (name != null) {
                understood.add(name);
                unused.putIfAbsent(name, binding.getValue());
                if (binding.getKey().isReferenced()) {
                    used.add(name);
                }
            }
        }
        for (Expr.LocalRef ref : form.all(Expr.LocalRef.class)) {
            Written token = form.outline.at(ref.span());
            if (token != null && form.written(ref.local().sym) != null) {
                understood.add(token);
            }
        }
        unused.keySet().removeAll(used);
        unused.forEach((name, kind) -> {
            if (!name.text.startsWith("_") && !name.is("this") && !mayBeUsedUnseen(form, name, understood)) {
                warn(form, name, kind);
            }
        });
    }

    /** Leaves out the name of a function, which serves stack traces, and the fields of a type. */
    private static Map<Local, WarningKind> bindingsOf(Inspection form) {
        Map<Local, WarningKind> locals = new LinkedHashMap<>();
        for (Expr expr : form.all(Expr.class)) {
            for (Body body : Inspection.bodiesOf(expr)) {
                body.params().forEach(param -> locals.put(param, WarningKind.UNUSED_PARAMETER));
            }
            if (expr instanceof Expr.Try attempt) {
                attempt.catches().forEach(handler -> locals.put(handler.local(), WarningKind.UNUSED_LOCAL));
            }
            bindingsOf(expr).forEach(binding -> locals.put(binding.local(), WarningKind.UNUSED_LOCAL));
        }
        return locals;
    }

    private static List<Expr.Binding> bindingsOf(Expr expr) {
        if (expr instanceof Expr.Let let) {
            return let.bindings();
        }
        if (expr instanceof Expr.Loop loop) {
            return loop.bindings();
        }
        return expr instanceof Expr.LetFn functions ? functions.bindings() : List.of();
    }

    /** Whether its name recurs nearby in code that a macro dropped or rewrote, or that is for another platform. */
    private static boolean mayBeUsedUnseen(Inspection form, Written name, Set<Written> understood) {
        Written scope = scopeOf(name);
        for (Written mention : form.outline.mentionsOf(name.text)) {
            if ((scope == null || scope.contains(mention)) && !understood.contains(mention) && !isDefaulted(mention)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Written scopeOf(Written name) {
        for (Written list : name.enclosingLists()) {
            if (list.child(0) != name) {
                return list;
            }
        }
        return null;
    }

    private static boolean isDefaulted(Written name) {
        return name.index % 2 == 0 && optionAround(name).equals(":or");
    }

    /** Returns the key, such as {@code :keys}, in whose value a pattern has the name, or else an empty string. */
    private static String optionAround(Written name) {
        Written names = name.parent;
        Written key = names == null || names.index % 2 == 0 ? null : names.sibling(-1);
        return key != null && key.parent != null && key.parent.is("{") ? key.text : "";
    }

    private static void warn(Inspection form, Written name, WarningKind kind) {
        boolean isAlsoKey = optionAround(name).startsWith(":");
        String marked = "_" + name.text;
        boolean canRename = !isAlsoKey
                && form.isUnderCoreMacro(name)
                && form.outline.mentionsOf(marked).stream().noneMatch(name.topLevel()::contains);
        form.warn(
                kind,
                name.span(),
                "`" + name.text + "` is never used",
                isAlsoKey ? "remove it" : "remove it, or call it `" + marked + "`",
                canRename ? new Edit("Rename it to " + marked, name.span(), marked) : null);
    }
}
