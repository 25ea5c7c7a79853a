package cress.compiler.analyzer;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.macros.Dialect;
import cress.lang.ArityException;
import cress.lang.ExceptionInfo;
import cress.lang.IFn;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.Ops;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Expands one step of a macro call or of the shorthands for interop. */
final class Expander {
    private static final Symbol DOT = Form.symbol(".");

    private final Environment environment;
    private final ClassScope classes;
    private final @Nullable Inspector inspector;

    Expander(Environment environment, ClassScope classes, @Nullable Inspector inspector) {
        this.environment = environment;
        this.classes = classes;
        this.inspector = inspector;
    }

    /** Returns the same object if there is nothing to expand. */
    @Nullable
    Object expandOnce(ISeq form, Dialect dialect, Scope scope) {
        Object head = form.first();
        if (head instanceof Var var && var.isMacro()) {
            return callMacro(var, form, dialect, scope);
        }
        if (!(head instanceof Symbol symbol) || Resolver.isSpecial(symbol) || scope.binds(symbol)) {
            return form;
        }
        Var var = Resolver.findVar(CoreVars.currentNamespace(), symbol);
        if (var != null && inspector != null) {
            inspector.named(symbol, var);
            Review.named(environment, symbol, var);
        }
        if (var != null && var.isMacro()) {
            requirePublic(var, scope.span());
            return callMacro(var, form, dialect, scope);
        }
        // A constructor call ignores a qualifier, as in (alias/Record. 1); a qualified .method is not a shorthand.
        boolean mayBeShorthand =
                symbol.getNamespace() == null || !symbol.getName().startsWith(".");
        return mayBeShorthand ? expandInterop(symbol.getName(), form, scope) : form;
    }

    static void requirePublic(Var var, Span span) {
        if (!var.isPublic() && var.ns != CoreVars.currentNamespace()) {
            String problem = "var: " + var + " is not public";
            throw new CompileError(Phase.COMPILE_SYNTAX_CHECK, span, problem, null, new IllegalStateException(problem));
        }
    }

    private ISeq expandInterop(String name, ISeq form, Scope scope) {
        if (name.length() > 1 && name.startsWith(".")) {
            ISeq args = form.next();
            if (args == null) {
                String problem = "`" + name + "` needs an object to be called on";
                throw new CompileError(
                        Phase.COMPILE_SYNTAX_CHECK,
                        scope.span(),
                        problem,
                        "write (" + name + " object args...)",
                        new IllegalArgumentException(problem));
            }
            Object target = args.first();
            if (classes.classOf(target, scope) != null) {
                // (.getName String) asks the Class object; (. String getName) would look for a static member.
                IObj call = (IObj) Form.call(Symbol.intern("clojure.core", "identity"), target);
                target = call.withMeta(RT.map(ClassScope.TAG, Form.symbol("Class")));
            }
            Symbol member = Form.symbol(name.substring(1)).withMeta(RT.meta(form.first()));
            return keepingMeta(form, RT.listStar(DOT, target, member, args.next()));
        }
        if (name.length() > 1 && name.endsWith(".")) {
            Symbol className = Form.symbol(name.substring(0, name.length() - 1));
            return keepingMeta(form, RT.listStar(Form.symbol("new"), className, form.next()));
        }
        return form;
    }

    private static ISeq keepingMeta(ISeq original, ISeq expansion) {
        IPersistentMap meta = RT.meta(original);
        return meta == null ? expansion : (ISeq) ((IObj) expansion).withMeta(meta);
    }

    private @Nullable Object callMacro(Var macro, ISeq form, Dialect dialect, Scope scope) {
        environment.useVar(macro);
        boolean direct = dialect == Dialect.DIRECT && isCoresOwn(macro);
        ISeq args = RT.listStar(form, direct ? Dialect.DIRECT_ENV : scope.locals(), form.next());
        if (macro.ns == CoreVars.CORE) {
            // These are most calls, and none of them expands its arguments.
            return call(macro, macro, args, 2, scope);
        }
        try {
            MacroSpecs.check(macro, form.next());
        } catch (ExceptionInfo e) {
            throw failure(macro, e, scope);
        }
        MacroLocals.push(scope.locals());
        try {
            return call(macro, macro, args, 2, scope);
        } finally {
            Var.popThreadBindings();
        }
    }

    /** A program may put a macro of its own into core, or around one of core's, and that needs the real locals. */
    private static boolean isCoresOwn(Var macro) {
        return macro.ns == CoreVars.CORE && Ops.holdsBundledFn(macro);
    }

    /** Runs a user's expander, which gets {@code hidden} arguments before those that were written. */
    @Nullable
    Object call(Var owner, IFn expander, @Nullable ISeq args, int hidden, Scope scope) {
        try {
            return environment.expand(owner, expander, args);
        } catch (CompileError | StackOverflowError e) {
            throw e;
        } catch (SyntaxError e) {
            Object culprit = e.form();
            Span span = culprit == null ? null : environment.spanOf(culprit);
            throw new CompileError(
                    Phase.MACRO_SYNTAX_CHECK, span == null ? scope.span() : span, messageOf(e), e.hint(), e);
        } catch (ArityException e) {
            if (e.actual != RT.count(args) || !e.name.equals(owner.toSymbol().toString())) {
                throw failure(owner, e, scope);
            }
            ArityException asWritten = new ArityException(e.actual - hidden, e.name);
            String problem = "wrong number of arguments (" + asWritten.actual + ") for `" + owner.sym + "`";
            Object shapes = owner.meta().valAt(Keyword.intern(null, "arglists"));
            String hint = shapes == null ? null : "its parameters are " + RT.printString(shapes);
            throw new CompileError(Phase.COMPILE_SYNTAX_CHECK, scope.span(), problem, hint, asWritten);
        } catch (Throwable e) {
            throw failure(owner, e, scope);
        }
    }

    private static CompileError failure(Var macro, Throwable cause, Scope scope) {
        boolean refusal = cause instanceof IllegalArgumentException
                || cause instanceof IllegalStateException
                || cause instanceof ExceptionInfo
                || cause.getClass() == Exception.class;
        return new CompileError(
                refusal ? Phase.MACRO_SYNTAX_CHECK : Phase.MACROEXPANSION,
                scope.span(),
                "macro `" + macro.sym + "` failed: " + messageOf(cause),
                null,
                cause);
    }

    static String messageOf(Throwable error) {
        return Objects.requireNonNullElse(error.getMessage(), error.getClass().getName());
    }
}
