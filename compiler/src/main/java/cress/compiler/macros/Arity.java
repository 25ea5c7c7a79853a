package cress.compiler.macros;

import static cress.compiler.macros.Forms.AMPERSAND;
import static cress.compiler.macros.Forms.LET_STAR;
import static cress.compiler.macros.Forms.list;
import static cress.compiler.macros.Forms.listStar;
import static cress.compiler.macros.Forms.locatable;
import static cress.compiler.macros.Forms.show;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code ([params] conditions? body...)} of a function.
 *
 * @param form the whole list, as the user wrote it
 */
record Arity(ISeq form, IPersistentVector params) {
    private static final String PARAMS_SHAPE = "write parameters as [a b] or [a b & more]";
    private static final Keyword POST = Keyword.intern("post");
    private static final Keyword PRE = Keyword.intern("pre");

    /**
     * Reads either {@code [params] body...} or {@code ([params] body...)+}.
     *
     * @param head how a call of the macro begins, for the hint of an error
     */
    static List<Arity> parseAll(@Nullable ISeq forms, @Nullable Object enclosing, String macro, String head) {
        if (forms == null) {
            throw new SyntaxError(enclosing, "`" + macro + "` needs a vector of parameters", usage(head));
        }
        List<Arity> arities = new ArrayList<>();
        if (forms.first() instanceof IPersistentVector params) {
            arities.add(new Arity(forms, params));
            return arities;
        }
        for (ISeq rest = forms; rest != null; rest = rest.next()) {
            Object form = rest.first();
            ISeq parts = form instanceof Sequential ? RT.seq(form) : null;
            if (parts == null || !(parts.first() instanceof IPersistentVector params)) {
                String expected = arities.isEmpty() ? "a vector of parameters" : "another ([params] body...)";
                throw new SyntaxError(
                        locatable(form, enclosing),
                        "`" + macro + "` needs " + expected + " here, but got " + show(form),
                        usage(head));
            }
            arities.add(new Arity(parts, params));
        }
        return arities;
    }

    private static String usage(String head) {
        return "write (" + head + " [params] body...) or (" + head + " ([params] body...) ...)";
    }

    /** Returns the map of :pre and :post that opens the body. A map that is the whole body is its value instead. */
    @Nullable
    IPersistentMap conditions() {
        ISeq body = form.next();
        return body != null && body.first() instanceof IPersistentMap map && body.next() != null ? map : null;
    }

    /** Returns the arity as {@code fn*} takes it: plain parameters, and a body that destructures and checks. */
    ISeq expand(Dialect dialect) {
        IPersistentVector plainParams = plainParams();
        ISeq body = checkedBody();
        if (plainParams != params) {
            body = list(dialect == Dialect.DIRECT ? destructured(plainParams, body) : inLet(plainParams, body));
        }
        if (plainParams == params && conditions() == null && !hasConditions(Forms.metaOf(params))) {
            return form;
        }
        return (ISeq) Forms.withMetaOf(listStar(body, plainParams), form);
    }

    private IPersistentVector plainParams() {
        IPersistentVector result = params;
        for (int i = 0; i < params.count(); i++) {
            Object param = params.nth(i);
            if (AMPERSAND.equals(param)) {
                checkRestParam(i);
            } else if (param instanceof IPersistentVector || param instanceof IPersistentMap) {
                result = result.assocN(i, Forms.gensym("p"));
            } else {
                Destructuring.localName(param, params, PARAMS_SHAPE);
            }
        }
        return result;
    }

    private ISeq destructured(IPersistentVector plainParams, @Nullable ISeq body) {
        Destructuring patterns = new Destructuring(Dialect.DIRECT);
        for (int i = 0; i < params.count(); i++) {
            if (plainParams.nth(i) instanceof Symbol local && local != params.nth(i)) {
                patterns.bindGenerated(params.nth(i), local, params);
            }
        }
        return listStar(body, LET_STAR, patterns.toVector());
    }

    /** Leaves the patterns to {@code let}, since a compiler that borrows {@code fn} has its own way and rules for them. */
    private ISeq inLet(IPersistentVector plainParams, @Nullable ISeq body) {
        IPersistentVector bindings = RT.vector();
        for (int i = 0; i < params.count(); i++) {
            if (plainParams.nth(i) != params.nth(i)) {
                bindings = bindings.cons(params.nth(i)).cons(plainParams.nth(i));
            }
        }
        return listStar(body, Forms.core("let"), bindings);
    }

    private void checkRestParam(int ampersand) {
        int following = params.count() - ampersand - 1;
        if (following != 1) {
            throw new SyntaxError(
                    locatable(params.nth(following == 0 ? ampersand : ampersand + 2), params),
                    "exactly one parameter must follow `&`, but got " + following,
                    PARAMS_SHAPE);
        }
    }

    private static boolean hasConditions(IPersistentMap map) {
        return map.containsKey(PRE) || map.containsKey(POST);
    }

    private @Nullable ISeq checkedBody() {
        IPersistentMap conditions = conditions();
        ISeq body = form.next();
        if (conditions == null) {
            conditions = Forms.metaOf(params);
        } else {
            body = RT.next(body);
        }
        if (RT.booleanCast(conditions.valAt(POST))) {
            Symbol result = Symbol.intern("%");
            IPersistentVector binding = RT.vector(result, listStar(body, Forms.DO));
            body = list(listStar(assertions(conditions, POST, list(result)), LET_STAR, binding));
        }
        return assertions(conditions, PRE, body);
    }

    private static @Nullable ISeq assertions(IPersistentMap conditions, Keyword kind, @Nullable ISeq following) {
        Object tests = conditions.valAt(kind);
        if (!RT.booleanCast(tests)) {
            return following;
        }
        if (!(tests instanceof Iterable)) {
            throw new SyntaxError(
                    locatable(tests, conditions),
                    show(kind) + " takes a vector of tests, but got " + show(tests),
                    "write {:pre [(pos? x)] :post [(string? %)]}");
        }
        List<Object> checks = new ArrayList<>();
        for (ISeq rest = RT.seq(tests); rest != null; rest = rest.next()) {
            // The test's position makes a failure point at its own line.
            checks.add(positionedAt(rest.first(), list(Forms.core("assert"), rest.first())));
        }
        return listStar(following, checks.toArray());
    }

    private static Object positionedAt(@Nullable Object test, ISeq check) {
        return test instanceof ISeq ? Forms.withMetaOf(check, test) : check;
    }
}
