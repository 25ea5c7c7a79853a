package cress.compiler.report;

import cress.lang.BigInt;
import cress.lang.Fn;
import cress.lang.IFn;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.runtime.base.ClassAliases;
import cress.runtime.environment.Classes;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Says what a class is in the words of a Clojure programmer, such as "a vector". */
final class TypeDescriptions {
    private static final Map<String, String> BY_NAME = Map.ofEntries(
            Map.entry("java.lang.String", "a string"),
            Map.entry("java.lang.CharSequence", "a string"),
            Map.entry("java.lang.Character", "a character"),
            Map.entry("java.lang.Boolean", "a boolean"),
            Map.entry("java.lang.Comparable", "a value that can be compared"),
            Map.entry("java.lang.Class", "a class"),
            Map.entry("java.lang.Throwable", "an exception"),
            Map.entry("java.util.Map$Entry", "a map entry"),
            Map.entry("java.util.concurrent.Future", "something to deref"),
            Map.entry("java.util.regex.Pattern", "a regular expression"),
            Map.entry("cress.lang.Associative", "a map or a vector"),
            Map.entry("cress.lang.Atom", "an atom"),
            Map.entry("cress.lang.IAtom", "an atom"),
            Map.entry("cress.lang.IAtom2", "an atom"),
            Map.entry("cress.lang.IDeref", "something to deref"),
            Map.entry("cress.lang.IObj", "a value that can carry metadata"),
            Map.entry("cress.lang.IPersistentCollection", "a collection"),
            Map.entry("cress.lang.IPersistentStack", "a list, a vector or a queue"),
            Map.entry("cress.lang.Keyword", "a keyword"),
            Map.entry("cress.lang.MultiFn", "a multimethod"),
            Map.entry("cress.lang.Named", "a keyword or a symbol"),
            Map.entry("cress.lang.Symbol", "a symbol"),
            Map.entry("cress.lang.Var", "a var"));

    /** The first that fits counts. */
    private static final List<Map.Entry<Class<?>, String>> BY_SUPERTYPE = List.of(
            Map.entry(IPersistentVector.class, "a vector"),
            Map.entry(IPersistentMap.class, "a map"),
            Map.entry(IPersistentSet.class, "a set"),
            Map.entry(IPersistentList.class, "a list"),
            Map.entry(ISeq.class, "a sequence"),
            Map.entry(Fn.class, "a function"));

    private static final List<Class<?>> NUMBERS =
            List.of(Number.class, Long.class, Integer.class, Double.class, BigInt.class, BigInteger.class);

    private TypeDescriptions() {}

    static String describe(String className) {
        String known = BY_NAME.get(ClassAliases.translate(className));
        if (known != null) {
            return known;
        }
        Class<?> type = Classes.forName(ClassAliases.translate(className));
        if (type == null) {
            // Only a function has a class that its name does not find.
            return className.contains("$") ? "a function" : "a " + className;
        } else if (type == IFn.class) {
            return "a function";
        } else if (NUMBERS.contains(type)) {
            return "a number";
        } else if (IRecord.class.isAssignableFrom(type)) {
            return "a " + className + " record";
        }
        for (Map.Entry<Class<?>, String> kind : BY_SUPERTYPE) {
            if (kind.getKey().isAssignableFrom(type)) {
                return kind.getValue();
            }
        }
        return "a " + (type.isArray() ? type.getTypeName() : ClassAliases.nameOf(type));
    }
}
