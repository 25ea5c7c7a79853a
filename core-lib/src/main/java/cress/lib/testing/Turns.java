package cress.lib.testing;

import cress.lang.AFn;
import cress.lang.Cons;
import cress.lang.LazySeq;
import cress.lang.Var;
import cress.lib.testing.changes.TestHistory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tests of one namespace, as the function of a lazy sequence. Each is asked for when the one before it has ended, which
 * tells whose turn it is, and lets the fixtures end as they should when the run stops early.
 */
final class Turns extends AFn {
    private final String namespace;
    private final List<Var> tests;
    private final Results results;
    private final @Nullable TestHistory history;
    private final boolean failFast;
    private final Set<String> failed = new HashSet<>();
    private long problems;
    private int begun;
    private boolean isInTest;

    Turns(String namespace, List<Var> tests, Results results, @Nullable TestHistory history, boolean failFast) {
        this.namespace = namespace;
        this.tests = tests;
        this.results = results;
        this.history = history;
        this.failFast = failFast;
        this.problems = results.problemCount();
        if (history != null) {
            history.beginNamespace(namespace);
        }
    }

    @Override
    public @Nullable Object invoke() {
        endTurn();
        if (begun == tests.size() || failFast && results.hasProblems()) {
            return null;
        }
        Var test = tests.get(begun++);
        isInTest = true;
        if (history != null) {
            history.beginTest(namespace, String.valueOf(test.sym));
        }
        return new Cons(test, new LazySeq(this));
    }

    /** A problem outside any test counts against them all. */
    private void endTurn() {
        if (results.problemCount() > problems) {
            problems = results.problemCount();
            for (Var test : isInTest ? tests.subList(begun - 1, begun) : tests) {
                failed.add(String.valueOf(test.sym));
            }
        }
        if (isInTest && history != null) {
            history.endTest();
        }
        isInTest = false;
    }

    void end() {
        endTurn();
        // A fixture may have kept some from running.
        for (Var test : failFast && results.hasProblems() ? List.<Var>of() : tests.subList(begun, tests.size())) {
            failed.add(String.valueOf(test.sym));
        }
        if (history != null) {
            history.endNamespace(namespace, failed);
        }
    }
}
