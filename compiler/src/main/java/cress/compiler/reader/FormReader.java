package cress.compiler.reader;

import cress.compiler.reader.ReadFailure.Kind;
import cress.lang.IMeta;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.IReference;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recursive descent over one input. Its helpers are classes of their own, loaded when their syntax first occurs. */
final class FormReader {
    /** How deep forms may nest. A thread whose stack runs out sooner gets a like error. */
    static final int MAX_DEPTH = 1_000;

    /** What {@link #readUntil} gives at the end of the input. */
    static final Object END = new Object();
    /** What {@link #readUntil} gives at the closing bracket. */
    static final Object CLOSED = new Object();
    /** What a comment, a discarded form or a conditional without a match reads as. */
    static final Object NOTHING = new Object();

    static final Keyword LINE = Keyword.intern(null, "line");
    static final Keyword COLUMN = Keyword.intern(null, "column");
    static final Symbol QUOTE = Symbol.intern(null, "quote");
    static final Symbol UNQUOTE = Symbol.intern("clojure.core", "unquote");
    static final Symbol UNQUOTE_SPLICING = Symbol.intern("clojure.core", "unquote-splicing");

    private static final int NO_CLOSER = -2;
    /** One box for every ##NaN, so that two of them in a map or set literal count as duplicates. */
    private static final Object NOT_A_NUMBER = Double.NaN;

    final Input in;
    final ReadOptions options;
    /** Forms spliced by {@code #?@} that are yet to be handed out, the next one last. */
    final List<@Nullable Object> spliced = new ArrayList<>();
    /** Whether tags are left unread, as in a branch for another platform. */
    boolean keepsTags;
    /** The {@code #()} being read. */
    @Nullable
    FunctionLiteral function;

    private final boolean edn;
    private final boolean numbersLists;
    private @Nullable SourceMap spans;
    private int depth;
    private int syntaxQuoteDepth;
    /** Where the form that was last started begins; once a form is read, where that form began. */
    private long formStart;

    private @Nullable String openBracket;
    private long openBracketStart;

    /** With {@code numbersLists}, lists get their line and column as metadata. */
    FormReader(Input in, ReadOptions options, boolean numbersLists) {
        this.in = in;
        in.maxLength = options.maxLength();
        this.options = options;
        this.edn = options.edn;
        this.numbersLists = numbersLists;
    }

    /** Reads a top-level form, or gives {@link #END}, and notes the spans of its parts in {@code sourceMap}. */
    @Nullable
    Object read(@Nullable SourceMap sourceMap) {
        spans = sourceMap;
        depth = 0;
        syntaxQuoteDepth = 0;
        keepsTags = false;
        function = null;
        openBracket = null;
        spliced.clear();
        try {
            return readUntil(NO_CLOSER);
        } catch (StackOverflowError e) {
            throw ReadFailure.syntax("forms nest too deeply here for this thread's stack", null)
                    .at(formStart, Position.shift(formStart, 1));
        }
    }

    boolean isAtTopLevel() {
        return depth == 1;
    }

    /** Reads a form, or gives {@link #CLOSED} or {@link #END}. */
    @Nullable
    Object readUntil(int closer) {
        while (true) {
            if (!spliced.isEmpty()) {
                return spliced.remove(spliced.size() - 1);
            }
            int c = in.nextNonBlank();
            if (c == closer) {
                return CLOSED;
            } else if (c == -1) {
                return END;
            }
            long start = Position.shift(in.position(), -1);
            formStart = start;
            Object form;
            try {
                if (++depth > MAX_DEPTH + 1) {
                    throw tooDeep();
                }
                form = readForm(c, start);
                depth--;
            } catch (ReadFailure failure) {
                throw failure.at(start, in.position());
            }
            if (form != NOTHING) {
                formStart = start;
                return form;
            }
        }
    }

    /** Reads the form that must follow a prefix such as {@code '}. */
    @Nullable
    Object readAfter(String prefix) {
        Object form = readUntil(NO_CLOSER);
        if (form == END) {
            throw new ReadFailure(Kind.INCOMPLETE, "a form must follow " + prefix, null);
        }
        return form;
    }

    private @Nullable Object readForm(int c, long start) {
        switch (c) {
            case '(':
                return list(start);
            case '[':
                return located(RT.vector(readItems("[", ']', start)), start);
            case '{':
                return located(CollectionSyntax.map(readItems("{", '}', start)), start);
            case ')', ']', '}':
                throw unmatched((char) c);
            case '"':
                return TextSyntax.string(in, start);
            case '\\':
                return TextSyntax.character(in, edn);
            case ';':
                in.skipLine();
                return NOTHING;
            case '^':
                return withMetadata(start);
            case '#':
                return dispatch(start);
            case '\'', '@', '`', '~', '%':
                return edn ? name(c, start) : prefixed(c, start);
            default:
                return startsNumber(c) ? number(c) : name(c, start);
        }
    }

