package cress.lang;

import cress.runtime.base.Frames;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The exception that {@code ex-info} makes: a message with a map of data. */
public class ExceptionInfo extends RuntimeException implements IExceptionInfo {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // The built-in maps are serializable.
    public final IPersistentMap data;

    public ExceptionInfo(@Nullable String message, @Nullable IPersistentMap data) {
        this(message, data, null);
    }

    public ExceptionInfo(@Nullable String message, @Nullable IPersistentMap data, @Nullable Throwable cause) {
        super(message, cause);
        this.data = data == null ? PersistentArrayMap.EMPTY : data;
    }

    @Override
    public IPersistentMap getData() {
        return data;
    }

    /** Starts at the caller of {@code ex-info}. Trimming only on request keeps exceptions cheap to make. */
    @Override
    public StackTraceElement[] getStackTrace() {
        StackTraceElement[] frames = super.getStackTrace();
        int start = 0;
        while (start < frames.length && "clojure.core/ex-info".equals(Frames.describe(frames[start]))) {
            start++;
        }
        return Arrays.copyOfRange(frames, start, frames.length);
    }

    /** Uses the class name by which programs catch this exception. */
    @Override
    public String toString() {
        return "clojure.lang.ExceptionInfo: " + getMessage() + " " + data;
    }
}
