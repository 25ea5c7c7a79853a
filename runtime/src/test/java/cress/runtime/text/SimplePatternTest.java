package cress.runtime.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cress.lang.RT;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

class SimplePatternTest {
    private static final String[] PATTERN_PARTS = {
        "a", "b", "z", "0", "9", ",", " ", "-", "^", "&", ".", "+", "[", "]", "é", "😀", "a-c", "0-9", "\\s", "\\S",
        "\\d", "\\D", "\\w", "\\W", "\\.", "\\-", "\\\\", "\\n", "\\t", "\\b", "\\]", "$", "_"
    };
    private static final String[] TEXT_PARTS = {
        "a", "a", "b", "c", "Z", "0", "5", ",", " ", "-", "^", "&", ".", "+", "]", "é", "😀", "\n", "\t", "\\", "_",
        "\u0080"
    };

    @Test
    void commonSeparatorsAreSimpleAndBacktrackingPatternsAreNot() {
        for (String source : List.of(",", ", ", "\\s+", "[.,]", "[^a-z]+", "\\|", "\\d")) {
            assertNotNull(SimplePattern.of(Pattern.compile(source)), source);
        }
        for (String source : List.of("", "a*", "(a)", "a|b", "ab+", "(?i)a", "\\W", "a++")) {
            assertNull(SimplePattern.of(Pattern.compile(source)), source);
        }
        assertNull(SimplePattern.of(Pattern.compile("a", Pattern.CASE_INSENSITIVE)));
    }

    @Test
    void everyOperationAgreesWithTheJdk() {
        Random random = new Random(20_260_101);
        int simple = 0;
        for (int i = 0; i < 20_000; i++) {
            Pattern pattern = randomPattern(random);
            if (SimplePattern.of(pattern) != null) {
                simple++;
                assertAgrees(pattern, pick(random, TEXT_PARTS, random.nextInt(25)), random.nextInt(5) - 1);
                assertAgrees(pattern, pick(random, TEXT_PARTS, 1), 0);
            }
        }
        assertTrue(simple > 5_000, "only " + simple + " patterns were simple");
    }

    private static void assertAgrees(Pattern pattern, String text, int limit) {
        String context = pattern + " on " + text;
        List<String> matches =
                pattern.matcher(text).results().map(MatchResult::group).toList();
        assertEquals(matches, Arrays.asList(RT.toArray(Regexes.seq(pattern, text))), context);
        assertEquals(matches.isEmpty() ? null : matches.get(0), Regexes.find(pattern, text), context);
        assertEquals(pattern.matcher(text).matches() ? text : null, Regexes.matches(pattern, text), context);
        assertEquals(List.of(pattern.split(text, limit)), Splitting.split(text, pattern, limit), context);
        assertEquals(pattern.matcher(text).replaceAll("<>"), Replacing.replace(text, pattern, "<>", true), context);
        assertEquals(pattern.matcher(text).replaceFirst(""), Replacing.replace(text, pattern, "", false), context);
    }

    private static Pattern randomPattern(Random random) {
        while (true) {
            String body = pick(random, PATTERN_PARTS, 1 + random.nextInt(4));
            String atom = random.nextInt(3) == 0 ? body : (random.nextBoolean() ? "[" : "[^") + body + "]";
            try {
                return Pattern.compile(random.nextBoolean() ? atom : atom + "+");
            } catch (PatternSyntaxException malformed) {
                continue;
            }
        }
    }

    private static String pick(Random random, String[] parts, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(parts[random.nextInt(parts.length)]);
        }
        return text.toString();
    }
}
