package cress.compiler.macros;

import static cress.compiler.macros.Forms.core;
import static cress.compiler.macros.Forms.list;
import static cress.compiler.macros.Forms.locatable;
import static cress.compiler.macros.Forms.quote;
import static cress.compiler.macros.Forms.show;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code ns} and {@code import}. The expansions are flat runs of imports and of calls with constant arguments,
 * which the loader can replay without generating a class.
 */
public final class NamespaceForms {
    private static final String NS_SHAPE =
            "write (ns my.name \"doc\"? (:require [my.lib :as alias]) (:import (java.util Date)))";
    private static final String IMPORT_SHAPE = "write a class as java.util.Date, or several as (java.util Date List)";
    private static final Symbol CORE = Symbol.intern("clojure.core");

    private NamespaceForms() {}

    public static Object expandNs(@Nullable Object form, @Nullable ISeq args) {
        if (!(RT.first(args) instanceof Symbol name) || name.getNamespace() != null) {
            throw new SyntaxError(
                    locatable(RT.first(args), form),
                    "`ns` takes an unqualified symbol as its name, but got " + show(RT.first(args)),
                    NS_SHAPE);
        }
        IPersistentMap meta = Forms.metaOf(name);
        ISeq clauses = RT.next(args);
        if (RT.first(clauses) instanceof String doc) {
            meta = meta.assoc(Keyword.intern("doc"), doc);
            clauses = RT.next(clauses);
        }
        if (RT.first(clauses) instanceof IPersistentMap attributes) {
            meta = (IPersistentMap) meta.cons(attributes);
            clauses = RT.next(clauses);
        }

        Object quotedName = quote(name.withMeta(null));
        List<@Nullable Object> steps = new ArrayList<>();
        steps.add(Forms.DO);
        steps.add(list(core("in-ns"), quotedName));
        if (meta.count() > 0) {
            steps.add(list(privateVar("reset-ns-meta!"), quotedName, isSelfEvaluating(meta) ? quote(meta) : meta));
        }
        if (!name.equals(CORE) && !hasClause(clauses, "refer-clojure")) {
            steps.add(list(core("refer"), quote(CORE)));
        }
        for (; clauses != null; clauses = clauses.next()) {
            addClause(steps, clauses.first(), name, form);
        }
        steps.add(list(privateVar("mark-loaded!"), quotedName));
        return Forms.listOf(steps);
    }

    public static Object expandImport(@Nullable Object form, @Nullable ISeq specs) {
        List<@Nullable Object> steps = new ArrayList<>();
        steps.add(Forms.DO);
        addImports(steps, specs, form);
        return Forms.listOf(steps);
    }

    private static Object privateVar(String name) {
        return list(Symbol.intern("var"), core(name));
    }

