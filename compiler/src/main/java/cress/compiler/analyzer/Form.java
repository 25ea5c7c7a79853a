package cress.compiler.analyzer;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.values.Seqs;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list being analyzed, taken apart. */
record Form(ISeq list, Span span, @Nullable Object head, List<@Nullable Object> args) {
    static final Keyword LINE = Keyword.intern(null, "line");
    static final Keyword COLUMN = Keyword.intern(null, "column");
    static final Keyword FILE = Keyword.intern(null, "file");

    static Form of(ISeq list, Span span) {
        return new Form(list, span, list.first(), items(list.next()));
    }

    static List<@Nullable Object> items(@Nullable Object collection) {
        return Seqs.toList(collection);
    }

    static ISeq listOf(List<@Nullable Object> items) {
        return (ISeq) PersistentList.create(items);
    }

    static ISeq call(@Nullable Object... items) {
        return listOf(Arrays.asList(items));
    }

    static Symbol symbol(String name) {
        return Symbol.intern(null, name);
    }

    static boolean isSymbol(@Nullable Object form, String name) {
        return form instanceof Symbol symbol
                && symbol.getNamespace() == null
                && symbol.getName().equals(name);
    }

    static @Nullable Object metaValue(@Nullable Object form, Keyword key) {
        IPersistentMap meta = RT.meta(form);
        return meta == null ? null : meta.valAt(key);
    }

    static boolean hasFlag(@Nullable Object form, String flag) {
        return RT.meta(form) != null && RT.booleanCast(metaValue(form, Keyword.intern(null, flag)));
    }

    @Nullable
    Object arg(int index) {
        return args.get(index);
    }

    List<@Nullable Object> argsFrom(int index) {
        return args.subList(index, args.size());
    }

    /** Refuses the form unless it has between {@code least} and {@code most} arguments. */
    void expectArgs(int least, int most, String shape) {
        if (args.size() >= least && args.size() <= most) {
            return;
        }
        String count = least == most
                ? "" + least
                : most > least + 2 ? "at least " + least : least + (most == least + 1 ? " or " : " to ") + most;
        String noun = count.endsWith("1") && least == 1 ? " argument" : " arguments";
        throw new CompileError(span, "`" + head + "` takes " + count + noun + ", but got " + args.size(), shape);
    }
}
