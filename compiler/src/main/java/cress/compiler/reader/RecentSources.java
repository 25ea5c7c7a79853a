package cress.compiler.reader;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last few texts that were read, so that an error can quote source that is in no file, such as a REPL's input. */
public final class RecentSources {
    private static final int CAPACITY = 16;
    private static final Map<String, Source> BY_NAME = new LinkedHashMap<>();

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
        if (BY_NAME.size() > CAPACITY) {
            BY_NAME.remove(BY_NAME.keySet().iterator().next());
        }
    }

    public static synchronized @Nullable Source named(String name) {
        return BY_NAME.get(name);
    }
}
