package cress.compiler.reader;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts that were last read, so that an error can quote source that is in no file, such as a REPL's input. */
public final class RecentSources {
    private static final int ALWAYS_KEPT = 16;

    /** More are kept while they are this small in all, which covers everything typed in a long REPL. */
    private static final int BUDGET_CHARACTERS = 200_000;

    private static final Map<String, Source> BY_NAME = new LinkedHashMap<>();
    private static long characters;

    /** {@code isOnlyText} is false once different texts have gone by the same name. */
    public record Source(String text, boolean isOnlyText) {}

    private RecentSources() {}

    static synchronized void remember(String name, String text) {
        Source earlier = BY_NAME.remove(name);
        BY_NAME.put(
                name,
                new Source(
                        text,
                        earlier == null
                                || (earlier.isOnlyText() && earlier.text().equals(text))));
        characters += text.length() - (earlier == null ? 0 : earlier.text().length());
        while (BY_NAME.size() > ALWAYS_KEPT && characters > BUDGET_CHARACTERS) {
            Iterator<Source> oldest = BY_NAME.values().iterator();
            characters -= oldest.next().text().length();
            oldest.remove();
        }
    }

    public static synchronized @Nullable Source named(String name) {
        return BY_NAME.get(name);
    }
}
