package cress.compiler.macros;

import static cress.compiler.macros.Forms.locatable;
import static cress.compiler.macros.Forms.show;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One library named in a {@code require} or {@code use}, with its options and the flags of the whole call. The
 * {@code ns} macro parses its clauses only to refuse bad ones at their source; the loader parses them to act.
 */
public record LibSpec(Symbol name, IPersistentMap options) {
    private static final String SHAPE =
            "write a library as my.lib or [my.lib :as alias :refer [names]], or several as (prefix lib [lib :as alias])";

    /** Parses the arguments of {@code require} or {@code use}, flattening prefix lists. */
    public static List<LibSpec> parseAll(@Nullable ISeq args, @Nullable Object enclosing) {
        IPersistentMap flags = PersistentArrayMap.EMPTY;
        for (ISeq rest = args; rest != null; rest = rest.next()) {
            if (rest.first() instanceof Keyword flag) {
                flags = flags.assoc(checkFlag(flag, enclosing), true);
            }
        }
        if (flags.count() == RT.count(args)) {
            throw new SyntaxError(enclosing, "no library is named to load", SHAPE);
        }
        List<LibSpec> specs = new ArrayList<>();
        for (ISeq rest = args; rest != null; rest = rest.next()) {
            Object arg = rest.first();
            if (isPrefixList(arg)) {
                String prefix = libraryName(RT.first(arg), arg).getName();
                for (ISeq members = RT.next(arg); members != null; members = members.next()) {
                    specs.add(parse(prefix, members.first(), flags, arg));
                }
            } else if (!(arg instanceof Keyword)) {
                specs.add(parse(null, arg, flags, enclosing));
            }
        }
        return specs;
    }

    /** Parses and checks {@code :option value} pairs, as a libspec and {@code refer} take them. */
    public static IPersistentMap parseOptions(@Nullable ISeq pairs, IPersistentMap base, @Nullable Object enclosing) {
        IPersistentMap options = base;
        for (ISeq rest = pairs; rest != null; rest = RT.next(rest.next())) {
            if (!(rest.first() instanceof Keyword option)) {
                throw new SyntaxError(
                        locatable(rest.first(), enclosing),
                        "expected an option such as :as or :refer, but got " + show(rest.first()),
                        SHAPE);
            }
            if (rest.next() == null) {
                throw new SyntaxError(enclosing, "the option " + show(option) + " has no value", SHAPE);
            }
            Object value = RT.second(rest);
            String expected = value == null ? null : expectation(option.getName(), value);
            if (expected != null) {
                throw new SyntaxError(
                        locatable(value, enclosing),
                        show(option) + " takes " + expected + ", but got " + show(value),
                        "the options are written as :as alias, :refer [a b], :only [a b], :exclude [a b], :rename {a b}");
            }
            options = options.assoc(option, value);
        }
        return options;
    }

    public @Nullable Object option(String keywordName) {
        return options.valAt(Keyword.intern(keywordName));
    }

    public boolean has(String keywordName) {
        return RT.booleanCast(option(keywordName));
    }

    /** Returns the value of {@code :refer}, or else that of {@code :only}. */
    public @Nullable Object referredNames() {
        return option(has("refer") ? "refer" : "only");
    }

    private static Keyword checkFlag(Keyword flag, @Nullable Object enclosing) {
        String name = flag.getName();
        if (name.equals("reload") || name.equals("reload-all") || name.equals("verbose")) {
            return flag;
        }
        throw new SyntaxError(
                enclosing,
                show(flag) + " is not a flag: those are :reload, :reload-all and :verbose",
                "a library and its options go in a vector: [my.lib :as alias :refer [names]]");
    }

    private static boolean isPrefixList(@Nullable Object arg) {
        if (arg instanceof IPersistentVector vector) {
            return vector.count() > 1 && !(vector.nth(1) instanceof Keyword);
        }
        if (arg instanceof Sequential && RT.second(arg) instanceof Keyword) {
            throw new SyntaxError(arg, "a library with options must be a vector, but got " + show(arg), SHAPE);
        }
        return arg instanceof Sequential;
    }

    private static LibSpec parse(
            @Nullable String prefix, @Nullable Object form, IPersistentMap flags, @Nullable Object enclosing) {
        boolean hasOptions = form instanceof Sequential;
        Symbol name = hasOptions ? libraryName(RT.first(form), form) : libraryName(form, enclosing);
        if (prefix != null) {
            if (name.getName().indexOf('.') > 0) {
                throw new SyntaxError(
                        name,
                        "the name " + show(name) + " follows the prefix `" + prefix + "`, so it cannot contain a dot",
                        SHAPE);
            }
            name = Symbol.intern(prefix + "." + name.getName());
        }
        return new LibSpec(name, hasOptions ? parseOptions(RT.next(form), flags, form) : flags);
    }

    private static Symbol libraryName(@Nullable Object form, @Nullable Object enclosing) {
        if (form instanceof Symbol name && name.getNamespace() == null) {
            if (Forms.QUOTE.equals(name) && enclosing instanceof ISeq list && list.first() == name) {
                throw new SyntaxError(enclosing, "a library is quoted once too often", "inside `ns`, quote nothing");
            }
            return name;
        }
        throw new SyntaxError(
                locatable(form, enclosing),
                "a library's name must be an unqualified symbol, but got " + show(form),
                SHAPE);
    }

    /** Says what the option takes if the value is not that. Unknown options are for other dialects, and are ignored. */
    private static @Nullable String expectation(String option, Object value) {
        return switch (option) {
            case "as", "as-alias" -> Forms.isSimpleSymbol(value) ? null : "an unqualified symbol";
            case "refer" -> value == Keyword.intern("all") || isNames(value) ? null : "a vector of names, or :all";
            case "only", "exclude" -> isNames(value) ? null : "a vector of names";
            case "rename" ->
                value instanceof IPersistentMap && isNames(RT.keys(value)) && isNames(RT.vals(value))
                        ? null
                        : "a map from names to names";
            default -> null;
        };
    }

    private static boolean isNames(@Nullable Object value) {
        if (value != null && !(value instanceof IPersistentCollection)) {
            return false;
        }
        for (ISeq rest = RT.seq(value); rest != null; rest = rest.next()) {
            if (!Forms.isSimpleSymbol(rest.first())) {
                return false;
            }
        }
        return true;
    }
}
