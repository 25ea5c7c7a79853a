package cress.compiler.analyzer;

import cress.compiler.ast.DynamicKind;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.host.FunctionClasses;
import cress.compiler.host.Substitutes;
import cress.compiler.members.Members;
import cress.compiler.members.Overloads;
import cress.compiler.sandbox.InteropPolicy;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Numbers;
import cress.lang.RT;
import cress.lang.RestFn;
import cress.lang.Symbol;
import cress.runtime.base.ClassAliases;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import cress.runtime.link.CompiledFn;
import cress.runtime.text.Strings;
import cress.runtime.trie.TrieView;
import cress.runtime.values.ArrayAccess;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Java interop. A member that the known types settle is linked now; any other is chosen at run time. */
final class HostForms {
    static final Keyword PARAM_TAGS = Keyword.intern(null, "param-tags");

    private HostForms() {}

    static Expr analyzeImport(Form form) {
        form.expectArgs(1, 1, "use `import`");
        if (!(form.arg(0) instanceof String className)) {
            throw new CompileError(form.span(), "`import*` takes a class name as a string", "use `import`");
        }
        return new Expr.Import(form.span(), className);
    }

    static Expr analyzeNew(Analyzer analyzer, Form form, Scope scope) {
        form.expectArgs(1, Integer.MAX_VALUE, "write (new Class args...) or (Class. args...)");
        Class<?> type = analyzer.classes.requireClass(form.arg(0), scope, analyzer.spanOf(form.arg(0), scope));
        return construct(analyzer, type, analyzer.analyzeAll(form.argsFrom(1), scope), form.span());
    }

    static Expr construct(Analyzer analyzer, Class<?> type, List<Expr> args, Span span) {
        List<Constructor<?>> candidates = Members.constructors(type, args.size());
        if (candidates.isEmpty()) {
            throw Analyzer.badArgument(
                    span,
                    "No matching ctor found for " + Strings.str(type) + " taking " + arguments(args.size()),
                    null);
        }
        Constructor<?> chosen = choose(candidates, args, span);
        return chosen != null
                ? link(analyzer, chosen, null, args, span)
                : dynamic(
                        analyzer,
                        new Expr.DynamicCall(span, DynamicKind.CONSTRUCTOR, type, "new", args),
                        "call to " + ClassAliases.nameOf(type) + " ctor can't be resolved");
    }

    static Expr analyzeDot(Analyzer analyzer, Form form, Scope scope) {
        String shape = "write (.method object args...), (.-field object) or (Class/method args...)";
        form.expectArgs(2, Integer.MAX_VALUE, shape);
        boolean bare = form.args().size() == 2 && form.arg(1) instanceof Symbol;
        List<@Nullable Object> call = form.arg(1) instanceof ISeq ? Form.items(form.arg(1)) : form.argsFrom(1);
        if (call.isEmpty() || !(call.get(0) instanceof Symbol member)) {
            throw Analyzer.badArgument(form.span(), "a member must be named by a symbol", shape);
        }
        boolean fieldOnly = bare && member.getName().startsWith("-");
        String name = Names.munge(member.getName().substring(fieldOnly ? 1 : 0));
        Class<?> owner = analyzer.classes.classOf(form.arg(0), scope);
        Expr target = owner == null ? analyzer.analyze(form.arg(0), scope.nonTail()) : null;
        List<Expr> args = analyzer.analyzeAll(call.subList(1, call.size()), scope);
        if (target != null) {
            DynamicKind kind =
                    fieldOnly ? DynamicKind.FIELD_READ : bare ? DynamicKind.METHOD_OR_FIELD : DynamicKind.METHOD;
            return instanceMember(analyzer, kind, target, name, args, form.span());
        }
        Class<?> type = Objects.requireNonNull(owner);
        Field field = fieldOnly || (bare && Members.methods(type, name, 0, true).isEmpty())
                ? Members.field(type, name, true)
                : null;
        if (field == null && fieldOnly) {
            throw noSuchMember(type, "static field", name, -1, form.span());
        }
        return field != null
                ? read(analyzer, field, null, form.span())
                : staticCall(analyzer, type, name, args, form.span());
    }

