package cress.compiler.macros;

import static cress.compiler.macros.Operation.Agreement.ALL_NUMBERS;
import static cress.compiler.macros.Operation.Agreement.LONGS;
import static cress.compiler.macros.Operation.Agreement.SAFE_DIVISION;

import cress.compiler.macros.Operation.Inlining;
import cress.lang.Numbers;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.values.Values;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one table of the core functions that the compiler treats specially: by inlining them, by building them into
 * kernels, or by giving their call sites a class profile. Classes go by name, so that the table loads none of them.
 */
public final class CoreOperations {
    private static final String NUMBERS = "cress.lang.Numbers";
    private static final String RUNTIME = "cress.lang.RT";
    private static final String UTIL = "cress.lang.Util";
    private static final String CASTS = "cress.runtime.numbers.Casts";
    private static final String PREDICATES = "cress.runtime.arithmetic.PrimitivePredicates";
    private static final String ACCESS = "cress.runtime.values.ArrayAccess";
    private static final String FACTORY = "cress.runtime.arrays.ArrayFactory";
    private static final String DOUBLE = "java.lang.Double";
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    private static final Map<String, List<Operation>> BY_FUNCTION = new HashMap<>();
    private static final Map<String, Operation> BY_METHOD = new LinkedHashMap<>();

    static {
        addArithmetic();
        addUncheckedArithmetic();
        addBitOperations();
        addTests();
        addCasts();
        addArrays();
        addCollections();
    }

    private CoreOperations() {}

    /** Returns the row for a call of the var with that many arguments, or null. */
    public static @Nullable Operation ofCall(Var var, int argCount) {
        return var.ns == CoreVars.CORE ? ofFunction(String.valueOf(var.sym), argCount) : null;
    }

    static @Nullable Operation ofFunction(String name, int argCount) {
        for (Operation operation : BY_FUNCTION.getOrDefault(name, List.of())) {
            if (operation.fewestArgs <= argCount && argCount <= operation.mostArgs) {
                return operation;
            }
        }
        return null;
    }

    /** Returns the first row that has this method, or null. */
    public static @Nullable Operation ofMethod(Executable method) {
        Class<?> owner = method.getDeclaringClass();
        String face = owner == Values.class ? RUNTIME : owner.getName();
        return BY_METHOD.get((owner.isAssignableFrom(Numbers.class) ? NUMBERS : face) + "/" + method.getName());
    }

    /** Returns the name of the first function whose calls become calls of a method with this name, or null. */
    public static @Nullable String functionInlinedAs(String method) {
        for (Operation operation : BY_METHOD.values()) {
            if (operation.isInlined() && method.equals(operation.method())) {
                return operation.function;
            }
        }
        return null;
    }

    static List<Operation> all() {
        List<Operation> all = new ArrayList<>();
        for (List<Operation> rows : BY_FUNCTION.values()) {
            all.addAll(rows);
        }
        return all;
    }

    private static void addArithmetic() {
        folded("+", "add").unchecked("unchecked_add").agreesOn(ALL_NUMBERS);
        folded("-", "minus").unchecked("unchecked_minus").agreesOn(ALL_NUMBERS);
        folded("*", "multiply").unchecked("unchecked_multiply").agreesOn(ALL_NUMBERS);
        inlined("-", 1, NUMBERS, "minus").unchecked("unchecked_minus").agreesOn(ALL_NUMBERS);
        inlined("inc", 1, NUMBERS, "inc").unchecked("unchecked_inc").agreesOn(ALL_NUMBERS);
        inlined("dec", 1, NUMBERS, "dec").unchecked("unchecked_dec").agreesOn(ALL_NUMBERS);
        folded("/", "divide").agreesOn(SAFE_DIVISION);
        inlined("quot", 2, NUMBERS, "quotient").agreesOn(LONGS);
        inlined("rem", 2, NUMBERS, "remainder").agreesOn(LONGS);
        inKernels("mod", 2, NUMBERS, "mod");
        folded("max", "max").agreesOn(LONGS);
        folded("min", "min").agreesOn(LONGS);
        inlined("abs", 1, NUMBERS, "abs").agreesOn(LONGS);
        folded("+'", "addP");
        folded("-'", "minusP");
        folded("*'", "multiplyP");
        inlined("-'", 1, NUMBERS, "minusP");
        inlined("inc'", 1, NUMBERS, "incP");
        inlined("dec'", 1, NUMBERS, "decP");
    }

