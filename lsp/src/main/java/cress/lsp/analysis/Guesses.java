package cress.lsp.analysis;

import cress.compiler.analyzer.Resolver;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.analysis.Occurrence.Role;
import cress.lsp.text.Node;
import cress.runtime.base.ClassAliases;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name means that never reaches the analyzer as an expression: one in a hint, a template or an {@code ns} form, say.
 * It is looked up in the namespace as the compiler would look it up.
 */
public final class Guesses {
    private static final Keyword PROTOCOL = Keyword.intern(null, "protocol");

    private enum Setting {
        CODE,
        QUOTED,
        TEMPLATE,
        /** Discarded, in a {@code comment}, or perhaps for another platform. */
        DORMANT
    }

    private final Namespace ns;
    private final List<Node> bindings;

    /** @param bindings the tokens that bind locals in the same top-level form */
    public Guesses(Namespace ns, List<Node> bindings) {
        this.ns = ns;
        this.bindings = bindings;
    }

    /** Returns the var or class, if any. Half-typed text may be anything, so no name is an error. */
    static @Nullable Object resolve(Symbol symbol, Namespace ns) {
        try {
            return Resolver.maybeResolveIn(ns, symbol);
        } catch (RuntimeException | LinkageError unresolved) {
            return null;
        }
    }

    /** @param target what the symbol resolves to */
    static @Nullable Meaning meaningOf(Symbol symbol, @Nullable Object target, Namespace ns) {
        if (target instanceof Var var) {
            return Meaning.OfVar.of(var);
        }
        if (target instanceof Class<?> type) {
            return new Meaning.OfClass(ClassAliases.nameOf(type));
        }
        String name = symbol.getName();
        String owner = symbol.getNamespace();
        if (owner == null && name.length() > 1 && name.endsWith(".")) {
            Symbol type = Symbol.intern(null, name.substring(0, name.length() - 1));
            return resolve(type, ns) instanceof Class<?> found ? meaningOf(type, found, ns) : null;
        }
        return owner != null && resolve(Symbol.intern(null, owner), ns) instanceof Class<?> type
                ? new Meaning.OfMember(new Meaning.OfClass(ClassAliases.nameOf(type)), name.replaceFirst("^\\.", ""))
                : null;
    }

    public @Nullable Occurrence nameOf(Node token) {
        if (!token.isSymbol()) {
            return null;
        }
        if (LibraryClauses.isIn(token)) {
            Meaning meaning = LibraryClauses.meaningOf(token);
            return occurrence(token, meaning, meaning instanceof Meaning.OfAlias ? Role.DEFINITION : Role.USE);
        }
        Setting setting = settingOf(token);
        boolean isQualified = token.nameStart() > token.start();
        if (setting == Setting.QUOTED && !isQualified || Resolver.isSpecial(Symbol.intern(token.text()))) {
            return null;
        }
        Meaning method = protocolMethodOf(token);
        if (method != null) {
            return occurrence(token, method, Role.USE);
        }
        Node binding = isQualified || setting == Setting.TEMPLATE ? null : bindingOf(token);
        if (binding != null) {
            boolean isSure = setting == Setting.DORMANT || isDefault(token);
            Meaning local = new Meaning.OfLocal(binding.start(), token.text(), true);
            return isData(token) ? null : occurrence(token, local, isSure ? Role.USE : Role.DOUBTFUL);
        }
        Symbol symbol = Symbol.intern(token.text());
        Meaning meaning = isData(token) ? null : meaningOf(symbol, resolve(symbol, ns), ns);
        if (setting == Setting.TEMPLATE || setting == Setting.QUOTED) {
            return occurrence(token, meaning, Role.TEMPLATE);
        }
        boolean isSure = setting == Setting.DORMANT || isQualified || token.sibling(-2) == null || isProtocol(token);
        return occurrence(token, meaning, isSure ? Role.USE : Role.DOUBTFUL);
    }

    private static @Nullable Occurrence occurrence(Node token, @Nullable Meaning meaning, Role role) {
        return meaning == null ? null : new Occurrence(token.nameStart(), token.end(), meaning, role, null);
    }

    /** Returns the alias, namespace or class before the slash. */
    public @Nullable Occurrence qualifierOf(Node token) {
        boolean mayHaveOne = token.isSymbol() || token.text().startsWith("::");
        if (!mayHaveOne || token.nameStart() == token.start()) {
            return null;
        }
        int start = token.isSymbol() ? 0 : 2;
        int end = token.nameStart() - 1 - token.start();
        return end <= start ? null : qualifier(token.text().substring(start, end), token.start() + start);
    }

