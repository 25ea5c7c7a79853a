package cress.compiler.ast;

import cress.compiler.diagnostic.Span;
import cress.compiler.members.Primitives;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import cress.runtime.environment.CoreVars;
import org.jspecify.annotations.Nullable;

/** One binding of a name: a parameter, a local of a let, a function's own name, or a field of a deftype. */
public final class Local {
    /** Where the value lives. */
    public enum Kind {
        VARIABLE,
        FINAL_FIELD,
        MUTABLE_FIELD,
        VOLATILE_FIELD
    }

    /** Only the type of a parameter in Clojure's constructor. */
    public interface PathNode {}

    private static final Keyword TAG = Keyword.intern(null, "tag");

    // Macros find locals in &env, and know them by Clojure's names: sym, tag, hasJavaClass and the two getters after
    // it.
    public final Symbol sym;
    public final @Nullable Object tag;

    private final Span span;
    private final ValueType type;
    private final Kind kind;
    private final int index;
    private final int closureDepth;
    private boolean referenced;
    private Expr.@Nullable Fn knownFn;

    /**
     * Makes a local.
     *
     * @param index unique within a top-level form
     * @param closureDepth how many functions and types enclose it
     */
    public Local(Symbol sym, Span span, ValueType type, Kind kind, int index, int closureDepth) {
        this.sym = sym;
        this.tag = RT.get(sym.meta(), TAG);
        this.span = span;
        this.type = type;
        this.kind = kind;
        this.index = index;
        this.closureDepth = closureDepth;
    }

    /** Clojure's constructor, with which a code walker adds to {@code &env} the bindings that it passes. */
    public Local(
            int index,
            Symbol sym,
            @Nullable Symbol tag,
            @Nullable Expr init,
            boolean isArgument,
            @Nullable PathNode path) {
        this.sym = sym;
        this.tag = tag;
        this.span = init == null ? Span.at("NO_SOURCE_PATH", 1, 1) : init.span();
        this.type = tag != null ? hintedType(tag) : init != null ? init.type() : ValueType.UNKNOWN;
        this.kind = Kind.VARIABLE;
        this.index = index;
        this.closureDepth = 0;
    }

    private static ValueType hintedType(Symbol tag) {
        Class<?> hinted = Primitives.named(tag.toString());
        if (hinted == null) {
            hinted = CoreVars.currentNamespace().getMapping(tag) instanceof Class<?> imported
                    ? imported
                    : Classes.forName(ClassAliases.translate(tag.toString()));
        }
        return hinted == null ? ValueType.UNKNOWN : ValueType.hint(hinted);
    }

    /** A class that is still being compiled does not count, since a macro could not name it in a hint. */
    public boolean hasJavaClass() {
        Class<?> known = type.javaClass();
        return known != null && (known.isPrimitive() || Classes.forName(known.getName()) == known);
    }

    /** Returns null both if the class is unknown and if the value is known to be nil. */
    public @Nullable Class<?> getJavaClass() {
        return hasJavaClass() && type.javaClass() != Void.class ? type.javaClass() : null;
    }

    public @Nullable Class<?> getPrimitiveType() {
        return type.unboxed() ? type.javaClass() : null;
    }

    public Span span() {
        return span;
    }

    public ValueType type() {
        return type;
    }

    public Kind kind() {
        return kind;
    }

    public int index() {
        return index;
    }

    public int closureDepth() {
        return closureDepth;
    }

    public boolean isReferenced() {
        return referenced;
    }

    public void markReferenced() {
        referenced = true;
    }

    /** Returns the function that this local always holds, if there is one. */
    public Expr.@Nullable Fn knownFn() {
        return knownFn;
    }

    public void setKnownFn(Expr.Fn fn) {
        knownFn = fn;
    }

    @Override
    public String toString() {
        return sym.toString();
    }
}
