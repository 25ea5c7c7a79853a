package cress.compiler.macros;

import cress.compiler.reader.SpecialForm;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.CoreVars;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites calls of the core functions that Clojure inlines into calls of overloaded static methods, which keep
 * primitives unboxed. As in Clojure, such a call does not see a redefinition of its var.
 */
public final class CoreInlines {
    /** Calls the same methods through the classes that have them in Clojure. */
    static final CoreInlines PORTABLE = new CoreInlines(Dialect.PORTABLE);

    private static final CoreInlines DIRECT = new CoreInlines(Dialect.DIRECT);

    private final Dialect dialect;

    private CoreInlines(Dialect dialect) {
        this.dialect = dialect;
    }

    /** The replacement for {@code form}, a call of {@code var}, or null if the call stays as it is. */
    public static @Nullable Object expand(Var var, ISeq form) {
        ISeq args = form.next();
        Operation operation = CoreOperations.ofCall(var, RT.count(args));
        return args == null || operation == null ? null : DIRECT.expand(operation, args);
    }

    @Nullable
    Object expand(Operation operation, ISeq args) {
        return switch (operation.inlining) {
            case NONE -> null;
            case DIRECT -> call(operation, args);
            case FOLDED -> fold(operation, args);
            case WITH_NIL -> call(operation, RT.list(args.first(), null));
            case INDEXED -> call(operation, withIntIndex(args));
        };
    }

    private @Nullable Object fold(Operation operation, ISeq operands) {
        Object result = operands.first();
        for (ISeq rest = operands.next(); rest != null; rest = rest.next()) {
            result = call(operation, RT.list(result, rest.first()));
        }
        return result;
    }

    private ISeq withIntIndex(ISeq args) {
        Operation cast = Objects.requireNonNull(CoreOperations.ofFunction("int", 1));
        Object index = call(cast, RT.list(RT.second(args)));
        return RT.cons(args.first(), RT.cons(index, RT.next(args.next())));
    }

    private Object call(Operation operation, ISeq args) {
        boolean unchecked = operation.uncheckedMethod() != null && RT.booleanCast(CoreVars.UNCHECKED_MATH.deref());
        String method = Objects.requireNonNull(unchecked ? operation.uncheckedMethod() : operation.method());
        String owner = Objects.requireNonNull(operation.owner());
        if (dialect == Dialect.PORTABLE) {
            owner = ownerInClojure(owner, method);
            method = method.replace("Array", "_array");
        }
        return RT.list(SpecialForm.DOT.symbol(), Symbol.intern(owner), RT.cons(Symbol.intern(method), args));
    }

    /** The methods that make primitive arrays or cast to them, such as {@code longs}, are with the arithmetic. */
    private static String ownerInClojure(String owner, String method) {
        if (!owner.startsWith("cress.runtime.")) {
            return ClassAliases.original(owner);
        }
        return method.endsWith("Array") || method.endsWith("s") ? "clojure.lang.Numbers" : "clojure.lang.RT";
    }
}
