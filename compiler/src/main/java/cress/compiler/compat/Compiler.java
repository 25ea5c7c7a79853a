package cress.compiler.compat;

import cress.compiler.analyzer.MacroLocals;
import cress.compiler.analyzer.Resolver;
import cress.compiler.ast.Expr;
import cress.compiler.loader.Loader;
import cress.compiler.members.Overloads;
import cress.compiler.members.Primitives;
import cress.compiler.reader.SpecialForm;
import cress.compiler.source.ToolLoader;
import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.PersistentHashMap;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** What programs know as {@code clojure.lang.Compiler}: the part of it that libraries and tools use. */
public final class Compiler {
    /** Has the special forms' symbols as keys. */
    public static final IPersistentMap specials = specialForms();

    /** From each character that {@link #munge} replaces to its replacement. */
    public static final IPersistentMap CHAR_MAP = replacements();

    /** Holds a loader that sees every class of the program. Sources that are nowhere else are sought in it. */
    public static final Var LOADER = ToolLoader.VAR;

    public static final Var SOURCE_PATH = CoreVars.FILE;
    public static final Var SOURCE = CoreVars.var("*source-path*");
    public static final Var COMPILE_PATH = CoreVars.COMPILE_PATH;
    public static final Var COMPILE_FILES = CoreVars.COMPILE_FILES;
    public static final Var COMPILER_OPTIONS = CoreVars.COMPILER_OPTIONS;

    /** Keys of {@link #COMPILER_OPTIONS}. */
    public static final Keyword disableLocalsClearingKey = Keyword.intern("disable-locals-clearing");

    public static final Keyword directLinkingKey = Keyword.intern("direct-linking");
    public static final Keyword elideMetaKey = Keyword.intern("elide-meta");

    /** Tools bind these around {@code eval}. Cress takes positions from the forms instead. */
    public static final Var LINE = Var.create(0).setDynamic();

    public static final Var COLUMN = Var.create(0).setDynamic();
    public static final Var LINE_BEFORE = Var.create(0).setDynamic();
    public static final Var LINE_AFTER = Var.create(0).setDynamic();
    public static final Var COLUMN_BEFORE = Var.create(0).setDynamic();
    public static final Var COLUMN_AFTER = Var.create(0).setDynamic();

    /** Never bound: the analyzer keeps no state in vars. */
    public static final Var LOOP_LOCALS = Var.create().setDynamic();

    /** Holds {@code &env} while a macro runs; {@code macroexpand} and {@link #analyze} see the locals in it. */
    public static final Var LOCAL_ENV = MacroLocals.CURRENT;

    /** Code walkers bind these before they make a local. Cress needs none of them. */
    public static final Var METHOD = Var.create(null).setDynamic();

    public static final Var NEXT_LOCAL_NUM = Var.create(0).setDynamic();
    public static final Var CLEAR_SITES = Var.create(null).setDynamic();

    /** Where a form stands, which makes no difference to {@link #analyze}. */
    public enum C {
        STATEMENT,
        EXPRESSION,
        RETURN,
        EVAL
    }

    /** Holds nothing: code walkers make one only to construct an {@link ObjMethod}. */
    public static class ObjExpr {
        public ObjExpr(@Nullable Object tag) {}
    }

    /** Holds nothing: code walkers make one only to bind {@link #METHOD}. */
    public abstract static class ObjMethod {
        public ObjMethod(@Nullable ObjExpr owner, @Nullable ObjMethod parent) {}
    }

    private Compiler() {}

    /** Analyzes a form without running it. The result tells its type by {@code hasJavaClass} and {@code getJavaClass}. */
    public static Expr analyze(C context, @Nullable Object form) {
        return Loader.inspect(form);
    }

    public static String munge(String name) {
        return Names.munge(name);
    }

    public static String demunge(String mungedName) {
        return Names.demunge(mungedName);
    }

    public static @Nullable Object eval(@Nullable Object form) {
        return Loader.eval(form);
    }

