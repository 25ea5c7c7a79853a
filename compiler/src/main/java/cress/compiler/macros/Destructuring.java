package cress.compiler.macros;

import static cress.compiler.macros.Forms.AMPERSAND;
import static cress.compiler.macros.Forms.list;
import static cress.compiler.macros.Forms.locatable;
import static cress.compiler.macros.Forms.show;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Named;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrites bindings of patterns as bindings of plain symbols, which is all that {@code let*} takes. */
public final class Destructuring {
    private static final String PATTERN_SHAPE =
            "bind a name, a vector such as [a b & more], or a map such as {:keys [a b]}";
    private static final String VECTOR_SHAPE = "write [a b & more :as all], where `& more` and `:as all` are optional";
    private static final String MAP_SHAPE = "write {name :key, :keys [a b], :or {a 1}, :as all}; each part is optional";

    private static final Keyword AS = Keyword.intern("as");
    private static final Keyword OR = Keyword.intern("or");
    private static final Symbol FIRST = Forms.core("first");
    private static final Symbol GET = Forms.core("get");
    private static final Symbol NEXT = Forms.core("next");
    private static final Symbol NTH = Forms.core("nth");
    private static final Symbol SEQ = Forms.core("seq");
    private static final Symbol IS_SEQ = Forms.core("seq?");
    private static final Symbol SEQ_TO_MAP = Forms.core("seq-to-map-for-destructuring");
    private static final Symbol TO_MAP = Symbol.intern("cress.runtime.expansion.KeywordArguments", "toMap");

    /** Calling the keyword is quicker than {@code get}, but without this its result would not even have toString. */
    private static final IPersistentMap TYPE_OF_GET = RT.mapUniqueKeys(Keyword.intern("tag"), Object.class);

    private final List<@Nullable Object> bindings = new ArrayList<>();

    private final Dialect dialect;

    /** Whether to refuse the looser map patterns that other macros may hand to {@code destructure}. */
    private final boolean strict;

    Destructuring(Dialect dialect) {
        this(dialect, true);
    }

    private Destructuring(Dialect dialect, boolean strict) {
        this.dialect = dialect;
        this.strict = strict;
    }

    /** Implements {@code clojure.core/destructure}. */
    public static @Nullable Object destructure(@Nullable Object pairs) {
        Destructuring result = new Destructuring(Dialect.PORTABLE, false);
        boolean plain = true;
        for (ISeq rest = RT.seq(pairs); rest != null && rest.next() != null; rest = RT.next(rest.next())) {
            if (rest.first() instanceof Symbol name) {
                result.add(name, RT.second(rest));
            } else {
                plain = false;
                result.bind(rest.first(), RT.second(rest), pairs);
            }
        }
        return plain ? pairs : result.toVector();
    }

    /** Returns the form as the name of a local, or refuses it. */
    static Symbol localName(@Nullable Object form, @Nullable Object enclosing, String hint) {
        if (!(form instanceof Symbol name) || AMPERSAND.equals(name)) {
            throw new SyntaxError(locatable(form, enclosing), "cannot bind " + show(form), hint);
        }
        if (name.getNamespace() != null) {
            throw new SyntaxError(
                    name,
                    "cannot bind the qualified name " + show(name),
                    "write `" + name.getName() + "`; inside a syntax quote, write `" + name.getName() + "#`");
        }
        return name;
    }

    IPersistentVector toVector() {
        return Forms.vectorOf(bindings);
    }

    /** Binds the names of a pattern to the parts of the value of an expression, which is evaluated once. */
    void bind(@Nullable Object pattern, @Nullable Object expression, @Nullable Object enclosing) {
        if (pattern instanceof IPersistentVector vector) {
            bindSequential(vector, addTemporary("vec", expression));
        } else if (pattern instanceof IPersistentMap map) {
            bindAssociative(map, addMap(expression));
        } else {
            add(localName(pattern, enclosing, PATTERN_SHAPE), expression);
        }
    }