    private static boolean isSelfEvaluating(@Nullable Object form) {
        if (form instanceof Symbol || form instanceof ISeq) {
            return false;
        }
        if (form instanceof IPersistentCollection items) {
            for (ISeq rest = items.seq(); rest != null; rest = rest.next()) {
                if (!isSelfEvaluating(rest.first())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean hasClause(@Nullable ISeq clauses, String kind) {
        for (ISeq rest = clauses; rest != null; rest = rest.next()) {
            if (rest.first() instanceof Sequential && RT.first(rest.first()) == Keyword.intern(kind)) {
                return true;
            }
        }
        return false;
    }

    private static void addClause(
            List<@Nullable Object> steps, @Nullable Object clause, Symbol namespace, @Nullable Object form) {
        if (!(clause instanceof Sequential) || !(RT.first(clause) instanceof Keyword kind)) {
            throw new SyntaxError(
                    locatable(clause, form),
                    "a clause of `ns` is a list that starts with a keyword, but got " + show(clause),
                    NS_SHAPE);
        }
        ISeq args = RT.next(clause);
        switch (kind.toString()) {
            case ":require", ":use" -> {
                LibSpec.parseAll(args, clause);
                steps.add(quotedCall(kind.getName(), args, clause));
            }
            case ":refer" -> steps.add(referCall(args, clause));
            case ":refer-clojure" -> steps.add(referCall(RT.cons(CORE, args), clause));
            case ":import" -> addImports(steps, args, clause);
            case ":load" -> steps.add(loadCall(args, clause));
            case ":gen-class" -> steps.add(Forms.withMetaOf(genClassCall(namespace, args), clause));
            default ->
                throw new SyntaxError(
                        clause,
                        "`ns` has no clause " + show(kind),
                        "the clauses are :require, :import, :refer-clojure, :use, :refer, :load and :gen-class");
        }
    }

    /** The call takes the clause's position, so that a failure to load points at the clause. */
    private static Object quotedCall(String function, @Nullable ISeq args, Object clause) {
        List<Object> call = new ArrayList<>();
        call.add(core(function));
        for (ISeq rest = args; rest != null; rest = rest.next()) {
            call.add(quote(rest.first()));
        }
        return Forms.withMetaOf(Forms.listOf(call), clause);
    }

    private static Object referCall(@Nullable ISeq args, Object clause) {
        String hint = "filter with :exclude [a b], :only [a b] or :rename {a b}";
        if (!Forms.isSimpleSymbol(RT.first(args))) {
            throw new SyntaxError(clause, "`:refer` takes the name of a namespace first", "write (:refer my.lib)");
        }
        LibSpec.parseOptions(RT.next(args), PersistentArrayMap.EMPTY, clause);
        for (ISeq rest = RT.next(args); rest != null; rest = RT.next(rest.next())) {
            String filter = String.valueOf(rest.first());
            if (!filter.equals(":exclude") && !filter.equals(":only") && !filter.equals(":rename")) {
                throw new SyntaxError(clause, show(RT.first(clause)) + " has no option `" + filter + "`", hint);
            }
        }
        return quotedCall("refer", args, clause);
    }

    private static Object loadCall(@Nullable ISeq paths, Object clause) {
        for (ISeq rest = paths; rest != null; rest = rest.next()) {
            if (!(rest.first() instanceof String)) {
                throw new SyntaxError(
                        locatable(rest.first(), clause),
                        "`:load` takes paths as strings, but got " + show(rest.first()),
                        "write (:load \"helpers\")");
            }
        }
        return quotedCall("load", paths, clause);
    }

    private static Object genClassCall(Symbol namespace, @Nullable ISeq options) {
        return Forms.listStar(
                options,
                core("gen-class"),
                Keyword.intern("name"),
                Names.packageOf(namespace.getName()),
                Keyword.intern("impl-ns"),
                namespace,
                Keyword.intern("main"),
                true);
    }

    private static void addImports(List<@Nullable Object> steps, @Nullable ISeq specs, @Nullable Object enclosing) {
        for (ISeq rest = specs; rest != null; rest = rest.next()) {
            Object spec = rest.first();
            if (spec instanceof ISeq quoted && Forms.QUOTE.equals(quoted.first())) {
                spec = RT.second(quoted);
            }
            if (!(spec instanceof Sequential)) {
                steps.add(importCall(importedName(spec, enclosing), enclosing));
                continue;
            }
            String packageName = importedName(RT.first(spec), spec);
            if (RT.next(spec) == null) {
                throw new SyntaxError(spec, "no class follows the package `" + packageName + "`", IMPORT_SHAPE);
            }
            for (ISeq classes = RT.next(spec); classes != null; classes = classes.next()) {
                String className = packageName + "." + importedName(classes.first(), spec);
                steps.add(importCall(className, spec instanceof ISeq ? spec : enclosing));
            }
        }
    }

    private static Object importCall(String className, @Nullable Object position) {
        return Forms.withMetaOf(list(core("import*"), className), position);
    }

    private static String importedName(@Nullable Object form, @Nullable Object enclosing) {
        if (form instanceof Symbol name && name.getNamespace() == null) {
            return name.getName();
        }
        throw new SyntaxError(
                locatable(form, enclosing), "an import names classes by symbols, but got " + show(form), IMPORT_SHAPE);
    }
}