    static Expr staticCall(Analyzer analyzer, Class<?> type, String name, List<Expr> args, Span span) {
        List<Method> candidates = Members.methods(type, name, args.size(), true);
        if (candidates.isEmpty()) {
            throw noSuchMember(type, "static method", name, args.size(), span);
        }
        Method chosen = candidates.get(0).getDeclaringClass() == ArrayAccess.class
                ? chooseArrayAccess(candidates, args, span)
                : choose(candidates, args, span);
        if (chosen == null) {
            Expr.DynamicCall call = new Expr.DynamicCall(span, DynamicKind.STATIC_METHOD, type, name, args);
            return dynamic(analyzer, call, unresolvedCall("static method", name, type, args));
        }
        if (type == Numbers.class) {
            SpeedWarnings.checkArithmetic(analyzer, span, chosen);
        }
        return link(analyzer, chosen, null, args, span);
    }

    /** The overload for an array of unknown type is a last resort, so it never makes a call ambiguous. */
    private static @Nullable Method chooseArrayAccess(List<Method> candidates, List<Expr> args, Span span) {
        List<Method> typed = new ArrayList<>();
        for (Method candidate : candidates) {
            if (candidate.getParameterTypes()[0].isArray()) {
                typed.add(candidate);
            }
        }
        Method chosen = choose(typed, args, span);
        return chosen != null ? chosen : choose(candidates, args, span);
    }

    static CompileError noSuchMember(Class<?> type, String kind, String name, int argCount, Span span) {
        String problem = argCount < 0
                ? ClassAliases.nameOf(type) + " has no " + kind + " `" + name + "`"
                : "No matching method " + name + " found taking " + argCount + " args for " + Strings.str(type);
        return Analyzer.badArgument(span, problem, Unresolved.nearMember(type, name));
    }

    static String arguments(int count) {
        return count + (count == 1 ? " argument" : " arguments");
    }

    private static Expr instanceMember(
            Analyzer analyzer, DynamicKind kind, Expr target, String name, List<Expr> args, Span span) {
        Class<?> type = receiverClass(analyzer, target);
        boolean mayBeFunction = type == null || type.isAssignableFrom(CompiledFn.class);
        if (mayBeFunction && name.equals("getClass") && args.isEmpty() && kind != DynamicKind.FIELD_READ) {
            return runtimeCall(span, FunctionClasses.class, "getClass", List.of(target));
        }
        if (type == RestFn.class && name.equals("getRequiredArity") && args.isEmpty()) {
            return runtimeCall(span, FunctionClasses.class, name, List.of(target));
        }
        if (type != null) {
            List<Method> candidates =
                    kind == DynamicKind.FIELD_READ ? List.of() : Members.methods(type, name, args.size(), false);
            Method chosen = candidates.isEmpty() ? null : chooseMethod(candidates, args, span);
            if (chosen != null) {
                return link(analyzer, chosen, target, args, span);
            }
            Field field = kind == DynamicKind.METHOD || !candidates.isEmpty() ? null : Members.field(type, name, false);
            if (field != null) {
                return read(analyzer, field, target, span);
            }
            if (kind != DynamicKind.METHOD && TrieView.hasField(type, name)) {
                return runtimeCall(span, TrieView.class, "read", List.of(target, new Expr.Constant(span, name)));
            }
        }
        List<Expr> operands = new ArrayList<>(args);
        operands.add(0, target);
        String problem = kind == DynamicKind.METHOD
                ? unresolvedCall("method", name, type, args)
                : "reference to field " + name + on(type) + " can't be resolved";
        Expr.DynamicCall call = new Expr.DynamicCall(span, kind, null, name, operands);
        boolean isReported = analyzer.review != null && type != null && Review.lacksMember(analyzer, type, call);
        return isReported ? call : dynamic(analyzer, call, problem);
    }

    /** A method and the bridge that erases its parameters, as {@code compareTo} has, are one choice. */
    private static @Nullable Method chooseMethod(List<Method> candidates, List<Expr> args, Span span) {
        Method chosen = choose(candidates, args, span);
        if (chosen != null || candidates.size() != 2) {
            return chosen;
        }
        Method bridge = candidates.get(candidates.get(0).isBridge() ? 0 : 1);
        Method other = candidates.get(candidates.get(0).isBridge() ? 1 : 0);
        return bridge.isBridge() && Overloads.isMoreSpecific(other.getParameterTypes(), bridge.getParameterTypes())
                ? other
                : null;
    }

