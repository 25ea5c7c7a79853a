package cress.lib.testing;

import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Var;
import cress.lib.testing.changes.TestHistory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How a run differs from one of all the tests. */
public final class TestOptions {
    /** Each {@code NAMESPACE} or {@code NAMESPACE/TEST}, with {@code *} for any text. None chooses all. */
    public final List<String> filters = new ArrayList<>();

    /** If there are any, a test needs one of these in its metadata or in that of its namespace. */
    public final List<Keyword> included = new ArrayList<>();

    public final List<Keyword> excluded = new ArrayList<>();

    /** Where to write a report in JUnit's format, if anywhere. */
    public @Nullable Path junitXml;

    /** Where passes and failures are noted, if anywhere. */
    public @Nullable TestHistory history;

    public boolean onlyChanged;
    public boolean failFast;
    public boolean verbose;

    /** How many of the slowest tests to list. */
    public int slowest;

    private @Nullable Predicate<Var> selector;
    private String selectorText = "";

    /** Adds a condition for tests to meet. The text has to differ whenever the condition does. */
    public void select(Predicate<Var> condition, String text) {
        selector = condition;
        selectorText = text;
    }

    boolean selects(Var test) {
        return (included.isEmpty() || hasAny(test, included))
                && !hasAny(test, excluded)
                && (selector == null || selector.test(test));
    }

    private static boolean hasAny(Var test, List<Keyword> keys) {
        for (Keyword key : keys) {
            Object inherited = RT.get(RT.meta(test.ns), key);
            if (RT.booleanCast(test.meta().valAt(key, inherited))) {
                return true;
            }
        }
        return false;
    }

    /** Returns a text that differs whenever other tests are chosen. */
    public String describeSelection() {
        return filters + " " + included + " " + excluded + " " + selectorText;
    }
}
