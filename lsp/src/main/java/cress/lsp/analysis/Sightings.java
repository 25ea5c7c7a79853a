package cress.lsp.analysis;

import cress.compiler.analyzer.Resolver;
import cress.compiler.analyzer.Witness;
import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.TopLevel;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.Span;
import cress.compiler.passes.Subexpressions;
import cress.compiler.reader.SourceMap;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import cress.runtime.base.ClassAliases;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import java.lang.reflect.Member;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the analyzer was seen to make of each token of a text. A macro often hands back a copy of a symbol, with other
 * metadata, but the copy has the very string that the reader made for the name. That string leads to the token.
 */
final class Sightings implements Witness {
    /** How deep in the value of a local its own name is looked for as a key. */
    private static final int KEY_DEPTH = 4;

    /** A use of a local has no meaning yet, but the token of its binding if that is written. */
    record Use(
            @Nullable Meaning meaning,
            @Nullable Node binding,
            @Nullable String type) {}

    private record MacroCall(ISeq form, @Nullable IPersistentMap locals, Map<String, Node> tokens, Namespace ns) {}

    final Text text;
    final Map<Node, Meaning.OfVar> definitions = new HashMap<>();
    final Map<Node, Local> bindings = new HashMap<>();
    final Map<Node, Use> uses = new HashMap<>();
    final Set<FileIndex.Unwritten> unwritten = new LinkedHashSet<>();

    /** The bindings whose value is looked up under their own name. */
    final Set<Node> keyedBindings = new HashSet<>();

    /** The namespace that was current when the reader came to each offset. */
    final NavigableMap<Integer, Namespace> namespaces = new TreeMap<>();

    /** A token whose surroundings are wanted, and what was seen of them. */
    @Nullable
    Node probe;

    @Nullable
    IPersistentMap probedLocals;

    @Nullable
    Class<?> probedReceiver;

    private final Set<Object> analyzedLists = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<MacroCall> macroCalls = new ArrayDeque<>();
    private Map<String, Node> tokens = Map.of();
    private int formStart;
    private boolean isSecondLook;

    Sightings(Text text) {
        this.text = text;
    }

    @Override
    public void reading(int offset) {
        namespaces.put(offset, CoreVars.currentNamespace());
    }

    @Override
    public void read(SourceMap spans) {
        tokens = new IdentityHashMap<>();
        for (Map.Entry<Object, Span> read : spans.all().entrySet()) {
            Node token = read.getKey() instanceof Symbol ? text.root().at(text.startOf(read.getValue())) : null;
            if (token != null && token.isSymbol()) {
                tokens.put(((Symbol) read.getKey()).getName(), token);
                formStart = token.topLevel().start();
            }
        }
    }

    @Override
    public void bound(Local local) {
        Node token = tokenOf(local.sym);
        if (token != null && !(isSecondLook && uses.containsKey(token))) {
            // A loop is analyzed again when a type changes, so the last time counts. A field is also a parameter of a
            // factory.
            bindings.merge(token, local, (earlier, later) -> earlier.kind() == Local.Kind.VARIABLE ? later : earlier);
        }
    }

    @Override
    public void analyzed(@Nullable Object form, @Nullable IPersistentMap locals, @Nullable Expr expr) {
        if (form instanceof Symbol symbol && expr != null) {
            named(symbol, locals, expr);
        } else if (form instanceof ISeq list && list.first() instanceof Symbol head) {
            analyzedLists.add(list);
            called(head, list, locals, expr);
        }
    }

    @Override
    public TopLevel toRun(TopLevel form, Span span) {
        return form;
    }

    private @Nullable Node tokenOf(@Nullable Object form) {
        return form instanceof Symbol symbol ? tokens.get(symbol.getName()) : null;
    }

    /** Returns the var, if the symbol names one. */
    private @Nullable Var named(Symbol symbol, @Nullable IPersistentMap locals, @Nullable Expr expr) {
        Node token = tokenOf(symbol);
        if (token != null && token == probe) {
            probedLocals = locals;
        }
        if (RT.get(locals, symbol) instanceof Local local) {
            if (token != null && expr instanceof Expr.LocalRef) {
                Node binding = tokenOf(local.sym);
                Meaning madeUp = new Meaning.OfLocal(text.startOf(local.span()), symbol.getName(), false);
                use(token, new Use(binding == null ? madeUp : null, binding, describe(expr.type())));
            }
            return null;
        }
        if (token == null && "clojure.core".equals(symbol.getNamespace()) || Resolver.isSpecial(symbol)) {
            return null;
        }
        Object target = Guesses.resolve(symbol, CoreVars.currentNamespace());
        Meaning meaning = Guesses.meaningOf(symbol, target, CoreVars.currentNamespace());
        if (token != null && meaning != null) {
            boolean hasValue = expr != null && !(target instanceof Class<?>);
            use(token, new Use(meaning, null, expr != null && hasValue ? describe(expr.type()) : null));
        } else if (meaning instanceof Meaning.OfVar var && !isSecondLook) {
            unwritten.add(new FileIndex.Unwritten(var, false, formStart));
        }
        return target instanceof Var var ? var : null;
    }

    private void use(Node token, Use use) {
        if (use.binding() != token && !(isSecondLook && isSettled(token))) {
            uses.put(token, use);
        }
    }

