package cress.compiler.lint;

import cress.lang.Associative;
import cress.lang.IAtom;
import cress.lang.IFn;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentMap;
import cress.lang.Named;
import cress.lang.Seqable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What core's functions need of their arguments. A class that is not listed is sure to fail; {@code Void} is nil. */
enum Expectation {
    NUMBER("a number", Number.class),
    NUMBER_OR_CHARACTER("a number", Number.class, Character.class),
    STRING("a string", String.class),
    TEXT("a string", CharSequence.class),
    NAME("a string, keyword or symbol", String.class, Named.class),
    PATTERN("a regular expression", Pattern.class),
    FUNCTION("a function", IFn.class),
    SEQABLE("a collection", Void.class, Seqable.class, Iterable.class, CharSequence.class, Map.class, Map.Entry.class),
    COLLECTION("a collection", Void.class, IPersistentCollection.class),
    ASSOCIATIVE("a map or vector", Void.class, Associative.class),
    MAP("a map", Void.class, IPersistentMap.class),
    ATOM("an atom", IAtom.class);

    private static final Map<String, Expectation> BY_PLACE = new HashMap<>();

    static {
        NUMBER.of("each", "- / inc dec inc' dec' quot rem mod abs zero? pos? neg? even? odd? bit-and bit-or bit-xor");
        NUMBER.of("each of several", "+ * +' *' < <= > >= == max min");
        NUMBER.of("first of several", "take drop take-last repeat partition partition-all");
        NUMBER_OR_CHARACTER.of("first", "long int");
        STRING.of("first", "subs format parse-long parse-double");
        TEXT.of("second", "re-find re-matches re-seq");
        NAME.of("first", "name");
        PATTERN.of("first of several", "re-find re-matches re-seq");
        FUNCTION.of("first of several", "map mapv mapcat filter filterv remove keep reduce apply some every? group-by");
        FUNCTION.of("second", "swap!");
        SEQABLE.of("first", "seq first second last rest next count empty? keys vals reverse set frequencies");
        SEQABLE.of("second", "map mapv mapcat filter remove keep some every? take drop cons");
        COLLECTION.of("first of several", "conj");
        ASSOCIATIVE.of("first", "assoc assoc-in update update-in");
        MAP.of("first of several", "dissoc");
        ATOM.of("first", "swap! reset! compare-and-set!");
    }

    final String description;
    private final List<Class<?>> classes;

    Expectation(String description, Class<?>... classes) {
        this.description = description;
        this.classes = List.of(classes);
    }

    private void of(String place, String functions) {
        for (String function : functions.split(" ")) {
            BY_PLACE.put(place + " " + function, this);
        }
    }

    /** Returns what a function of core needs at this index among that many arguments, if that is known. */
    static @Nullable Expectation at(String function, int index, int count) {
        for (String place : List.of("each", index == 0 ? "first" : index == 1 ? "second" : "later")) {
            Expectation found = BY_PLACE.get(place + " " + function);
            found = found == null && count > 1 ? BY_PLACE.get(place + " of several " + function) : found;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    boolean admits(Class<?> type) {
        return classes.stream().anyMatch(wanted -> wanted.isAssignableFrom(type));
    }
}
