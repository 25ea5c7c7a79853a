package cress.compiler.ast;

import cress.compiler.diagnostic.Span;
import cress.lang.AFunction;
import cress.lang.Var;
import cress.runtime.link.FnInfo;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form after macro expansion, with its names resolved. Nodes are compared by identity, never with equals. */
public sealed interface Expr {
    Span span();

    ValueType type();

    <R> R accept(Visitor<R> visitor);

    /** For macros, which get a node from {@code Compiler/analyze}. */
    default boolean hasJavaClass() {
        return type().javaClass() != null;
    }

    /** Returns null both if the class is unknown and if the value is known to be nil. */
    default @Nullable Class<?> getJavaClass() {
        return type().javaClass() == Void.class ? null : type().javaClass();
    }

    /** One method per node, so that a pass cannot forget one. */
    interface Visitor<R> {
        R visitConstant(Constant expr);

        R visitLocalRef(LocalRef expr);

        R visitVarRef(VarRef expr);

        R visitCollection(Collection expr);

        R visitWithMeta(WithMeta expr);

        R visitHinted(Hinted expr);

        R visitDef(Def expr);

        R visitIf(If expr);

        R visitDo(Do expr);

        R visitLet(Let expr);

        R visitLetFn(LetFn expr);

        R visitLoop(Loop expr);

        R visitRecur(Recur expr);

        R visitFn(Fn expr);

        R visitInvoke(Invoke expr);

        R visitKernelCall(KernelCall expr);

        R visitThrow(Throw expr);

        R visitTry(Try expr);

        R visitCase(Case expr);

        R visitMonitor(Monitor expr);

        R visitOnce(Once expr);

        R visitInstanceOf(InstanceOf expr);

        R visitHostCall(HostCall expr);

        R visitDynamicCall(DynamicCall expr);

        R visitFieldRead(FieldRead expr);

        R visitFieldWrite(FieldWrite expr);

        R visitSetVar(SetVar expr);

        R visitSetField(SetField expr);

        R visitImport(Import expr);

        R visitDefType(DefType expr);

        R visitReify(Reify expr);
    }

    /** One local of a let or loop. */
    record Binding(Local local, Expr init) {}

    /** One clause of a try. */
    record Catch(Class<?> caught, Local local, Expr body) {}

    /** One clause of a case. */
    record Branch(List<@Nullable Object> constants, Expr body) {}