    /** A macro that takes code apart may bind the user's locals again, under symbols of its own. */
    private boolean isSettled(Node token) {
        Use use = uses.get(token);
        return definitions.containsKey(token)
                || bindings.containsKey(token)
                || use != null && !(use.meaning() instanceof Meaning.OfLocal);
    }

    private void called(Symbol head, ISeq list, @Nullable IPersistentMap locals, @Nullable Expr expr) {
        Var var = named(head, locals, expr);
        if (var != null
                && var.isMacro()
                && (var.ns != CoreVars.CORE || head.getName().equals("comment"))) {
            macroCalls.add(new MacroCall(list, locals, tokens, CoreVars.currentNamespace()));
        }
        if (expr == null || head.getNamespace() != null) {
            return;
        }
        Object operand = RT.second(list);
        switch (head.getName()) {
            case "def" -> defined(operand);
            case "var" -> {
                if (operand instanceof Symbol name) {
                    named(name, null, null);
                }
            }
            case "let*" -> findKeyedBindings(expr);
            case "." -> {
                Object member = RT.second(list.next());
                member(member instanceof ISeq call ? call.first() : member, expr);
            }
            default -> member(head.getName().startsWith(".") ? head : null, expr);
        }
    }

    private void defined(@Nullable Object name) {
        if (name instanceof Symbol symbol) {
            Meaning.OfVar var = new Meaning.OfVar(CoreVars.currentNamespace().toString(), symbol.getName());
            Node token = tokenOf(symbol);
            if (token != null && isSecondLook) {
                use(token, new Use(var, null, null));
            } else if (token != null) {
                definitions.put(token, var);
            } else if (!isSecondLook) {
                unwritten.add(new FileIndex.Unwritten(var, true, formStart));
            }
        }
    }

    private void member(@Nullable Object written, Expr expr) {
        Node token = tokenOf(written);
        if (token == null || token.is("..")) {
            return;
        }
        Expr call = expr instanceof Expr.Hinted hinted ? hinted.value() : expr;
        Member member = call instanceof Expr.HostCall known
                ? known.member()
                : call instanceof Expr.FieldRead read ? read.field() : null;
        Class<?> owner = member != null ? member.getDeclaringClass() : null;
        if (call instanceof Expr.DynamicCall unknown) {
            owner = unknown.owner() != null
                    ? unknown.owner()
                    : unknown.args().get(0).type().javaClass();
        }
        if (token == probe) {
            probedReceiver = owner;
        }
        String name = Names.munge(token.text().replaceFirst("^\\.?-?", ""));
        if (owner != null && (member == null || member.getName().equals(name))) {
            Meaning meaning = new Meaning.OfMember(new Meaning.OfClass(ClassAliases.nameOf(owner)), name);
            use(token, new Use(meaning, null, describe(expr.type())));
        }
    }

    private void findKeyedBindings(Expr expr) {
        if (expr instanceof Expr.Let let) {
            for (Expr.Binding binding : let.bindings()) {
                Node token = tokenOf(binding.local().sym);
                if (token != null && hasKey(binding.init(), binding.local().sym.getName(), KEY_DEPTH)) {
                    keyedBindings.add(token);
                }
            }
        }
    }

    private static boolean hasKey(Expr expr, String name, int depth) {
        if (expr instanceof Expr.Constant constant) {
            return isKey(constant.value(), name)
                    || constant.value() instanceof List<?> path && path.stream().anyMatch(step -> isKey(step, name));
        }
        for (Expr part : depth == 0 ? List.<Expr>of() : Subexpressions.of(expr)) {
            if (hasKey(part, name, depth - 1)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isKey(@Nullable Object value, String name) {
        return name.equals(value instanceof Keyword keyword ? keyword.getName() : value);
    }

    static @Nullable String describe(ValueType type) {
        Class<?> known = type.javaClass();
        if (known == null || known == Object.class || known == Void.class) {
            return null;
        }
        return known.isArray() ? known.getTypeName() : ClassAliases.nameOf(known);
    }

    /**
     * Has the analyzer look again at the arguments that a macro dropped, as {@code comment} does, or rebuilt from symbols of
     * its own, as one that makes a state machine does. They are taken for expressions that stand where the call does.
     */
    void lookAgain(Inspection inspection) {
        isSecondLook = true;
        for (MacroCall call = macroCalls.poll(); call != null; call = macroCalls.poll()) {
            tokens = call.tokens();
            for (ISeq rest = call.form().next(); rest != null; rest = rest.next()) {
                if (rest.first() instanceof ISeq argument && !analyzedLists.contains(argument) && hasUnmet(argument)) {
                    inspection.analyze(argument, call.locals(), call.ns());
                }
            }
        }
    }

    private boolean hasUnmet(@Nullable Object form) {
        if (form instanceof Symbol symbol) {
            Node token = tokenOf(symbol);
            return token != null && !isSettled(token) && !Resolver.isSpecial(symbol);
        }
        if (!(form instanceof IPersistentCollection items)
                || Symbol.intern("quote").equals(RT.first(items))) {
            return false;
        }
        for (ISeq rest = items.seq(); rest != null; rest = rest.next()) {
            if (hasUnmet(rest.first())) {
                return true;
            }
        }
        return false;
    }
}
