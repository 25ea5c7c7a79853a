package cress.compiler.macros;

import static cress.compiler.macros.Forms.list;
import static cress.compiler.macros.Forms.listOf;
import static cress.compiler.macros.Forms.locatable;
import static cress.compiler.macros.Forms.show;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Symbol;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code fn} and the macros that define functions. Each takes its arguments apart from the whole form, which
 * serves only for positions: other macros call these with a form of their own.
 */
public final class Functions {
    private static final Keyword ARGLISTS = Keyword.intern("arglists");
    private static final Keyword DOC = Keyword.intern("doc");
    private static final Keyword MACRO = Keyword.intern("macro");
    private static final Keyword PRIVATE = Keyword.intern("private");
    private static final Keyword TAG = Keyword.intern("tag");
    private static final Symbol DEF = Symbol.intern("def");
    private static final Symbol ENV_PARAM = Symbol.intern("&env");
    private static final Symbol FN = Forms.core("fn");
    private static final Symbol FORM_PARAM = Symbol.intern("&form");

    private Functions() {}

    public static Object expandFn(@Nullable Object form, Dialect dialect, @Nullable ISeq args) {
        List<Object> expansion = new ArrayList<>();
        expansion.add(Forms.FN_STAR);
        ISeq arities = args;
        if (RT.first(args) instanceof Symbol name) {
            expansion.add(checkName(name, form, "fn"));
            arities = RT.next(args);
        }
        for (Arity arity : Arity.parseAll(arities, form, "fn", "fn name?")) {
            expansion.add(arity.expand(dialect));
        }
        return Forms.withMetaOf(listOf(expansion), form);
    }

    public static Object expandDefn(@Nullable Object form, @Nullable ISeq args) {
        return expandDefinition(form, args, "defn");
    }

    public static Object expandDefmacro(@Nullable Object form, @Nullable ISeq args) {
        return expandDefinition(form, args, "defmacro");
    }

    public static Object expandPrivateDefn(@Nullable Object form, Dialect dialect, @Nullable ISeq args) {
        if (dialect == Dialect.PORTABLE && RT.first(args) instanceof Symbol name) {
            Symbol privateName = name.withMeta(Forms.metaOf(name).assoc(PRIVATE, true));
            return Forms.listStar(RT.next(args), Forms.core("defn"), privateName);
        }
        return expandDefinition(form, args, "defn-");
    }

    public static Object expandLetfn(@Nullable Object form, @Nullable Object specs, @Nullable ISeq body) {
        String hint = "write (letfn [(name [params] body...) ...] body...)";
        if (!(specs instanceof Sequential)) {
            throw new SyntaxError(
                    locatable(specs, form), "`letfn` takes a vector of functions first, but got " + show(specs), hint);
        }
        List<Object> bindings = new ArrayList<>();
        for (ISeq rest = RT.seq(specs); rest != null; rest = rest.next()) {
            Object spec = rest.first();
            if (!(spec instanceof Sequential) || !(RT.first(spec) instanceof Symbol name)) {
                throw new SyntaxError(
                        locatable(spec, specs),
                        "a function of `letfn` is a list that starts with its name, but got " + show(spec),
                        hint);
            }
            bindings.add(name);
            bindings.add(RT.cons(FN, spec));
        }
        return Forms.listStar(body, Symbol.intern("letfn*"), Forms.vectorOf(bindings));
    }

    public static Object expandDeclare(@Nullable Object form, @Nullable ISeq names) {
        List<Object> definitions = new ArrayList<>();
        definitions.add(Forms.DO);
        for (ISeq rest = names; rest != null; rest = rest.next()) {
            if (!(rest.first() instanceof Symbol name)) {
                throw new SyntaxError(
                        locatable(rest.first(), form),
                        "`declare` takes names, but got " + show(rest.first()),
                        "write (declare a b)");
            }
            definitions.add(list(DEF, name.withMeta(Forms.metaOf(name).assoc(Keyword.intern("declared"), true))));
        }
        return listOf(definitions);
    }

    private static Object expandDefinition(@Nullable Object form, @Nullable ISeq args, String macro) {
        boolean definesMacro = macro.equals("defmacro");
        if (args == null) {
            throw new SyntaxError(form, "`" + macro + "` needs a name", usage(macro));
        }
        Symbol name = checkName(args.first(), form, macro);
        IPersistentMap attributes = PersistentArrayMap.EMPTY;
        ISeq rest = args.next();
        if (RT.first(rest) instanceof String doc) {
            attributes = attributes.assoc(DOC, doc);
            rest = RT.next(rest);
        }
        if (RT.first(rest) instanceof IPersistentMap leading) {
            attributes = merge(attributes, leading);
            rest = RT.next(rest);
        }
        if (!(RT.first(rest) instanceof IPersistentVector)) {
            @Nullable Object[] parts = RT.toArray(rest);
            if (parts.length > 1 && parts[parts.length - 1] instanceof IPersistentMap trailing) {
                attributes = merge(attributes, trailing);
                rest = list(Arrays.copyOf(parts, parts.length - 1));
            }
        }

        List<Object> function = new ArrayList<>();
        List<Object> arglists = new ArrayList<>();
        function.add(FN);
        for (Arity arity : Arity.parseAll(rest, form, macro, macro + " name \"doc\"?")) {
            function.add(definesMacro ? withImplicitParams(arity) : arity.form());
            arglists.add(arglist(arity));
        }
        IPersistentMap meta = Forms.metaOf(name).assoc(ARGLISTS, Forms.quote(listOf(arglists)));
        meta = merge(macro.equals("defn-") ? meta.assoc(PRIVATE, true) : meta, attributes);
        return list(DEF, name.withMeta(definesMacro ? meta.assoc(MACRO, true) : meta), listOf(function));
    }

    private static Symbol checkName(@Nullable Object name, @Nullable Object form, String macro) {
        if (name instanceof Symbol symbol && symbol.getNamespace() == null) {
            return symbol;
        }
        throw new SyntaxError(
                locatable(name, form),
                "the name in `" + macro + "` must be an unqualified symbol, but got " + show(name),
                usage(macro));
    }

    private static String usage(String macro) {
        return "write (" + macro + " name [params] body...)";
    }

    private static IPersistentMap merge(IPersistentMap base, IPersistentMap overrides) {
        return (IPersistentMap) base.cons(overrides);
    }

    private static Object withImplicitParams(Arity arity) {
        IPersistentVector params = RT.vector(FORM_PARAM, ENV_PARAM);
        for (int i = 0; i < arity.params().count(); i++) {
            params = params.cons(arity.params().nth(i));
        }
        return Forms.withMetaOf(Forms.listStar(arity.form().next(), params), arity.form());
    }

    /** Returns the parameters as :arglists shows them, with the conditions and the return hint as metadata. */
    private static Object arglist(Arity arity) {
        IPersistentVector params = arity.params();
        IPersistentMap meta = Forms.metaOf(params);
        if (params.count() >= 2 && FORM_PARAM.equals(params.nth(0))) {
            params = RT.subvec(params, 2, params.count());
        }
        IPersistentMap conditions = arity.conditions();
        if (conditions != null) {
            meta = merge(meta, conditions);
        }
        // Callers in other namespaces read the hint, and they may not import the class.
        if (meta.valAt(TAG) instanceof Symbol tag
                && CoreVars.currentNamespace().getMapping(tag) instanceof Class<?> imported) {
            meta = meta.assoc(TAG, Symbol.intern(ClassAliases.nameOf(imported)));
        }
        return meta.count() == 0 ? params : ((IObj) params).withMeta(meta);
    }
}