    private static void addUncheckedArithmetic() {
        inlined("unchecked-add", 2, NUMBERS, "unchecked_add");
        inlined("unchecked-subtract", 2, NUMBERS, "unchecked_minus");
        inlined("unchecked-multiply", 2, NUMBERS, "unchecked_multiply");
        inlined("unchecked-negate", 1, NUMBERS, "unchecked_minus");
        inlined("unchecked-inc", 1, NUMBERS, "unchecked_inc");
        inlined("unchecked-dec", 1, NUMBERS, "unchecked_dec");
        inlined("unchecked-add-int", 2, NUMBERS, "unchecked_int_add");
        inlined("unchecked-subtract-int", 2, NUMBERS, "unchecked_int_subtract");
        inlined("unchecked-multiply-int", 2, NUMBERS, "unchecked_int_multiply");
        inlined("unchecked-divide-int", 2, NUMBERS, "unchecked_int_divide");
        inlined("unchecked-remainder-int", 2, NUMBERS, "unchecked_int_remainder");
        inlined("unchecked-negate-int", 1, NUMBERS, "unchecked_int_negate");
        inlined("unchecked-inc-int", 1, NUMBERS, "unchecked_int_inc");
        inlined("unchecked-dec-int", 1, NUMBERS, "unchecked_int_dec");
    }

    private static void addBitOperations() {
        folded("bit-and", "and").agreesOn(LONGS);
        folded("bit-or", "or").agreesOn(LONGS);
        folded("bit-xor", "xor").agreesOn(LONGS);
        folded("bit-and-not", "andNot");
        inlined("bit-not", 1, NUMBERS, "not").agreesOn(LONGS);
        inlined("bit-shift-left", 2, NUMBERS, "shiftLeft").agreesOn(LONGS);
        inlined("bit-shift-right", 2, NUMBERS, "shiftRight").agreesOn(LONGS);
        inlined("unsigned-bit-shift-right", 2, NUMBERS, "unsignedShiftRight").agreesOn(LONGS);
    }

    private static void addTests() {
        inlined("<", 2, NUMBERS, "lt").agreesOn(ALL_NUMBERS);
        inlined("<=", 2, NUMBERS, "lte").agreesOn(ALL_NUMBERS);
        inlined(">", 2, NUMBERS, "gt").agreesOn(ALL_NUMBERS);
        inlined(">=", 2, NUMBERS, "gte").agreesOn(ALL_NUMBERS);
        inlined("==", 2, NUMBERS, "equiv").agreesOn(ALL_NUMBERS);
        inlined("zero?", 1, NUMBERS, "isZero").agreesOn(ALL_NUMBERS);
        inlined("pos?", 1, NUMBERS, "isPos").agreesOn(ALL_NUMBERS);
        inlined("neg?", 1, NUMBERS, "isNeg").agreesOn(ALL_NUMBERS);
        inlined("NaN?", 1, DOUBLE, "isNaN");
        inlined("infinite?", 1, DOUBLE, "isInfinite");
        inlined("=", 2, UTIL, "equiv").agreesOn(LONGS);
        inlined("identical?", 2, UTIL, "identical");
        inlined("compare", 2, UTIL, "compare");
        add(new Operation("nil?", Inlining.WITH_NIL, 1, 1, UTIL, "identical"));
        inlined("reduced?", 1, RUNTIME, "isReduced");
        inKernels("not", 1, PREDICATES, "not");
        inKernels("not=", 2, PREDICATES, "differ");
        inKernels("even?", 1, PREDICATES, "isEven");
        inKernels("odd?", 1, PREDICATES, "isOdd");
    }

