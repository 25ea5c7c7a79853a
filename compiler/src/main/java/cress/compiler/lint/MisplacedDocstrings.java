package cress.compiler.lint;

import cress.compiler.ast.Body;
import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.WarningKind;
import org.jspecify.annotations.Nullable;

/** A string that opens the body of a defined function, where it is evaluated and dropped. */
final class MisplacedDocstrings implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Expr.Def def : form.all(Expr.Def.class)) {
            Written definition = form.outline.at(def.span());
            if (definition != null
                    && def.init() instanceof Expr.Fn fn
                    && fn.arities().stream().anyMatch(MisplacedDocstrings::dropsString)) {
                check(form, definition, true);
                definition.children.stream()
                        .filter(arity -> arity.is("(") && arity.head().equals("["))
                        .forEach(arity -> check(form, arity, false));
            }
        }
    }

    private static boolean dropsString(Body body) {
        Expr expr = body.expr();
        while (expr instanceof Expr.Let destructuring) {
            expr = destructuring.body();
        }
        return expr instanceof Expr.Do block
                && block.statements().get(0) instanceof Expr.Constant constant
                && constant.value() instanceof String;
    }

    private static void check(Inspection form, Written list, boolean isOnlyArity) {
        Written params = list.children.stream()
                .filter(child -> child.is("["))
                .findFirst()
                .orElse(null);
        Written string = params == null ? null : params.sibling(1);
        if (params != null && string != null && string.isString() && string.sibling(1) != null) {
            form.warn(
                    WarningKind.MISPLACED_DOCSTRING,
                    string.span(),
                    "this string comes after the parameters, so it is no docstring",
                    "put it straight after the name",
                    isOnlyArity ? swap(form.outline, params, string) : null);
        }
    }

    private static @Nullable Edit swap(Outline outline, Written params, Written string) {
        String gap = outline.text.substring(params.end, string.start);
        if (params.index != 2 || !gap.isBlank()) {
            return null;
        }
        String swapped = string.text + gap + outline.text.substring(params.outerStart, params.end);
        return new Edit("Move it before the parameters", outline.span(params.outerStart, string.end), swapped);
    }
}