    private boolean startsNumber(int first) {
        return Character.isDigit(first == '+' || first == '-' ? in.peek() : first);
    }

    private Object number(int first) {
        return NumberSyntax.parse(in.token(first, edn ? Syntax.ENDS_EDN_NUMBER : Syntax.ENDS_NUMBER));
    }

    private @Nullable Object name(int first, long start) {
        Object name = NameSyntax.parse(in.token(first, edn ? Syntax.ENDS_EDN_SYMBOL : Syntax.ENDS_SYMBOL), edn);
        return name instanceof Symbol ? located(name, start) : name;
    }

    private @Nullable Object prefixed(int prefix, long start) {
        switch (prefix) {
            case '\'':
                return wrap(QUOTE, "'", start);
            case '@':
                return wrap(Symbol.intern("clojure.core", "deref"), "@", start);
            case '`':
                return syntaxQuote(start);
            case '~':
                return unquote(start);
            default:
                FunctionLiteral enclosing = function;
                return enclosing == null
                        ? name(prefix, start)
                        : located(enclosing.parameter(in.token(prefix, Syntax.ENDS_SYMBOL)), start);
        }
    }

    private Object wrap(Symbol operator, String prefix, long start) {
        return located(RT.list(operator, readAfter(prefix)), start);
    }

    private @Nullable Object syntaxQuote(long start) {
        if (++syntaxQuoteDepth > SyntaxQuote.MAX_DEPTH) {
            throw ReadFailure.syntax("syntax-quotes nest deeper than the limit of " + SyntaxQuote.MAX_DEPTH, null);
        }
        Object template = readAfter("`");
        syntaxQuoteDepth--;
        Object expansion = new SyntaxQuote().expand(template);
        return expansion instanceof ISeq && !SyntaxQuote.isCall(template, UNQUOTE)
                ? located(expansion, start)
                : expansion;
    }

    private Object unquote(long start) {
        int c = in.next();
        if (c != '@') {
            in.back(c);
        }
        int outerDepth = syntaxQuoteDepth;
        syntaxQuoteDepth = Math.max(0, outerDepth - 1);
        Object form = c == '@' ? wrap(UNQUOTE_SPLICING, "~@", start) : wrap(UNQUOTE, "~", start);
        syntaxQuoteDepth = outerDepth;
        return form;
    }

    private @Nullable Object dispatch(long start) {
        int c = in.next();
        switch (c) {
            case -1:
                throw new ReadFailure(Kind.INCOMPLETE, "a form must follow #", null);
            case '{':
                return located(CollectionSyntax.set(readItems("#{", '}', start)), start);
            case '_':
                readAfter("#_");
                return NOTHING;
            case '^':
                return withMetadata(start);
            case ':':
                return located(CollectionSyntax.namespacedMap(this), start);
            case '#':
                return symbolicValue();
            case '<':
                throw ReadFailure.syntax("unreadable form: #<...> is how an object prints that cannot be read", null);
            default:
                if (!edn) {
                    return codeDispatch(c, start);
                } else if (!Character.isLetter(c)) {
                    throw ReadFailure.syntax("EDN has no syntax that starts with #" + (char) c, null);
                }
                in.back(c);
                return TagSyntax.read(this);
        }
    }

    private @Nullable Object codeDispatch(int c, long start) {
        switch (c) {
            case '(':
                return located(FunctionLiteral.read(this, start), start);
            case '"':
                return TextSyntax.regex(in, start);
            case '\'':
                return wrap(Symbol.intern(null, "var"), "#'", start);
            case '?':
                return ConditionalSyntax.read(this, start);
            case '=':
                return ReadTimeEval.evaluate(this);
            case '!':
                in.skipLine();
                return NOTHING;
            default:
                in.back(c);
                return TagSyntax.read(this);
        }
    }

    private Object symbolicValue() {
        return switch (readAfter("##") instanceof Symbol name ? name.toString() : "") {
            case "Inf" -> Double.POSITIVE_INFINITY;
            case "-Inf" -> Double.NEGATIVE_INFINITY;
            case "NaN" -> NOT_A_NUMBER;
            default -> throw ReadFailure.syntax("unknown symbolic value", "there are ##Inf, ##-Inf and ##NaN");
        };
    }

    /** Reads the rest of a list whose opening bracket is at {@code start}. */
    Object list(long start) {
        @Nullable Object[] items = readItems("(", ')', start);
        if (items.length == 0) {
            return PersistentList.EMPTY;
        }
        Object list = PersistentList.create(Arrays.asList(items));
        return located(numbersLists ? ((IObj) list).withMeta(lineAndColumn(start)) : list, start);
    }

