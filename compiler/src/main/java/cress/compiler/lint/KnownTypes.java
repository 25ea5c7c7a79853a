package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.Span;
import cress.compiler.members.Primitives;
import cress.lang.AFunction;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentVector;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.link.Definition;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The classes that values are sure to have. The analyzer's types say more, but as in Clojure some are guesses, such as that a
 * loop's local keeps the class of its first value.
 */
final class KnownTypes {
    private static final List<Map.Entry<Class<?>, String>> DESCRIPTIONS = List.of(
            Map.entry(Void.class, "nil"),
            Map.entry(String.class, "a string"),
            Map.entry(Long.class, "an integer"),
            Map.entry(Integer.class, "an integer"),
            Map.entry(Double.class, "a double"),
            Map.entry(Number.class, "a number"),
            Map.entry(Boolean.class, "a boolean"),
            Map.entry(Character.class, "a character"),
            Map.entry(Keyword.class, "a keyword"),
            Map.entry(Symbol.class, "a symbol"),
            Map.entry(Pattern.class, "a regular expression"),
            Map.entry(IPersistentVector.class, "a vector"),
            Map.entry(IPersistentMap.class, "a map"),
            Map.entry(IPersistentSet.class, "a set"),
            Map.entry(IPersistentList.class, "a list"),
            Map.entry(AFunction.class, "a function"));

    private final Inspection form;
    private @Nullable Map<Local, Expr> values;

    KnownTypes(Inspection form) {
        this.form = form;
    }

    static Expr unknown(Span span) {
        return new Expr.Hinted(span, new Expr.Constant(span, null), ValueType.UNKNOWN);
    }

    /** Whether it is one of the language's own kinds of value. Any other class may be made to work by a protocol. */
    static boolean isBuiltIn(Class<?> type) {
        return DESCRIPTIONS.stream().anyMatch(known -> known.getKey().isAssignableFrom(type));
    }

    static String describe(Class<?> type) {
        for (Map.Entry<Class<?>, String> known : DESCRIPTIONS) {
            if (known.getKey().isAssignableFrom(type)) {
                return known.getValue();
            }
        }
        return "of the class " + type.getTypeName();
    }

    /** Returns the value's class, boxed, or {@code Void} for a literal nil, or null if it could be one of several. */
    @Nullable
    Class<?> of(Expr written) {
        Expr expr = valueOf(written);
        if (expr instanceof Expr.Constant constant) {
            // A local that is nil is as a rule a placeholder, and tested before it is used.
            Object value = constant.value();
            return value != null ? value.getClass() : expr == written ? Void.class : null;
        }
        if (expr instanceof Expr.Fn || expr instanceof Expr.VarRef ref && holdsFunction(ref.var())) {
            return AFunction.class;
        }
        if (expr instanceof Expr.Collection literal) {
            return switch (literal.kind()) {
                case VECTOR -> PersistentVector.class;
                case SET -> PersistentHashSet.class;
                case MAP, UNIQUE_MAP -> PersistentArrayMap.class;
            };
        }
        boolean isDeclared = expr instanceof Expr.HostCall
                || expr instanceof Expr.Invoke
                || expr instanceof Expr.FieldRead
                || expr instanceof Expr.LocalRef ref && isHintedParameter(ref.local());
        Class<?> type = isDeclared ? expr.type().javaClass() : null;
        if (type == null || type == Void.class || type.isArray()) {
            return null;
        }
        return type.isPrimitive() ? Primitives.wrapperOf(type) : Modifier.isFinal(type.getModifiers()) ? type : null;
    }

    /** On another local, a macro may put the hint for the result of a function that it holds. */
    private boolean isHintedParameter(Local local) {
        return local.tag != null
                && form.all(Expr.Fn.class).stream()
                        .flatMap(fn -> fn.arities().stream())
                        .anyMatch(arity -> arity.params().contains(local));
    }

    private static boolean holdsFunction(Var var) {
        Definition definition = Definition.of(var);
        return definition != null && definition.isActive() && !var.isDynamic();
    }

    /** Follows the locals that the user bound with {@code let} to their values. A macro guards its own as it sees fit. */
    Expr valueOf(Expr expr) {
        Expr value = expr;
        while (value instanceof Expr.LocalRef ref && values().containsKey(ref.local())) {
            value = Objects.requireNonNull(values().get(ref.local()));
        }
        return value;
    }

    private Map<Local, Expr> values() {
        if (values == null) {
            values = new HashMap<>();
            for (Expr.Let let : form.all(Expr.Let.class)) {
                for (Expr.Binding binding : let.bindings()) {
                    if (form.written(binding.local().sym) != null) {
                        values.put(binding.local(), binding.init());
                    }
                }
            }
        }
        return values;
    }
}
