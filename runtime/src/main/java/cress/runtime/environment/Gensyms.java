package cress.runtime.environment;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The numbers in generated symbols. While a file compiles they come from a counter of its own, so that it compiles to
 * the same bytes whatever ran before it.
 */
public final class Gensyms {
    private static final AtomicLong SHARED = new AtomicLong();

    private Gensyms() {}

    public static long next() {
        LoadContext context = LoadContext.current();
        if (context == null || !context.isAnalyzing()) {
            return SHARED.incrementAndGet();
        }
        context.setGensyms(context.gensyms() + 1);
        return context.gensyms();
    }
}