    private static IPersistentMap lineAndColumn(long position) {
        return new PersistentArrayMap(new Object[] {LINE, Position.line(position), COLUMN, Position.column(position)});
    }

    /** Reads forms up to and including the closing bracket. */
    @Nullable
    Object[] readItems(String opener, char closer, long start) {
        List<@Nullable Object> items = new ArrayList<>();
        int firstOutdentedLine = 0;
        while (true) {
            Object item = readItem(opener, closer, start, firstOutdentedLine);
            if (item == CLOSED) {
                return items.toArray();
            }
            if (firstOutdentedLine == 0 && Position.column(formStart) == 1 && item instanceof ISeq) {
                firstOutdentedLine = Position.line(formStart);
            }
            items.add(item);
        }
    }

    /**
     * Reads a form inside brackets, or gives {@link #CLOSED}. {@code outdentedLine}, if not 0, is the line of an earlier
     * item that looks like a top-level form, which suggests where a missing bracket belongs.
     */
    @Nullable
    Object readItem(String opener, char closer, long start, int outdentedLine) {
        String outerBracket = openBracket;
        long outerStart = openBracketStart;
        openBracket = opener;
        openBracketStart = start;
        Object item = readUntil(closer);
        openBracket = outerBracket;
        openBracketStart = outerStart;
        if (item == END) {
            throw unclosed(opener, closer, start, outdentedLine);
        }
        return item;
    }

    private Object withMetadata(long start) {
        IPersistentMap added = metadataMap(readAfter("^"));
        Object target = readAfter("metadata");
        if (!(target instanceof IObj || target instanceof IReference)) {
            throw new ReadFailure(Kind.ARGUMENT, "metadata can only go on a symbol or a collection", null);
        }
        IPersistentMap merged = ((IMeta) target).meta();
        if (merged == null || target instanceof IReference) {
            merged = PersistentArrayMap.EMPTY;
        }
        if (numbersLists && target instanceof ISeq) {
            merged = merged.assoc(LINE, Position.line(start)).assoc(COLUMN, Position.column(start));
        }
        for (ISeq entries = added.seq(); entries != null; entries = entries.next()) {
            if (entries.first() instanceof Map.Entry<?, ?> entry) {
                merged = merged.assoc(entry.getKey(), entry.getValue());
            }
        }
        if (target instanceof IReference reference) {
            reference.resetMeta(merged);
            return reference;
        }
        Object result = ((IObj) target).withMeta(merged);
        if (spans != null) {
            spans.copy(target, result);
        }
        return result;
    }

    private IPersistentMap metadataMap(@Nullable Object written) {
        if (written instanceof IPersistentMap map) {
            return map;
        } else if (written instanceof Keyword) {
            return PersistentArrayMap.EMPTY.assoc(written, Boolean.TRUE);
        } else if (written instanceof Symbol || written instanceof String) {
            return PersistentArrayMap.EMPTY.assoc(Keyword.intern(null, "tag"), written);
        } else if (written instanceof IPersistentVector && !edn) {
            return PersistentArrayMap.EMPTY.assoc(Keyword.intern(null, "param-tags"), written);
        }
        throw new ReadFailure(
                Kind.ARGUMENT, "metadata must be a map, a keyword, a symbol, a string or a vector of tags", null);
    }

    private Object located(Object form, long start) {
        if (spans != null) {
            spans.put(form, start, in.position());
        }
        return form;
    }

    private static ReadFailure unclosed(String opener, char closer, long start, int outdentedLine) {
        String hint = outdentedLine == 0
                ? "close it with `" + closer + "`"
                : "line " + outdentedLine + " seems to start a new form, so a `" + closer + "` is missing before it";
        return new ReadFailure(Kind.INCOMPLETE, "this `" + opener + "` is never closed", hint)
                .at(start, Position.shift(start, opener.length()));
    }

    private ReadFailure unmatched(char closer) {
        String opener = openBracket;
        String hint;
        if (opener == null) {
            hint = "no bracket is open here; remove it, or look for a bracket that closes too early above";
        } else {
            char expected = opener.endsWith("(") ? ')' : opener.endsWith("[") ? ']' : '}';
            hint = expected == closer
                    ? "a form is missing before it"
                    : "the `" + opener + "`" + Position.phrase(openBracketStart) + " is still open and needs `"
                            + expected + "`";
        }
        return ReadFailure.syntax("unmatched delimiter: " + closer, hint);
    }

    private static ReadFailure tooDeep() {
        return ReadFailure.syntax("forms nest deeper than the limit of " + MAX_DEPTH + " levels", null);
    }
}
