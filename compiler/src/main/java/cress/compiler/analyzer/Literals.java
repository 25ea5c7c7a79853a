package cress.compiler.analyzer;

import cress.compiler.ast.CollectionKind;
import cress.compiler.ast.Expr;
import cress.lang.APersistentMap;
import cress.lang.IMapEntry;
import cress.lang.IObj;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentList;
import cress.lang.PersistentVector;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Constants, quoted forms and collection literals. */
final class Literals {
    private Literals() {}

    static Expr analyze(Analyzer analyzer, @Nullable Object form, Scope scope) {
        if (!(form instanceof IPersistentCollection) || form instanceof IRecord || form instanceof IType) {
            return new Expr.Constant(scope.span(), isNaN(form) ? analyzer.nan : form);
        }
        Scope inner = scope.nonTail().at(analyzer.spanOf(form, scope));
        Expr value;
        if (form instanceof IPersistentVector) {
            value = collection(analyzer, CollectionKind.VECTOR, Form.items(form), inner);
        } else if (form instanceof IPersistentSet) {
            value = collection(analyzer, CollectionKind.SET, Form.items(form), inner);
        } else if (form instanceof IPersistentMap map) {
            value = collection(analyzer, CollectionKind.MAP, keysAndValues(map), inner);
        } else if (form instanceof ISeq) {
            value = new Expr.Constant(scope.span(), PersistentList.EMPTY);
        } else {
            return new Expr.Constant(scope.span(), form);
        }
        return withMeta(analyzer, value, RT.meta(form), inner);
    }

    /** Attaches what is left of the metadata once the reader's positions are taken out. */
    static Expr withMeta(Analyzer analyzer, Expr value, @Nullable IPersistentMap written, Scope scope) {
        IPersistentMap meta = written;
        if (meta != null && !(value instanceof Expr.Collection) && !isDataConstant(value)) {
            meta = meta.without(Form.LINE)
                    .without(Form.COLUMN)
                    .without(Form.FILE)
                    .without(Keyword.intern(null, "rettag"));
        }
        if (meta == null || meta.count() == 0) {
            return value;
        }
        Expr metaExpr = analyzer.analyze(meta, scope.nonTail());
        if (value instanceof Expr.Constant constant
                && constant.value() instanceof IObj object
                && isFoldable(analyzer, metaExpr)) {
            return new Expr.Constant(
                    value.span(), object.withMeta((IPersistentMap) ((Expr.Constant) metaExpr).value()));
        }
        return new Expr.WithMeta(value.span(), value, metaExpr);
    }

    private static boolean isDataConstant(Expr value) {
        return value instanceof Expr.Constant constant && !(constant.value() instanceof ISeq);
    }

    private static List<@Nullable Object> keysAndValues(IPersistentMap map) {
        List<@Nullable Object> items = new ArrayList<>(2 * map.count());
        for (ISeq rest = map.seq(); rest != null; rest = rest.next()) {
            IMapEntry entry = (IMapEntry) Objects.requireNonNull(rest.first());
            items.add(entry.key());
            items.add(entry.val());
        }
        return items;
    }

    private static Expr collection(Analyzer analyzer, CollectionKind kind, List<@Nullable Object> forms, Scope scope) {
        if (analyzer.splitting && Splitting.isHeavy(forms)) {
            String builder = kind == CollectionKind.VECTOR ? "vector" : kind == CollectionKind.SET ? "set" : "map";
            Expr array = analyzer.analyze(Splitting.array(forms), scope);
            return HostForms.runtimeCall(scope.span(), RT.class, builder, List.of(array));
        }
        List<Expr> items = analyzer.analyzeAll(forms, scope);
        @Nullable Object[] values = constants(analyzer, items, 1);
        try {
            if (values != null) {
                return new Expr.Constant(scope.span(), build(kind, values));
            }
            @Nullable Object[] keys = kind == CollectionKind.MAP ? constants(analyzer, items, 2) : null;
            if (keys != null) {
                build(CollectionKind.SET, keys);
            }
            return new Expr.Collection(scope.span(), keys != null ? CollectionKind.UNIQUE_MAP : kind, items);
        } catch (IllegalArgumentException duplicate) {
            throw Analyzer.badArgument(scope.span(), Expander.messageOf(duplicate), null);
        }
    }