    /** As {@link #bind}, for a generated local: no pattern can shadow it, so it needs no copy. */
    void bindGenerated(@Nullable Object pattern, Symbol local, @Nullable Object enclosing) {
        if (pattern instanceof IPersistentVector vector) {
            bindSequential(vector, local);
        } else {
            bind(pattern, local, enclosing);
        }
    }

    private void add(Symbol name, @Nullable Object expression) {
        bindings.add(name);
        bindings.add(expression);
    }

    private Symbol addTemporary(String prefix, @Nullable Object expression) {
        Symbol name = Forms.gensym(prefix);
        add(name, expression);
        return name;
    }

    /** Returns a local for what a map pattern looks its keys up in, which for a seq is a map of its items. */
    private Symbol addMap(@Nullable Object expression) {
        if (dialect == Dialect.DIRECT) {
            return addTemporary("map", list(TO_MAP, expression));
        }
        Symbol name = addTemporary("map", expression);
        add(name, list(Forms.IF, list(IS_SEQ, name), list(SEQ_TO_MAP, name), name));
        return name;
    }

    private void bindSequential(IPersistentVector pattern, Symbol value) {
        int positional = 0;
        while (positional < pattern.count() && !isMarker(pattern.nth(positional))) {
            positional++;
        }
        int position = positional;
        if (AMPERSAND.equals(pattern.nth(position, null))) {
            bindByWalking(pattern, positional, value);
            position += 2;
        } else {
            for (int i = 0; i < positional; i++) {
                bind(pattern.nth(i), list(NTH, value, (long) i, null), pattern);
            }
        }
        if (pattern.nth(position, null) == AS) {
            add(localName(afterMarker(pattern, position), pattern, VECTOR_SHAPE), value);
            position += 2;
        }
        if (position < pattern.count()) {
            Object extra = pattern.nth(position);
            throw new SyntaxError(
                    locatable(extra, pattern), "unexpected " + show(extra) + " at the end of a pattern", VECTOR_SHAPE);
        }
    }

    /** With a rest pattern the value is walked as a seq, so that maps and sets are accepted as well. */
    private void bindByWalking(IPersistentVector pattern, int positional, Symbol value) {
        Object remaining = list(SEQ, value);
        for (int i = 0; i < positional; i++) {
            Symbol cell = addTemporary("seq", remaining);
            bind(pattern.nth(i), list(FIRST, cell), pattern);
            remaining = list(NEXT, cell);
        }
        bind(afterMarker(pattern, positional), remaining, pattern);
    }

    private static boolean isMarker(@Nullable Object form) {
        return form == AS || AMPERSAND.equals(form);
    }

    private static @Nullable Object afterMarker(IPersistentVector pattern, int position) {
        if (position + 1 == pattern.count()) {
            Object marker = pattern.nth(position);
            throw new SyntaxError(locatable(marker, pattern), "a name must follow " + show(marker), VECTOR_SHAPE);
        }
        return pattern.nth(position + 1);
    }

    private void bindAssociative(IPersistentMap pattern, Symbol value) {
        if (pattern.containsKey(AS)) {
            add(localName(pattern.valAt(AS), pattern, MAP_SHAPE), value);
        }
        IPersistentMap defaults = defaults(pattern);
        for (ISeq rest = RT.seq(keysByTarget(pattern)); rest != null; rest = rest.next()) {
            Map.Entry<?, ?> entry = entry(rest);
            Object target = entry.getKey();
            Object key = entry.getValue();
            Object name = target instanceof Named named ? localFor(named) : target;
            ISeq fallback = defaults.containsKey(name) ? list(defaults.valAt(name)) : null;
            Object lookup = key instanceof Keyword && dialect == Dialect.DIRECT
                    ? ((IObj) Forms.listStar(fallback, key, value)).withMeta(TYPE_OF_GET)
                    : Forms.listStar(fallback, GET, value, key);
            if (name instanceof Symbol symbol) {
                add(symbol, lookup);
            } else {
                bind(name, lookup, pattern);
            }
        }
    }

