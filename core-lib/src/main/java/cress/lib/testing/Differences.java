package cress.lib.testing;

import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.runtime.base.Describe;
import cress.runtime.print.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows where two values differ: each place by its path, with {@code -} before what was expected there. */
final class Differences {
    private static final int MAX_PLACES = 20;
    private static final int MAX_ITEMS_IN_A_PLACE = 10;

    /** Either sequence may be endless. */
    private static final int MAX_ITEMS_COMPARED = 100_000;

    private static final String LABEL = "    diff: ";

    private final List<String> lines = new ArrayList<>();
    private final List<String> path = new ArrayList<>();
    private int places;

    private Differences() {}

    /** Returns the lines for a value such as {@code (not (= 1 2))}, and no text for any other kind of failure. */
    static String ofFailedAssertion(@Nullable Object actual) {
        if (!(actual instanceof ISeq negation && isCallOf("not", negation))
                || !(RT.second(negation) instanceof ISeq call && isCallOf("=", call))) {
            return "";
        }
        Object expected = RT.second(call);
        for (ISeq others = RT.next(call.next()); others != null; others = others.next()) {
            if (!Util.equiv(expected, others.first())) {
                return between(expected, others.first());
            }
        }
        return "";
    }

    private static boolean isCallOf(String function, ISeq form) {
        return form.first() instanceof Symbol operator && operator.getName().equals(function);
    }

    private static String between(@Nullable Object expected, @Nullable Object actual) {
        Differences found = new Differences();
        found.compare(expected, actual);
        if (found.lines.isEmpty()) {
            return "";
        }
        if (found.places > MAX_PLACES) {
            found.lines.add("... and " + (found.places - MAX_PLACES) + " more");
        }
        return LABEL + String.join("\n" + " ".repeat(LABEL.length()), found.lines) + "\n";
    }

    private void compare(@Nullable Object expected, @Nullable Object actual) {
        int placesBefore = places;
        if (expected instanceof Map<?, ?> left && actual instanceof Map<?, ?> right) {
            compareMaps(left, right);
        } else if (expected instanceof Set<?> left && actual instanceof Set<?> right) {
            add(where(), printed(onlyIn(left, right)), printed(onlyIn(right, left)));
        } else if (isSequential(expected) && isSequential(actual)) {
            compareSequences(itemsOf(expected), itemsOf(actual));
            return;
        } else if (expected instanceof String left && actual instanceof String right) {
            compareTexts(left, right);
        }
        // Also for collections whose parts all agree, as those of a record and a map may.
        if (places == placesBefore) {
            compareWhole(expected, actual);
        }
    }

    private void compareAt(@Nullable Object key, @Nullable Object expected, @Nullable Object actual) {
        if (!Util.equiv(expected, actual)) {
            path.add(Printer.printString(key));
            compare(expected, actual);
            path.remove(path.size() - 1);
        }
    }

    private void compareWhole(@Nullable Object expected, @Nullable Object actual) {
        String left = Printer.printString(expected);
        String right = Printer.printString(actual);
        if (left.equals(right) && expected != null && actual != null) {
            left += " (" + Describe.type(expected) + ")";
            right += " (" + Describe.type(actual) + ")";
        }
        add(where(), List.of(left), List.of(right));
    }

    private void compareMaps(Map<?, ?> expected, Map<?, ?> actual) {
        expected.forEach((key, value) -> {
            if (holdsKey(actual, key)) {
                compareAt(key, value, actual.get(key));
            } else {
                add(where(key), List.of(Printer.printString(value)), List.of());
            }
        });
        actual.forEach((key, value) -> {
            if (!holdsKey(expected, key)) {
                add(where(key), List.of(), List.of(Printer.printString(value)));
            }
        });
    }

    /** A sorted collection throws when it is asked for a key of another type. */
    private static boolean holdsKey(Object collection, @Nullable Object key) {
        try {
            return RT.booleanCast(RT.contains(collection, key));
        } catch (ClassCastException | NullPointerException incomparable) {
            return false;
        }
    }

    private static List<@Nullable Object> onlyIn(Set<?> set, Set<?> other) {
        List<@Nullable Object> members = new ArrayList<>(set);
        members.removeIf(member -> holdsKey(other, member));
        return members;
    }

    private void compareSequences(List<?> expected, List<?> actual) {
        if (expected.size() == actual.size()) {
            for (int i = 0; i < expected.size(); i++) {
                compareAt(i, expected.get(i), actual.get(i));
            }
        } else {
            Middles middles = Middles.of(expected, actual);
            add(where(middles.start()), printed(middles.expected()), printed(middles.actual()));
        }
    }

    private void compareTexts(String expected, String actual) {
        if (expected.contains("\n") && actual.contains("\n")) {
            Middles middles = Middles.of(List.of(expected.split("\n", -1)), List.of(actual.split("\n", -1)));
            String line = (path.isEmpty() ? "at" : where() + ",") + " line " + (middles.start() + 1);
            add(line, printed(middles.expected()), printed(middles.actual()));
        }
    }

    /** What remains of two lists without the items with which both start, and those with which both end. */
    private record Middles(int start, List<?> expected, List<?> actual) {
        static Middles of(List<?> expected, List<?> actual) {
            int shorter = Math.min(expected.size(), actual.size());
            int start = 0;
            while (start < shorter && Util.equiv(expected.get(start), actual.get(start))) {
                start++;
            }
            int end = 0;
            while (start + end < shorter
                    && Util.equiv(expected.get(expected.size() - 1 - end), actual.get(actual.size() - 1 - end))) {
                end++;
            }
            return new Middles(
                    start, expected.subList(start, expected.size() - end), actual.subList(start, actual.size() - end));
        }
    }

    private static boolean isSequential(@Nullable Object value) {
        return value instanceof Sequential || value instanceof List;
    }

    private static List<@Nullable Object> itemsOf(@Nullable Object sequence) {
        List<@Nullable Object> items = new ArrayList<>();
        for (ISeq rest = RT.seq(sequence); rest != null && items.size() < MAX_ITEMS_COMPARED; rest = rest.next()) {
            items.add(rest.first());
        }
        return items;
    }

    private static List<String> printed(List<?> items) {
        List<String> texts = new ArrayList<>();
        for (Object item : items.subList(0, Math.min(items.size(), MAX_ITEMS_IN_A_PLACE))) {
            texts.add(Printer.printString(item));
        }
        if (items.size() > texts.size()) {
            texts.add("...");
        }
        return texts;
    }

    private String where() {
        return path.isEmpty() ? "" : "at [" + String.join(" ", path) + "]";
    }

    private String where(@Nullable Object lastKey) {
        path.add(Printer.printString(lastKey));
        String place = where();
        path.remove(path.size() - 1);
        return place;
    }

    private void add(String place, List<String> expected, List<String> actual) {
        if ((expected.isEmpty() && actual.isEmpty()) || ++places > MAX_PLACES) {
            return;
        }
        if (!place.isEmpty()) {
            lines.add(place);
        }
        expected.forEach(text -> lines.add("- " + text));
        actual.forEach(text -> lines.add("+ " + text));
    }
}
