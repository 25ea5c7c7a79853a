package cress.compiler.reader;

import cress.compiler.reader.ReadFailure.Kind;
import cress.compiler.reader.ReadOptions.Conditionals;
import cress.lang.Keyword;
import cress.lang.ReaderConditional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code #?(...)} and {@code #?@(...)}. */
final class ConditionalSyntax {
    private static final String SHAPE = "write #?(:clj form :default form)";

    private ConditionalSyntax() {}

    /** Reads what follows {@code #?}. */
    static @Nullable Object read(FormReader reader, long start) {
        Conditionals mode = reader.options.conditionals();
        if (mode == Conditionals.REFUSE) {
            throw ReadFailure.syntax(
                    "conditional read not allowed",
                    "reader conditionals need a .cljc file, or {:read-cond :allow} for `read`");
        }
        boolean splicing = reader.in.peek() == '@';
        if (splicing) {
            reader.in.next();
        }
        int opener = reader.in.nextNonBlank();
        if (opener != '(') {
            throw new ReadFailure(opener == -1 ? Kind.INCOMPLETE : Kind.SYNTAX, "a list must follow #?", SHAPE);
        }
        boolean keptTags = reader.keepsTags;
        Object result;
        if (mode == Conditionals.PRESERVE) {
            reader.keepsTags = true;
            result = ReaderConditional.create(reader.list(Position.shift(reader.in.position(), -1)), splicing);
        } else {
            Object chosen = choose(reader, splicing ? "#?@(" : "#?(", start);
            result = splicing && chosen != FormReader.NOTHING ? splice(reader, chosen) : chosen;
        }
        reader.keepsTags = keptTags;
        return result;
    }

    private static @Nullable Object choose(FormReader reader, String opener, long start) {
        boolean keptTags = reader.keepsTags;
        while (true) {
            Object feature = reader.readItem(opener, ')', start, 0);
            if (feature == FormReader.CLOSED) {
                return FormReader.NOTHING;
            }
            boolean matches = reader.options.hasFeature(checked(feature));
            reader.keepsTags = keptTags || !matches;
            Object branch = reader.readItem(opener, ')', start, 0);
            if (branch == FormReader.CLOSED) {
                if (matches) {
                    throw ReadFailure.syntax("no form follows " + feature + " in this reader conditional", SHAPE);
                }
                return FormReader.NOTHING;
            }
            if (matches) {
                reader.keepsTags = true;
                reader.readItems(opener, ')', start);
                return branch;
            }
        }
    }

    private static Keyword checked(@Nullable Object feature) {
        if (!(feature instanceof Keyword keyword)) {
            throw ReadFailure.syntax("each branch of a reader conditional must start with a keyword", SHAPE);
        }
        if (keyword == Keyword.intern(null, "else") || keyword == Keyword.intern(null, "none")) {
            throw ReadFailure.syntax("the feature name " + keyword + " is reserved", "the catch-all is :default");
        }
        return keyword;
    }

    private static Object splice(FormReader reader, @Nullable Object chosen) {
        if (!(chosen instanceof List<?> forms)) {
            throw ReadFailure.syntax("#?@ can only splice a list or a vector", "use #? for a single form");
        }
        if (reader.isAtTopLevel()) {
            throw ReadFailure.syntax("#?@ cannot splice at the top level", "use #? with (do ...)");
        }
        @Nullable Object[] items = forms.toArray();
        for (int i = items.length - 1; i >= 0; i--) {
            reader.spliced.add(items[i]);
        }
        return FormReader.NOTHING;
    }
}
