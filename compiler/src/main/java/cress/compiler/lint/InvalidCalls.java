package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.WarningKind;
import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.Named;
import cress.runtime.link.FnInfo;
import org.jspecify.annotations.Nullable;

/** Calls of what is no var: of a local function, keyword or collection with the wrong count, or of what is no function. */
final class InvalidCalls implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Call call : form.calls()) {
            if (call.var() == null && call.expr() instanceof Expr.Invoke invoke) {
                String problem = problemOf(form, invoke.fn(), call.args().size());
                if (problem != null) {
                    form.warn(WarningKind.INVALID_CALL, call.place().span(), problem, null, null);
                }
            }
        }
    }

    private static @Nullable String problemOf(Inspection form, Expr callee, int count) {
        Expr.Fn fn = callee instanceof Expr.LocalRef ref ? ref.local().knownFn() : null;
        fn = callee instanceof Expr.Fn literal ? literal : fn;
        if (fn != null && !fn.arities().isEmpty()) {
            FnInfo info = fn.info();
            String name = callee instanceof Expr.LocalRef ref ? "`" + ref.local() + "`" : "this function";
            return info.signatureFor(count) != null ? null : wrongCount(name, info.describeArities(), count);
        }
        Class<?> type = form.types.of(callee);
        if (type == null) {
            return null;
        }
        String name = KnownTypes.describe(type);
        if (!IFn.class.isAssignableFrom(type)) {
            return "this is called as a function, but is " + name;
        }
        if (IPersistentVector.class.isAssignableFrom(type)) {
            return count == 1 ? null : wrongCount(name, "1", count);
        }
        boolean looksUp = Named.class.isAssignableFrom(type)
                || IPersistentMap.class.isAssignableFrom(type)
                || IPersistentSet.class.isAssignableFrom(type);
        return !looksUp || count == 1 || count == 2 ? null : wrongCount(name, "1 or 2", count);
    }

    private static String wrongCount(String name, String counts, int given) {
        return name + " takes " + counts + (counts.equals("1") ? " argument" : " arguments") + ", but is given "
                + given;
    }
}