    /**
     * Maps each name or nested pattern to the expression of its key. A default may mention another name of the same
     * pattern, so the order of this map is observable: written-out entries come before those of :keys and its like.
     */
    private IPersistentMap keysByTarget(IPersistentMap pattern) {
        IPersistentMap result = pattern.without(AS).without(OR);
        for (ISeq rest = RT.seq(result); rest != null; rest = rest.next()) {
            Map.Entry<?, ?> entry = entry(rest);
            if (entry.getKey() instanceof Keyword directive) {
                result = result.without(directive);
                for (ISeq names = namesOf(directive, entry.getValue(), pattern); names != null; names = names.next()) {
                    Named name = listedName(directive, names.first(), entry.getValue());
                    result = result.assoc(name, keyFor(directive, name));
                }
            } else if (strict && entry.getKey() instanceof Symbol name) {
                localName(name, pattern, MAP_SHAPE);
            }
        }
        return result;
    }

    private @Nullable ISeq namesOf(Keyword directive, @Nullable Object names, IPersistentMap pattern) {
        String kind = directive.getName();
        boolean known =
                kind.equals("keys") || kind.equals("syms") || (kind.equals("strs") && directive.getNamespace() == null);
        if (!known) {
            String hint = names instanceof Symbol
                    ? "the name comes before the key: {" + names + " " + directive + "}"
                    : MAP_SHAPE;
            throw new SyntaxError(pattern, "a map pattern has no option " + show(directive), hint);
        }
        if (strict && !(names instanceof IPersistentVector)) {
            throw new SyntaxError(
                    locatable(names, pattern),
                    show(directive) + " takes a vector of names, but got " + show(names),
                    "write {" + directive + " [a b]}");
        }
        return RT.seq(names);
    }

    private Named listedName(Keyword directive, @Nullable Object form, @Nullable Object names) {
        boolean simpleOnly =
                directive.getNamespace() != null || directive.getName().equals("strs");
        boolean allowed = simpleOnly
                ? Forms.isSimpleSymbol(form)
                : form instanceof Symbol || directive.getName().equals("keys");
        if (form instanceof Named name && (allowed || !strict)) {
            return name;
        }
        throw new SyntaxError(
                locatable(form, names),
                show(directive) + " takes " + (simpleOnly ? "unqualified names" : "names") + ", but got " + show(form),
                "write {" + directive + " [a b]}; for any other key or a nested pattern, write {pattern key}");
    }

    private static Object keyFor(Keyword directive, Named name) {
        String namespace = directive.getNamespace() != null ? directive.getNamespace() : name.getNamespace();
        if (directive.getName().equals("keys")) {
            return Keyword.intern(namespace, name.getName());
        }
        if (directive.getName().equals("syms")) {
            return Forms.quote(Symbol.intern(namespace, name.getName()));
        }
        return name.toString();
    }

    private static Object localFor(Named name) {
        return Forms.isSimpleSymbol(name) ? name : Forms.withMetaOf(Symbol.intern(null, name.getName()), name);
    }

    private IPersistentMap defaults(IPersistentMap pattern) {
        Object form = pattern.valAt(OR, PersistentArrayMap.EMPTY);
        String hint = "give each default by the name that it binds: {:keys [a] :or {a 1}}";
        if (!(form instanceof IPersistentMap defaults)) {
            if (strict) {
                throw new SyntaxError(locatable(form, pattern), "`:or` takes a map, but got " + show(form), hint);
            }
            return PersistentArrayMap.EMPTY;
        }
        for (ISeq rest = defaults.seq(); strict && rest != null; rest = rest.next()) {
            Object name = entry(rest).getKey();
            if (!Forms.isSimpleSymbol(name)) {
                throw new SyntaxError(
                        locatable(name, defaults),
                        "the keys of `:or` must be unqualified names, but got " + show(name),
                        hint);
            }
        }
        return defaults;
    }

    private static Map.Entry<?, ?> entry(ISeq entries) {
        return (Map.Entry<?, ?>) Objects.requireNonNull(entries.first());
    }
}