    /** A value known when compiling. */
    record Constant(Span span, @Nullable Object value) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.ofConstant(value);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    /** One use of a local. Passes tell uses apart by identity. */
    record LocalRef(Span span, Local local, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLocalRef(this);
        }
    }

    /** The value of a var. */
    record VarRef(Span span, Var var, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVarRef(this);
        }
    }

    /** A literal with items to evaluate. A map's items alternate between keys and values. */
    record Collection(Span span, CollectionKind kind, List<Expr> items) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(kind.javaClass());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCollection(this);
        }
    }

    /** A literal or function that was written with metadata. */
    record WithMeta(Span span, Expr value, Expr meta) implements Expr {
        @Override
        public ValueType type() {
            return value.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWithMeta(this);
        }
    }

    /** An expression that a hint gives another type. Nothing checks the hint until interop relies on it. */
    record Hinted(Span span, Expr value, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitHinted(this);
        }
    }

    /**
     * Sets a var's metadata unless that is nil, and its root unless {@code init} is null. A lazy root is a function to
     * call on first use.
     */
    record Def(Span span, Var var, Expr meta, @Nullable Expr init, boolean lazy) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(Var.class);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDef(this);
        }
    }

    record If(Span span, Expr test, Expr then, Expr otherwise, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    record Do(Span span, List<Expr> statements, Expr result) implements Expr {
        @Override
        public ValueType type() {
            return result.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDo(this);
        }
    }

    record Let(Span span, List<Binding> bindings, Expr body) implements Expr {
        @Override
        public ValueType type() {
            return body.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLet(this);
        }
    }

    /** Binds functions that may capture each other. */
    record LetFn(Span span, List<Binding> bindings, Expr body) implements Expr {
        @Override
        public ValueType type() {
            return body.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLetFn(this);
        }
    }

    record Loop(Span span, List<Binding> bindings, Expr body) implements Expr {
        @Override
        public ValueType type() {
            return body.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLoop(this);
        }
    }

    /** Rebinds the locals of the innermost loop or function, and starts it again. */
    record Recur(Span span, List<Local> targets, List<Expr> args) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.NEVER;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRecur(this);
        }
    }

    /** A function. With {@code once} it forgets what it captured as it runs, as the body of a lazy seq must. */
    record Fn(Span span, String name, List<Body> arities, List<LocalRef> captures, boolean once) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(AFunction.class);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFn(this);
        }

        /** What its calls are checked against. It has no method or place until it is emitted. */
        public FnInfo info() {
            return new FnInfo(name, "", arities.stream().map(Body::signature).toList(), 0);
        }
    }

    /** {@code protocolMethod} serves, in place of the function, a first argument that implements its interface. */
    record Invoke(
            Span span,
            Expr fn,
            List<Expr> args,
            ValueType type,
            @Nullable Method protocolMethod) implements Expr {
        public Invoke(Span span, Expr fn, List<Expr> args, ValueType type) {
            this(span, fn, args, type, null);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInvoke(this);
        }
    }

    /** A call from one kernel to another. The analyzer makes none. */
    record KernelCall(Span span, Kernel kernel, List<Expr> args) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(kernel.result());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitKernelCall(this);
        }
    }

    record Throw(Span span, Expr exception) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.NEVER;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitThrow(this);
        }
    }

    record Try(
            Span span,
            Expr body,
            List<Catch> catches,
            @Nullable Expr cleanup,
            ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTry(this);
        }
    }

    record Case(Span span, LocalRef subject, List<Branch> branches, Expr otherwise, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCase(this);
        }
    }

    record Monitor(Span span, boolean enter, Expr lock) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.NIL;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMonitor(this);
        }
    }

    /** An expression that is evaluated once per site, and then kept. */
    record Once(Span span, Expr value) implements Expr {
        @Override
        public ValueType type() {
            return value.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOnce(this);
        }
    }

    record InstanceOf(Span span, Class<?> tested, Expr value) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(boolean.class);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInstanceOf(this);
        }
    }

    /** A call of a known method or constructor. With {@code unchecked}, numbers are narrowed without a range check. */
    record HostCall(
            Span span, Executable member, @Nullable Expr target, List<Expr> args, boolean unchecked, ValueType type)
            implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitHostCall(this);
        }
    }

    /** A use of a member that is chosen at run time. A target comes first in {@code args}. */
    record DynamicCall(
            Span span, DynamicKind kind, @Nullable Class<?> owner, String name, List<Expr> args) implements Expr {
        @Override
        public ValueType type() {
            return kind == DynamicKind.CONSTRUCTOR && owner != null ? ValueType.of(owner) : ValueType.UNKNOWN;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDynamicCall(this);
        }
    }

    record FieldRead(Span span, Field field, @Nullable Expr target) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(field.getType());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFieldRead(this);
        }
    }

    record FieldWrite(Span span, Field field, @Nullable Expr target, Expr value) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.of(field.getType());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFieldWrite(this);
        }
    }

    /** Sets a var's thread binding. */
    record SetVar(Span span, Var var, Expr value) implements Expr {
        @Override
        public ValueType type() {
            return value.type().isReference() ? value.type() : ValueType.UNKNOWN;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSetVar(this);
        }
    }

    /** Sets a mutable field of the type whose method this is in. */
    record SetField(Span span, Local field, Expr value) implements Expr {
        @Override
        public ValueType type() {
            return field.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSetField(this);
        }
    }

    record Import(Span span, String className) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.UNKNOWN;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitImport(this);
        }
    }

    record DefType(Span span, TypeSpec spec) implements Expr {
        @Override
        public ValueType type() {
            return ValueType.NIL;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefType(this);
        }
    }

    record Reify(Span span, TypeSpec spec, List<LocalRef> captures, ValueType type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitReify(this);
        }
    }
}
