package cress.compiler.macros;

import cress.lang.IMeta;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.environment.Gensyms;
import cress.runtime.print.Printer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds and inspects the forms that macros take and return. */
public final class Forms {
    static final Symbol AMPERSAND = Symbol.intern("&");
    static final Symbol DO = Symbol.intern("do");
    static final Symbol FN_STAR = Symbol.intern("fn*");
    static final Symbol IF = Symbol.intern("if");
    static final Symbol LET_STAR = Symbol.intern("let*");
    static final Symbol QUOTE = Symbol.intern("quote");

    private static final int LONGEST_EXCERPT = 60;

    private Forms() {}

    /** Returns a symbol that no user's code can mention. */
    public static Symbol gensym(String prefix) {
        return Symbol.intern(null, prefix + "__" + Gensyms.next());
    }

    /** Returns a function of no arguments that lets go of the locals it closes over as it runs. */
    public static ISeq onceFn(@Nullable ISeq body) {
        IPersistentMap once = PersistentArrayMap.EMPTY.assoc(Keyword.intern("once"), true);
        return listStar(body, FN_STAR.withMeta(once), RT.vector());
    }

    /** Quotes a form for an error message, cut short if it is long. */
    public static String show(@Nullable Object form) {
        String text = Printer.printString(form);
        if (text.length() > LONGEST_EXCERPT) {
            text = text.substring(0, LONGEST_EXCERPT) + "...";
        }
        return "`" + text + "`";
    }

    /** Returns the part if an error can point at it, and else the form around it: atoms have no source position. */
    public static @Nullable Object locatable(@Nullable Object part, @Nullable Object whole) {
        return part instanceof IObj && part != PersistentList.EMPTY ? part : whole;
    }

    static Symbol core(String name) {
        return Symbol.intern("clojure.core", name);
    }

    static ISeq list(@Nullable Object... items) {
        return listStar(null, items);
    }

    /** Returns the heads followed by the tail, which is shared rather than copied. */
    static ISeq listStar(@Nullable ISeq tail, @Nullable Object... heads) {
        ISeq result = tail == null ? PersistentList.EMPTY : tail;
        for (int i = heads.length - 1; i >= 0; i--) {
            result = result.cons(heads[i]);
        }
        return result;
    }

    static ISeq listOf(List<? extends @Nullable Object> items) {
        return listStar(null, items.toArray());
    }

    static IPersistentVector vectorOf(List<? extends @Nullable Object> items) {
        return RT.vector(items.toArray());
    }

    static ISeq quote(@Nullable Object form) {
        return list(QUOTE, form);
    }

    static IPersistentMap metaOf(@Nullable Object form) {
        IPersistentMap meta = form instanceof IMeta annotated ? annotated.meta() : null;
        return meta == null ? PersistentArrayMap.EMPTY : meta;
    }

    static Object withMetaOf(Object form, @Nullable Object source) {
        IPersistentMap meta = metaOf(source);
        return meta.count() == 0 ? form : ((IObj) form).withMeta(meta);
    }

    static boolean isSimpleSymbol(@Nullable Object form) {
        return form instanceof Symbol symbol && symbol.getNamespace() == null;
    }
}
