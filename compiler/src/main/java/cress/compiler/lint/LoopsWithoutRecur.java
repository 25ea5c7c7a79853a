package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.passes.Subexpressions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Loops that run once. The other mistakes with {@code recur} do not compile. */
final class LoopsWithoutRecur implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Expr.Loop loop : form.all(Expr.Loop.class)) {
            Written place = form.outline.at(loop.span());
            if (place != null && place.head().equals("loop") && !recurs(loop) && !hasUnseenRecur(form, place)) {
                form.warn(
                        WarningKind.LOOP_WITHOUT_RECUR,
                        place.children.get(0).span(),
                        "no `recur` restarts this loop",
                        "add one, or use `let`",
                        null);
            }
        }
    }

    private static boolean recurs(Expr.Loop loop) {
        Deque<Expr> pending = new ArrayDeque<>(List.of(loop.body()));
        while (!pending.isEmpty()) {
            Expr expr = pending.pop();
            if (expr instanceof Expr.Recur) {
                return true;
            }
            if (!(expr instanceof Expr.Loop)) {
                pending.addAll(Subexpressions.of(expr));
            }
        }
        return false;
    }

    /** As one is that has an error, or is for another platform. */
    private static boolean hasUnseenRecur(Inspection form, Written loop) {
        List<Expr.Recur> seen = form.all(Expr.Recur.class);
        return form.outline.mentionsOf("recur").stream()
                .filter(loop::contains)
                .anyMatch(token -> seen.stream().noneMatch(recur -> form.outline.at(recur.span()) == token.parent));
    }
}
