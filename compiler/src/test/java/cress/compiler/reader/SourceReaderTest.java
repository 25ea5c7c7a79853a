package cress.compiler.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.lang.RT;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceReaderTest {
    private static final String FILE = "a.cljc";
    private static final long LARGE_STACK = 16 << 20;
    private static final long SMALL_STACK = 256 << 10;

    @Test
    void symbolsAndCollectionsHaveSpansButOnlyListsHaveMetadata() {
        SourceReader reader = new SourceReader("; note\r\n(f ^:m x\r\n   [x])", FILE);
        Object list = reader.read();
        Object vector = RT.nth(list, 2);
        assertEquals(new Span(FILE, 2, 1, 3, 8), reader.spans().of(list));
        assertEquals(new Span(FILE, 2, 8, 2, 9), reader.spans().of(RT.second(list)));
        assertEquals(new Span(FILE, 3, 4, 3, 7), reader.spans().of(vector));
        assertEquals(new Span(FILE, 3, 5, 3, 6), reader.spans().of(RT.first(vector)));
        assertEquals("{:line 2, :column 1}", String.valueOf(RT.meta(list)));
        assertNull(RT.meta(vector));
        assertSame(SourceReader.EOF, reader.read());
    }

    @Test
    void seekingKeepsLinesRight() {
        String text = "(a)\n\n (b)";
        SourceReader first = new SourceReader(text, FILE);
        first.read();
        SourceReader second = new SourceReader(text, FILE);
        second.seek(first.offset());
        assertEquals("{:line 3, :column 2}", String.valueOf(RT.meta(second.read())));
        second.seek(0);
        assertEquals("{:line 1, :column 1}", String.valueOf(RT.meta(second.read())));
    }

    @Test
    void conditionalsTakeTheFirstFeatureThatAppliesAndNeedACljcFile() {
        assertEquals(List.of(1L, 3L), read("[#?(:cress 1 :clj 2) #?(:cljs 0 :clj 3 :cress 4)]"));
        assertThrows(CompileError.class, () -> new SourceReader("#?(:clj 1)", "a.clj").read());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a [b", "\"a", "#\"a\\", "'", "#", "^:a", "#_", "#?(:clj", "#inst", "\\", "#:a", "#:"})
    void textThatEndsInsideAFormIsIncomplete(String text) {
        assertTrue(SourceReader.isIncomplete(failure(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a]", ")", "(1x", "{:a}"})
    void malformedTextIsNotIncomplete(String text) {
        assertFalse(SourceReader.isIncomplete(failure(text)));
    }

    @Test
    void formsMayNestUpToTheLimit() throws Exception {
        int limit = FormReader.MAX_DEPTH;
        assertEquals(1, RT.count(onStack(LARGE_STACK, () -> read("[".repeat(limit) + "1" + "]".repeat(limit)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "{", "#{", "'", "@", "~", "#_", "^", "#a ", "#?(:clj ", "#:a{", "##", "#"})
    void nestingPastTheLimitIsRefusedWhereItHappens(String opener) throws Exception {
        CompileError error = onStack(LARGE_STACK, () -> failure(opener.repeat(100_000)));
        assertEquals("forms nest deeper than the limit of 1000 levels", error.problem());
        assertTrue(error.span().column() <= (FormReader.MAX_DEPTH + 1) * 2 * opener.length() + 1);
    }

    @Test
    void inputThatWouldTakeExplosiveTimeIsRefused() {
        assertEquals(
                "syntax-quotes nest deeper than the limit of 6",
                failure("`".repeat(40) + "a").problem());
        assertEquals(
                "this number is longer than the limit of 100000 characters",
                failure("1".repeat(100_001)).problem());
        assertEquals(
                "invalid parameter in #(): %2000000000",
                failure("#(%2000000000)").problem());
    }

    @Test
    void aSmallStackGivesAPositionedErrorToo() throws Exception {
        CompileError error = onStack(SMALL_STACK, () -> failure("#{".repeat(100_000)));
        assertTrue(error.problem().startsWith("forms nest "), error.problem());
        assertEquals(1, error.span().line());
    }

    private static <T> T onStack(long bytes, Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "reader", bytes).start();
        return task.get();
    }

    private static Object read(String text) {
        return new SourceReader(text, FILE).read();
    }

    private static CompileError failure(String text) {
        return assertThrows(CompileError.class, () -> read(text));
    }
}
