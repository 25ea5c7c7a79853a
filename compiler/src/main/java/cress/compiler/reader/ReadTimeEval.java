package cress.compiler.reader;

import cress.compiler.callsite.OverloadSite;
import cress.compiler.reader.ReadFailure.Kind;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import org.jspecify.annotations.Nullable;

/** The syntax that runs code while reading, and that {@code *read-eval*} switches off: {@code #=} and constructors. */
final class ReadTimeEval {
    private ReadTimeEval() {}

    /** Reads what follows {@code #=}: a class name, or a call whose arguments are not evaluated. */
    static @Nullable Object evaluate(FormReader reader) {
        requirePermission("#=");
        Object form = reader.readAfter("#=");
        try {
            if (form instanceof Symbol className) {
                return classNamed(className.toString());
            } else if (form instanceof IPersistentList && RT.first(form) instanceof Symbol operator) {
                return call(operator, RT.next(form));
            }
        } catch (ReadFailure failure) {
            throw failure;
        } catch (Exception e) {
            throw ReadFailure.causedBy(e, "evaluating this while reading threw " + e, null);
        }
        throw new ReadFailure(Kind.ARGUMENT, "a class name or a call must follow #=", null);
    }

    private static @Nullable Object call(Symbol operator, @Nullable ISeq arguments) {
        String prefix = operator.getNamespace();
        String name = operator.getName();
        if (prefix == null && name.equals("var")) {
            if (!(RT.first(arguments) instanceof Symbol target) || target.getNamespace() == null) {
                throw new ReadFailure(Kind.ARGUMENT, "#=(var ...) needs a name with a namespace", null);
            }
            return RT.var(target.getNamespace(), target.getName());
        }
        Effects.untracked("ran code for #=");
        if (name.endsWith(".")) {
            return invoke(classNamed(name.substring(0, name.length() - 1)), "new", RT.toArray(arguments));
        }
        Namespace home = prefix == null ? CoreVars.currentNamespace() : namespaceNamed(prefix);
        if (home == null) {
            return invoke(classNamed(String.valueOf(prefix)), name, RT.toArray(arguments));
        }
        if (!(home.getMapping(Symbol.intern(null, name)) instanceof Var function)) {
            throw ReadFailure.syntax("unable to resolve symbol `" + operator + "` after #=", null);
        }
        return function.applyTo(arguments);
    }

    private static @Nullable Namespace namespaceNamed(String prefix) {
        Symbol name = Symbol.intern(null, prefix);
        Namespace aliased = CoreVars.currentNamespace().lookupAlias(name);
        return aliased != null ? aliased : Namespace.find(name);
    }

    /** Builds {@code #my.Class[arguments]} or {@code #my.Record{fields}}. */
    static @Nullable Object construct(Symbol className, @Nullable Object form) {
        requirePermission("#" + className);
        Class<?> type = classNamed(className.toString());
        if (form instanceof IPersistentVector) {
            return invoke(type, "new", RT.toArray(form));
        }
        if (!(form instanceof IPersistentMap fields)) {
            throw ReadFailure.syntax("a vector of arguments or a map of fields must follow #" + className, null);
        }
        for (ISeq keys = RT.keys(fields); keys != null; keys = keys.next()) {
            if (!(keys.first() instanceof Keyword)) {
                throw ReadFailure.syntax("the keys of a record literal must be keywords", null);
            }
        }
        return invoke(type, "create", new Object[] {fields});
    }

    private static @Nullable Object invoke(Class<?> type, String member, @Nullable Object[] arguments) {
        return new OverloadSite(type, member, true).invoke(arguments);
    }

    private static Class<?> classNamed(String name) {
        Class<?> type = Classes.forName(ClassAliases.translate(name));
        if (type == null) {
            throw ReadFailure.causedBy(
                    new ClassNotFoundException(name),
                    "unable to find class `" + ReadFailure.excerpt(name) + "`",
                    Classes.missingMessage(name));
        }
        return type;
    }

    private static void requirePermission(String syntax) {
        if (!RT.booleanCast(CoreVars.READ_EVAL.deref())) {
            throw ReadFailure.syntax(syntax + " is not allowed when *read-eval* is false", null);
        }
    }
}