    public static @Nullable Object eval(@Nullable Object form, boolean freshLoader) {
        return Loader.eval(form);
    }

    public static @Nullable Object macroexpand1(@Nullable Object form) {
        return Loader.macroexpand1(form);
    }

    public static @Nullable Object loadFile(String file) {
        return CoreVars.var("load-file").invoke(file);
    }

    public static @Nullable Object load(Reader reader) {
        return CoreVars.var("load-reader").invoke(reader);
    }

    /** Loads the reader's text as if it were the file at {@code sourcePath}. */
    public static @Nullable Object load(Reader reader, @Nullable String sourcePath, @Nullable String sourceName) {
        return sourcePath == null ? load(reader) : Loader.loadReader(reader, sourcePath);
    }

    /** Returns the var or class that the symbol names in the namespace, or null. */
    public static @Nullable Object maybeResolveIn(Namespace namespace, Symbol symbol) {
        return Resolver.maybeResolveIn(namespace, symbol);
    }

    /** Returns the var or class that the symbol names in the namespace, or throws. */
    public static Object resolveIn(Namespace namespace, Symbol symbol, boolean allowPrivate) {
        Object resolved = maybeResolveIn(namespace, symbol);
        if (resolved == null) {
            throw new RuntimeException("Unable to resolve symbol: " + symbol + " in " + namespace);
        }
        if (!allowPrivate && resolved instanceof Var var && var.ns != namespace && !var.isPublic()) {
            throw new IllegalStateException("var: " + var + " is not public");
        }
        return resolved;
    }

    /** Returns the macro that a symbol or var names, or null. */
    public static @Nullable Var isMacro(@Nullable Object operator) {
        Object resolved =
                operator instanceof Symbol symbol ? maybeResolveIn(CoreVars.currentNamespace(), symbol) : operator;
        return resolved instanceof Var var && var.isMacro() ? var : null;
    }

    /** Returns the function that expands a call of this symbol or var with so many arguments, or null if it has none. */
    public static @Nullable IFn isInline(@Nullable Object operator, int arity) {
        Object resolved =
                operator instanceof Symbol symbol ? maybeResolveIn(CoreVars.currentNamespace(), symbol) : operator;
        IPersistentMap meta = resolved instanceof Var var ? var.meta() : null;
        boolean fits = !(RT.get(meta, Keyword.intern("inline-arities")) instanceof IFn arities)
                || RT.booleanCast(arities.invoke((long) arity));
        return fits ? (IFn) RT.get(meta, Keyword.intern("inline")) : null;
    }

    /** Tells whether the symbol has a qualifier that is no namespace or alias, and so has to be a class. */
    public static boolean namesStaticMember(Symbol symbol) {
        String qualifier = symbol.getNamespace();
        return qualifier != null && Resolver.loadedNamespaceNamed(CoreVars.currentNamespace(), qualifier) == null;
    }

    public static @Nullable Class<?> primClass(@Nullable Symbol name) {
        return name == null ? null : Primitives.named(name.toString());
    }

    public static boolean subsumes(Class<?>[] first, Class<?>[] second) {
        return Overloads.isMoreSpecific(first, second);
    }

    public static @Nullable Object getCompilerOption(Keyword option) {
        return RT.get(COMPILER_OPTIONS.deref(), option);
    }

    private static IPersistentMap specialForms() {
        IPersistentMap forms = PersistentHashMap.EMPTY;
        for (SpecialForm form : SpecialForm.values()) {
            forms = forms.assoc(form.symbol(), null);
        }
        return forms;
    }

    private static IPersistentMap replacements() {
        IPersistentMap replacements = PersistentHashMap.EMPTY;
        for (char character = '!'; character <= '~'; character++) {
            String text = String.valueOf(character);
            if (!munge(text).equals(text)) {
                replacements = replacements.assoc(character, munge(text));
            }
        }
        return replacements;
    }
}
