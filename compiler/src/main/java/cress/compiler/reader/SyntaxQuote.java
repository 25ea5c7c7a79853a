package cress.compiler.reader;

import cress.compiler.reader.ReadFailure.Kind;
import cress.lang.IObj;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.environment.Gensyms;
import cress.runtime.values.Seqs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one syntax-quoted template into the code that builds it. */
final class SyntaxQuote {
    /** Each syntax-quote around another multiplies the size of its code, hence a limit. */
    static final int MAX_DEPTH = 6;

    private final Map<String, Symbol> gensyms = new HashMap<>();

    @Nullable
    Object expand(@Nullable Object form) {
        if (form instanceof Keyword || form instanceof String || form instanceof Number || form instanceof Character) {
            return form;
        }
        if (SpecialForm.of(form) != null) {
            return RT.list(FormReader.QUOTE, form);
        }
        if (isCall(form, FormReader.UNQUOTE)) {
            return RT.second(form);
        }
        if (isCall(form, FormReader.UNQUOTE_SPLICING)) {
            throw new ReadFailure(
                    Kind.STATE, "~@ has no collection around it to splice into", "use ~ for a single value");
        }
        Object code = expandValue(form);
        IPersistentMap meta = form instanceof IObj carrier ? carrier.meta() : null;
        if (meta == null
                || meta.without(FormReader.LINE).without(FormReader.COLUMN).count() == 0) {
            return code;
        }
        return RT.list(core("with-meta"), code, expand(meta));
    }

    static boolean isCall(@Nullable Object form, Symbol operator) {
        return form instanceof ISeq call && operator.equals(call.first());
    }

    private Object expandValue(@Nullable Object form) {
        if (form instanceof Symbol symbol) {
            return RT.list(FormReader.QUOTE, resolve(symbol));
        } else if (form instanceof ISeq || form instanceof IPersistentList) {
            return RT.seq(form) == null ? RT.list(core("list")) : concatenation(Seqs.toList(form));
        } else if (form instanceof IPersistentVector) {
            return RT.list(core("apply"), core("vector"), concatenation(Seqs.toList(form)));
        } else if (form instanceof IRecord) {
            return form;
        } else if (form instanceof IPersistentMap) {
            return RT.list(core("apply"), core("hash-map"), concatenation(keysAndValuesOf(form)));
        } else if (form instanceof IPersistentSet) {
            return RT.list(core("apply"), core("hash-set"), concatenation(Seqs.toList(form)));
        }
        return RT.list(FormReader.QUOTE, form);
    }

    private Symbol resolve(Symbol symbol) {
        String name = symbol.getName();
        if (symbol.getNamespace() != null || !name.endsWith("#")) {
            return NameScope.qualify(symbol);
        }
        Symbol gensym = gensyms.get(name);
        if (gensym == null) {
            gensym = Symbol.intern(null, name.substring(0, name.length() - 1) + "__" + Gensyms.next() + "__auto__");
            gensyms.put(name, gensym);
        }
        return gensym;
    }

    private Object concatenation(List<@Nullable Object> items) {
        List<@Nullable Object> call = new ArrayList<>(items.size() + 1);
        call.add(core("concat"));
        for (Object item : items) {
            call.add(isCall(item, FormReader.UNQUOTE_SPLICING) ? RT.second(item) : RT.list(core("list"), expand(item)));
        }
        return RT.list(core("seq"), PersistentList.create(call));
    }

    private static List<@Nullable Object> keysAndValuesOf(Object map) {
        List<@Nullable Object> items = new ArrayList<>();
        for (Object entry : Seqs.toList(map)) {
            items.addAll(Seqs.toList(entry));
        }
        return items;
    }

    private static Symbol core(String name) {
        return Symbol.intern("clojure.core", name);
    }
}
