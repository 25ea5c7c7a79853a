package cress.compiler.analyzer;

import cress.compiler.ast.DynamicKind;
import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Span;
import cress.compiler.members.Members;
import cress.lang.IPersistentVector;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The symbols {@code Class/member}, {@code Class/.method} and {@code Class/new}, called or as values. */
final class QualifiedMembers {
    private QualifiedMembers() {}

    /** Returns the class that qualifies the symbol, unless a namespace of that name does. */
    static @Nullable Class<?> ownerOf(Analyzer analyzer, Symbol symbol) {
        String qualifier = symbol.getNamespace();
        if (qualifier == null) {
            return null;
        }
        boolean isNamespace = Resolver.namespaceNamed(CoreVars.currentNamespace(), qualifier) != null;
        return isNamespace ? null : analyzer.classes.named(qualifier);
    }

    static Expr analyzeValue(Analyzer analyzer, Class<?> owner, Symbol symbol, Scope scope) {
        Field field = paramTags(symbol) == null ? Members.field(owner, Names.munge(symbol.getName()), true) : null;
        if (field != null) {
            return HostForms.read(analyzer, field, null, scope.span());
        }
        Set<Integer> arities = new TreeSet<>();
        for (Executable member : candidates(analyzer, owner, symbol, scope.span())) {
            arities.add(member.getParameterCount() + (isInstance(symbol) ? 1 : 0));
        }
        List<@Nullable Object> fn = new ArrayList<>();
        fn.add(Form.symbol("fn*"));
        for (int arity : arities) {
            List<@Nullable Object> params = new ArrayList<>();
            while (params.size() < arity) {
                params.add(Form.symbol("arg" + params.size()));
            }
            fn.add(Form.call(RT.vector(params.toArray()), Form.listOf(params).cons(symbol)));
        }
        return analyzer.analyze(Form.listOf(fn), scope);
    }

    static Expr analyzeCall(Analyzer analyzer, Class<?> owner, Symbol symbol, Form form, Scope scope) {
        Span span = form.span();
        List<Expr> args = analyzer.analyzeAll(form.args(), scope);
        String name = memberName(symbol);
        if (isInstance(symbol) && args.isEmpty()) {
            throw Analyzer.badArgument(span, "`" + symbol + "` needs an object to be called on", null);
        }
        Expr target = isInstance(symbol) ? args.get(0) : null;
        List<Expr> operands = target == null ? args : args.subList(1, args.size());
        if (paramTags(symbol) != null) {
            Executable member = candidates(analyzer, owner, symbol, span).get(0);
            if (member.getParameterCount() != operands.size()) {
                throw Analyzer.badArgument(
                        span,
                        "the param-tags of `" + symbol + "` do not match its " + operands.size() + " arguments",
                        null);
            }
            return HostForms.link(analyzer, member, target, operands, span);
        }
        if (target != null) {
            List<Method> methods = Members.methods(owner, name, operands.size(), false);
            if (methods.isEmpty()) {
                throw HostForms.noSuchMember(owner, "method", name, operands.size(), span);
            }
            Method chosen = HostForms.choose(methods, operands, span);
            return chosen != null
                    ? HostForms.link(analyzer, chosen, target, operands, span)
                    : HostForms.dynamic(
                            analyzer,
                            new Expr.DynamicCall(span, DynamicKind.QUALIFIED_METHOD, owner, name, args),
                            HostForms.unresolvedCall("method", name, owner, operands));
        }
        if (name.equals("new")) {
            return HostForms.construct(analyzer, owner, args, span);
        }
        Field field = args.isEmpty() && Members.methods(owner, name, 0, true).isEmpty()
                ? Members.field(owner, name, true)
                : null;
        return field != null
                ? HostForms.read(analyzer, field, null, span)
                : HostForms.staticCall(analyzer, owner, name, args, span);
    }

    private static boolean isInstance(Symbol symbol) {
        return symbol.getName().startsWith(".");
    }

    private static String memberName(Symbol symbol) {
        return Names.munge(symbol.getName().substring(isInstance(symbol) ? 1 : 0));
    }

    private static @Nullable IPersistentVector paramTags(Symbol symbol) {
        return Form.metaValue(symbol, HostForms.PARAM_TAGS) instanceof IPersistentVector tags ? tags : null;
    }

    /** Returns the members that the symbol may mean: at least one, and exactly one if it has param-tags. */
    private static List<Executable> candidates(Analyzer analyzer, Class<?> owner, Symbol symbol, Span span) {
        String name = memberName(symbol);
        List<Executable> all = new ArrayList<>();
        if (symbol.getName().equals("new")) {
            Collections.addAll(all, owner.getConstructors());
        } else {
            all.addAll(Members.methods(owner, name, Members.ANY_ARITY, !isInstance(symbol)));
        }
        if (all.isEmpty()) {
            throw HostForms.noSuchMember(owner, isInstance(symbol) ? "method" : "static member", name, -1, span);
        }
        IPersistentVector tags = paramTags(symbol);
        if (tags == null) {
            return all;
        }
        List<Executable> matching = new ArrayList<>();
        for (Executable member : all) {
            if (matches(analyzer, member.getParameterTypes(), tags, span)) {
                matching.add(member);
            }
        }
        if (matching.size() != 1) {
            String problem = "the param-tags " + RT.printString(tags) + " match "
                    + (matching.isEmpty() ? "no" : "more than one") + " `" + symbol + "`";
            throw Analyzer.badArgument(span, problem, null);
        }
        return matching;
    }

    private static boolean matches(Analyzer analyzer, Class<?>[] params, IPersistentVector tags, Span span) {
        if (params.length != tags.count()) {
            return false;
        }
        for (int i = 0; i < params.length; i++) {
            Class<?> tagged = Form.isSymbol(tags.nth(i), "_") ? params[i] : analyzer.classes.hinted(tags.nth(i));
            if (tagged == null) {
                throw Unresolved.className(tags.nth(i), span);
            }
            if (tagged != params[i]) {
                return false;
            }
        }
        return true;
    }
}