    private static Object build(CollectionKind kind, @Nullable Object[] values) {
        return kind == CollectionKind.VECTOR
                ? RT.vector(values)
                : kind == CollectionKind.SET ? RT.set(values) : RT.map(values);
    }

    /** Returns the value of every {@code step}th item, or null if one of those is not a constant. */
    private static @Nullable Object @Nullable [] constants(Analyzer analyzer, List<Expr> items, int step) {
        @Nullable Object[] values = new Object[items.size() / step];
        for (int i = 0; i < values.length; i++) {
            if (!isFoldable(analyzer, items.get(i * step))) {
                return null;
            }
            Object value = ((Expr.Constant) items.get(i * step)).value();
            values[i] = value instanceof String text ? text.intern() : unshared(value);
        }
        return values;
    }

    private static boolean isFoldable(Analyzer analyzer, Expr expr) {
        return expr instanceof Expr.Constant constant && !analyzer.classes.isStub(constant.value());
    }

    static Expr analyzeQuote(Form form) {
        form.expectArgs(1, 1, "write (quote form) or 'form");
        return new Expr.Constant(form.span(), asStored(CompilerOptions.elideFromConstant(form.arg(0), form.span())));
    }

    private static boolean isNaN(@Nullable Object value) {
        return value instanceof Double number && number.isNaN();
    }

    /** Copies a value that is equal only to itself, since each place in a stored collection has a copy of its own. */
    static @Nullable Object unshared(@Nullable Object value) {
        if (value instanceof Pattern regex) {
            return Pattern.compile(regex.pattern(), regex.flags());
        }
        return isNaN(value) ? Double.valueOf(Double.NaN) : value;
    }

    /**
     * Gives the form as it would come back from the cache. The seqs that macros build become lists, and text is interned,
     * as in a class file: libraries compare the names of quoted symbols by identity.
     */
    static @Nullable Object asStored(@Nullable Object form) {
        if (form instanceof String text) {
            return text.intern();
        } else if (form instanceof Symbol symbol) {
            return Symbol.intern(symbol.getNamespace(), symbol.getName().intern())
                    .withMeta(symbol.meta());
        } else if (form instanceof PersistentHashSet set) {
            return ((IObj) RT.set(storedItems(Form.items(set)))).withMeta(set.meta());
        } else if (form instanceof PersistentArrayMap map) {
            return new PersistentArrayMap(storedItems(keysAndValues(map))).withMeta(map.meta());
        } else if (form instanceof PersistentHashMap map) {
            return PersistentHashMap.create(storedItems(keysAndValues(map))).withMeta(map.meta());
        } else if (form instanceof ISeq || form instanceof PersistentVector) {
            List<@Nullable Object> items = Form.items(form);
            boolean changed = form instanceof ISeq && !(form instanceof IPersistentList);
            for (int i = 0; i < items.size(); i++) {
                Object item = items.get(i);
                items.set(i, asStored(unshared(item)));
                changed |= items.get(i) != item;
            }
            if (changed) {
                Object rebuilt = form instanceof ISeq ? Form.listOf(items) : RT.vector(items.toArray());
                return ((IObj) rebuilt).withMeta(RT.meta(form));
            }
        } else if (form instanceof APersistentMap map) {
            IPersistentMap rebuilt = map;
            List<@Nullable Object> items = keysAndValues(map);
            for (int i = 0; i < items.size(); i += 2) {
                Object value = asStored(unshared(items.get(i + 1)));
                rebuilt = value == items.get(i + 1) ? rebuilt : rebuilt.assoc(items.get(i), value);
            }
            return rebuilt;
        }
        return form;
    }

    private static @Nullable Object[] storedItems(List<@Nullable Object> items) {
        @Nullable Object[] stored = new Object[items.size()];
        for (int i = 0; i < stored.length; i++) {
            stored[i] = asStored(unshared(items.get(i)));
        }
        return stored;
    }
}