    /** Returns the aliases in the likes of {@code #::alias{:a 1}}. */
    List<Occurrence> mapQualifiersIn(Node form) {
        List<Occurrence> found = new ArrayList<>();
        Occurrence own =
                form.prefix().startsWith("#::") ? qualifier(form.prefix().substring(3), form.start() + 3) : null;
        if (own != null) {
            found.add(own);
        }
        if (!form.children().isEmpty()) {
            form.children().forEach(child -> found.addAll(mapQualifiersIn(child)));
        }
        return found;
    }

    private @Nullable Occurrence qualifier(String name, int start) {
        Symbol symbol = Symbol.intern(null, name);
        Namespace aliased = ns.lookupAlias(symbol);
        Meaning meaning;
        if (aliased != null) {
            meaning = new Meaning.OfAlias(name, aliased.toString());
        } else if (Namespace.find(symbol) != null) {
            meaning = new Meaning.OfNamespace(name);
        } else {
            meaning = resolve(symbol, ns) instanceof Class<?> type ? meaningOf(symbol, type, ns) : null;
        }
        return meaning == null ? null : new Occurrence(start, start + name.length(), meaning, Role.USE, null);
    }

    private static Setting settingOf(Node token) {
        Setting setting = Setting.CODE;
        int unquotes = 0;
        for (Node outer = token.parent(); outer != null; outer = outer.parent()) {
            String prefix = outer.prefix();
            boolean isQuote = prefix.equals("'") || outer.head().equals("quote");
            if (prefix.startsWith("~")) {
                unquotes++;
            } else if (prefix.equals("`") && unquotes-- == 0) {
                return Setting.TEMPLATE;
            } else if (isQuote && unquotes == 0 && !isInTemplate(outer)) {
                return Setting.QUOTED;
            } else if (prefix.equals("#_")
                    || prefix.startsWith("#?")
                    || outer.head().equals("comment")) {
                setting = Setting.DORMANT;
            }
        }
        return setting;
    }

    private static boolean isInTemplate(Node node) {
        Node outer = node.parent();
        while (outer != null && !outer.prefix().equals("`") && !outer.prefix().startsWith("~")) {
            outer = outer.parent();
        }
        return outer != null && outer.prefix().equals("`");
    }

    /** A constant of a {@code case}, or a parameter in a signature, names nothing. */
    private static boolean isData(Node token) {
        Node container = token.container();
        Node list = token.enclosingList();
        if (container == null || list == null) {
            return false;
        }
        Node around = list.enclosingList();
        if (container.kind() == Node.Kind.VECTOR) {
            return around != null
                    && (around.head().equals("defprotocol") || around.head().equals("definterface"));
        }
        return isCaseConstant(token) || container == list && isCaseConstant(list);
    }

    private static boolean isCaseConstant(Node node) {
        Node container = node.container();
        int index = container == null || !container.head().equals("case")
                ? 0
                : container.items().indexOf(node);
        return index >= 2 && index % 2 == 0 && node.sibling(1) != null;
    }

    /** Whether it is a key of an {@code :or}. */
    private static boolean isDefault(Node token) {
        Node container = token.container();
        Node before = container == null ? null : container.sibling(-1);
        return before != null && before.is(":or");
    }

    private @Nullable Node bindingOf(Node token) {
        Node found = null;
        for (Node binding : bindings) {
            Node reach = binding.enclosingList();
            if (reach != null && reach.contains(token.start()) && binding.name().equals(token.text())) {
                Node defaults = isDefault(token) ? token.container() : null;
                Node pattern = defaults == null ? null : defaults.container();
                if (pattern != null ? pattern.contains(binding.start()) : binding.start() < token.start()) {
                    found = binding;
                }
            }
        }
        return found;
    }

    private boolean isProtocol(Node token) {
        return resolve(Symbol.intern(token.text()), ns) instanceof Var var
                && Resolver.classNamed(String.valueOf(var.ns).replace('-', '_') + "." + var.sym) != null;
    }

    /** The name that begins the implementation of a method belongs to a protocol that is named in the same form. */
    private @Nullable Meaning protocolMethodOf(Node token) {
        Node implementation = token.container();
        Node form = implementation != null && implementation.head().equals(token.name()) && token.sibling(-1) == null
                ? implementation.container()
                : null;
        for (Node item : form == null || form.kind() != Node.Kind.LIST ? List.<Node>of() : form.items()) {
            if (item.isSymbol()
                    && resolve(Symbol.intern(item.text()), ns) instanceof Var protocol
                    && protocol.ns != null) {
                Var method = protocol.ns.findInternedVar(Symbol.intern(null, token.name()));
                if (method != null && method.meta().valAt(PROTOCOL) == protocol) {
                    return Meaning.OfVar.of(method);
                }
            }
        }
        return null;
    }
}
