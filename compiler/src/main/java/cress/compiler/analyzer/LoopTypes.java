package cress.compiler.analyzer;

import cress.compiler.ast.Expr;
import cress.compiler.ast.Local;
import cress.compiler.ast.ValueType;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.members.Primitives;
import cress.lang.APersistentMap;
import cress.lang.APersistentSet;
import cress.lang.APersistentVector;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.RT;
import cress.runtime.numbers.Casts;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The types of one loop's locals. Each has that of its first value, unless a {@code recur} gives what cannot have it. */
final class LoopTypes {
    final List<CompileError> warnings = new ArrayList<>();

    /** The locals that have become objects of no known class. */
    private final BitSet widened = new BitSet();

    ValueType ofLocal(int index, ValueType first, Expr init) {
        if (widened.get(index)) {
            return ValueType.UNKNOWN;
        }
        // An empty literal only starts off a collection, which may go on as a record or as a library's vector.
        if (init instanceof Expr.Constant constant && first.javaClass() != null) {
            Class<?> kind = collectionKind(first.javaClass());
            if (kind != first.javaClass() && RT.count(constant.value()) == 0) {
                return ValueType.of(kind);
            }
        }
        return promoted(first);
    }

    private static Class<?> collectionKind(Class<?> type) {
        if (type == APersistentVector.class) {
            return IPersistentVector.class;
        }
        return type == APersistentMap.class
                ? IPersistentMap.class
                : type == APersistentSet.class ? IPersistentSet.class : type;
    }

    Expr firstValue(int index, Expr init) {
        ValueType wide = promoted(init.type());
        if (widened.get(index) || wide.representation() == init.type().representation()) {
            return init;
        }
        String cast = wide == ValueType.LONG ? "longCast" : "doubleCast";
        return HostForms.runtimeCall(init.span(), Casts.class, cast, List.of(init));
    }

    /** An int starts a loop as a long, and a float as a double. */
    private static ValueType promoted(ValueType first) {
        Class<?> held = first.representation();
        return held == int.class ? ValueType.LONG : held == float.class ? ValueType.DOUBLE : first;
    }

    /** Widens the locals that some {@code recur} gives a value of another type. Returns whether there were any. */
    boolean widenFor(List<Expr.Binding> bindings, List<Expr.Recur> recurs) {
        boolean found = false;
        for (Expr.Recur recur : recurs) {
            for (int i = 0; i < bindings.size(); i++) {
                ValueType given = recur.args().get(i).type();
                if (!widened.get(i) && !fits(given, bindings.get(i))) {
                    SpeedWarnings.noteBoxing(warnings, recur, bindings.get(i).local(), given);
                    widened.set(i);
                    found = true;
                }
            }
        }
        return found;
    }

    private static boolean fits(ValueType value, Expr.Binding binding) {
        Local local = binding.local();
        Class<?> wanted = local.type().javaClass();
        Class<?> given = value.javaClass();
        if (value == ValueType.NEVER || wanted == null) {
            return true;
        }
        if (local.type().unboxed()) {
            return value.unboxed() && widensTo(value.representation(), wanted);
        }
        if (local.tag != null) {
            return true;
        }
        if (wanted.isPrimitive()) {
            // A boxed number is cast at each use, which could truncate it, so only a hint of the user's is trusted.
            return given == null ? isHinted(binding.init()) : widensTo(given, wanted);
        }
        return given == null || value == ValueType.NIL || mayOverlap(wanted, Primitives.wrapperOf(given));
    }

    private static boolean widensTo(Class<?> given, Class<?> wanted) {
        return given == wanted
                || (wanted == long.class && (given == int.class || given == short.class || given == byte.class))
                || (wanted == double.class && given == float.class);
    }

    private static boolean isHinted(Expr init) {
        if (init instanceof Expr.LocalRef ref) {
            return ref.local().tag != null || ref.type() != ref.local().type();
        }
        return init instanceof Expr.Hinted || init instanceof Expr.VarRef;
    }

    /** Tells whether one value could be of both classes. */
    private static boolean mayOverlap(Class<?> first, Class<?> second) {
        return first.isAssignableFrom(second)
                || second.isAssignableFrom(first)
                || (first.isInterface() && !Modifier.isFinal(second.getModifiers()))
                || (second.isInterface() && !Modifier.isFinal(first.getModifiers()));
    }
}
