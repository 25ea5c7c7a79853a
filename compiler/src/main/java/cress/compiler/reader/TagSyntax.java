package cress.compiler.reader;

import cress.compiler.reader.ReadFailure.Kind;
import cress.lang.IFn;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.TaggedLiteral;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.text.Instants;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads {@code #tag form} and hands the form to the tag's reader function. */
final class TagSyntax {
    private TagSyntax() {}

    /** Reads what follows {@code #}. */
    static @Nullable Object read(FormReader reader) {
        if (!(reader.readAfter("#") instanceof Symbol tag)) {
            throw ReadFailure.syntax(
                    "reader tag must be a symbol",
                    "`#` starts #{...}, #(...), #\"...\" or a tag; a comment starts with `;`");
        }
        Object form = reader.readAfter("#" + tag);
        boolean edn = reader.options.edn;
        if (!edn && (reader.keepsTags || RT.booleanCast(CoreVars.SUPPRESS_READ.deref()))) {
            return TaggedLiteral.create(tag, form);
        }
        try {
            if (edn) {
                return convert(tag, form, reader.options.get("readers"), reader.options.get("default"));
            }
            if (tag.getName().indexOf('.') >= 0) {
                return ReadTimeEval.construct(tag, form);
            }
            Effects.readResource("data_readers.clj");
            Effects.readResource("data_readers.cljc");
            Effects.metDate();
            return convert(tag, form, CoreVars.DATA_READERS.deref(), CoreVars.DEFAULT_DATA_READER_FN.deref());
        } catch (ReadFailure failure) {
            throw failure;
        } catch (Exception e) {
            String reason =
                    e.getMessage() != null ? e.getMessage() : e.getClass().getName();
            throw ReadFailure.causedBy(e, "unable to read #" + tag + ": " + reason, null);
        }
    }

    private static @Nullable Object convert(
            Symbol tag, @Nullable Object form, @Nullable Object readers, @Nullable Object fallback) {
        Object function = RT.get(readers, tag);
        if (function != null) {
            return callable(function, tag).invoke(form);
        }
        // Until a program has looked at the var it cannot have changed it, and its namespaces need not load.
        Var defaults = CoreVars.var("default-data-readers");
        if (defaults.isRealized() && RT.get(defaults.deref(), tag) instanceof IFn standard) {
            return standard.invoke(form);
        } else if (tag.toString().equals("inst")) {
            return Instants.readDate(form);
        } else if (tag.toString().equals("uuid")) {
            return uuid(form);
        } else if (fallback != null) {
            return ((IFn) fallback).invoke(tag, form);
        }
        throw ReadFailure.syntax(
                "no reader function for tag " + ReadFailure.excerpt(tag.toString()),
                "declare one in data_readers.clj on the class path, or bind *data-readers*");
    }

    private static IFn callable(Object function, Symbol tag) {
        if (function instanceof Var var && !var.isBound()) {
            throw new ReadFailure(
                    Kind.STATE,
                    "the reader function for #" + tag + ", " + var.toSymbol() + ", is not loaded",
                    "require " + var.toSymbol().getNamespace() + " before the tag is read");
        }
        return (IFn) function;
    }

    private static UUID uuid(@Nullable Object form) {
        if (!(form instanceof String text)) {
            throw new ReadFailure(Kind.ARGUMENT, "a string must follow #uuid", null);
        }
        return UUID.fromString(text);
    }
}