    /** Words the reason for a reflective call as the tools that read such warnings expect. */
    static String unresolvedCall(String kind, String name, @Nullable Class<?> owner, List<Expr> args) {
        StringJoiner types = new StringJoiner(", ", "argument types: ", "");
        for (Expr arg : args) {
            Class<?> type = arg.type().javaClass();
            types.add(type == null ? "unknown" : ClassAliases.nameOf(type));
        }
        String reason = owner == null
                ? "target class is unknown"
                : Members.methods(owner, name, args.size(), !kind.equals("method"))
                                .isEmpty()
                        ? "no such method"
                        : types.toString();
        return "call to " + kind + " " + name + on(owner) + " can't be resolved (" + reason + ")";
    }

    private static String on(@Nullable Class<?> owner) {
        return owner == null ? "" : " on " + ClassAliases.nameOf(owner);
    }

    private static @Nullable Class<?> receiverClass(Analyzer analyzer, Expr target) {
        if (target.type().unresolvedHint() != null) {
            throw Unresolved.className(target.type().unresolvedHint(), target.span());
        }
        if (target instanceof Expr.Constant constant && constant.value() instanceof Integer) {
            return Integer.class;
        }
        Class<?> type = target.type().javaClass();
        if (type == null && target instanceof Expr.LocalRef ref && ref.local().kind() != Local.Kind.VARIABLE) {
            // A field without a hint is declared as Object, and has its methods.
            return Object.class;
        }
        return type == null || type.isPrimitive() || type == Void.class ? null : analyzer.classes.used(type);
    }

    static <T extends Executable> @Nullable T choose(List<T> candidates, List<Expr> args, Span span) {
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        List<@Nullable Class<?>> types = new ArrayList<>(args.size());
        for (Expr arg : args) {
            types.add(arg.type().javaClass());
        }
        try {
            return Overloads.select(candidates, types);
        } catch (IllegalArgumentException ambiguous) {
            throw new CompileError(
                    Phase.COMPILE_SYNTAX_CHECK,
                    span,
                    Expander.messageOf(ambiguous),
                    "add a type hint to an argument",
                    ambiguous);
        }
    }

    static Expr link(Analyzer analyzer, Executable member, @Nullable Expr target, List<Expr> args, Span span) {
        permit(analyzer, member, span);
        Method substitute = member instanceof Method original ? Substitutes.of(original) : null;
        if (substitute != null) {
            List<Expr> operands = new ArrayList<>(args);
            if (target != null) {
                operands.add(0, target);
            }
            return new Expr.HostCall(span, substitute, null, operands, false, ValueType.of(substitute.getReturnType()));
        }
        Class<?> result = member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
        boolean unchecked = RT.booleanCast(CoreVars.UNCHECKED_MATH.deref());
        return new Expr.HostCall(span, member, target, args, unchecked, ValueType.of(result));
    }

    static Expr read(Analyzer analyzer, Field field, @Nullable Expr target, Span span) {
        permit(analyzer, field, span);
        if (!Modifier.isFinal(field.getModifiers())) {
            analyzer.classes.open(field);
        }
        return new Expr.FieldRead(span, field, target);
    }

    private static void permit(Analyzer analyzer, Member member, Span span) {
        if (analyzer.environment.isTrusted()) {
            return;
        }
        try {
            InteropPolicy.check(member);
        } catch (SecurityException denied) {
            throw new CompileError(Phase.COMPILE_SYNTAX_CHECK, span, Expander.messageOf(denied), null, denied);
        }
    }

    static Expr dynamic(Analyzer analyzer, Expr.DynamicCall call, String problem) {
        SpeedWarnings.reflection(analyzer, call.span(), problem);
        return call;
    }

    /** Returns a call of one of Cress's own static methods. */
    static Expr runtimeCall(Span span, Class<?> owner, String name, List<Expr> args) {
        Method method =
                Objects.requireNonNull(choose(Members.methods(owner, name, args.size(), true), args, span), name);
        return new Expr.HostCall(span, method, null, args, false, ValueType.of(method.getReturnType()));
    }
}