    private static void addCasts() {
        inlined("num", 1, NUMBERS, "num");
        inlined("boolean", 1, CASTS, "booleanCast");
        inlined("long", 1, CASTS, "longCast").agreesOn(ALL_NUMBERS);
        inlined("double", 1, CASTS, "doubleCast").agreesOn(ALL_NUMBERS);
        inlined("int", 1, CASTS, "intCast").unchecked("uncheckedIntCast");
        inlined("short", 1, CASTS, "shortCast").unchecked("uncheckedShortCast");
        inlined("byte", 1, CASTS, "byteCast").unchecked("uncheckedByteCast");
        inlined("char", 1, CASTS, "charCast").unchecked("uncheckedCharCast");
        inlined("float", 1, CASTS, "floatCast").unchecked("uncheckedFloatCast");
        inlined("unchecked-long", 1, CASTS, "uncheckedLongCast");
        inlined("unchecked-double", 1, CASTS, "uncheckedDoubleCast");
        inlined("unchecked-int", 1, CASTS, "uncheckedIntCast");
        inlined("unchecked-short", 1, CASTS, "uncheckedShortCast");
        inlined("unchecked-byte", 1, CASTS, "uncheckedByteCast");
        inlined("unchecked-char", 1, CASTS, "uncheckedCharCast");
        inlined("unchecked-float", 1, CASTS, "uncheckedFloatCast");
    }

    private static void addArrays() {
        for (String type : List.of("long", "int", "short", "byte", "char", "double", "float", "boolean")) {
            inlined(type + "s", 1, ACCESS, type + "s");
            add(new Operation(type + "-array", Inlining.DIRECT, 1, 2, FACTORY, type + "Array"));
        }
        inlined("object-array", 1, RUNTIME, "object_array");
        inlined("alength", 1, ACCESS, "alength");
        inlined("aclone", 1, ACCESS, "aclone");
        add(new Operation("aget", Inlining.INDEXED, 2, 2, ACCESS, "aget"));
        add(new Operation("aset", Inlining.INDEXED, 3, 3, ACCESS, "aset"));
    }

    private static void addCollections() {
        inlined("count", 1, RUNTIME, "count").dispatching();
        add(new Operation("get", Inlining.DIRECT, 2, 3, RUNTIME, "get")).dispatching();
        add(new Operation("nth", Inlining.DIRECT, 2, 3, RUNTIME, "nth")).dispatching();
        for (String function :
                List.of("first", "next", "rest", "seq", "empty?", "conj", "assoc", "peek", "pop", "contains?")) {
            add(new Operation(function, Inlining.NONE, 1, ANY_NUMBER, null, null))
                    .dispatching();
        }
    }

    private static Operation inlined(String function, int argCount, String owner, String method) {
        return add(new Operation(function, Inlining.DIRECT, argCount, argCount, owner, method));
    }

    private static Operation folded(String function, String method) {
        return add(new Operation(function, Inlining.FOLDED, 2, ANY_NUMBER, NUMBERS, method));
    }

    /** Clojure does not inline these, so only a kernel, which checks their vars on entry, may use the method. */
    private static void inKernels(String function, int argCount, String owner, String method) {
        add(new Operation(function, Inlining.NONE, argCount, argCount, owner, method))
                .agreesOn(LONGS);
    }

    private static Operation add(Operation operation) {
        List<Operation> rows = new ArrayList<>(BY_FUNCTION.getOrDefault(operation.function, List.of()));
        rows.add(operation);
        BY_FUNCTION.put(operation.function, rows);
        if (operation.method() != null) {
            BY_METHOD.putIfAbsent(operation.owner() + "/" + operation.method(), operation);
        }
        return operation;
    }
}
