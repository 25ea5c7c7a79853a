package cress.compiler.emitter;

import cress.lang.AFn;
import cress.lang.Util;
import cress.runtime.jit.OutOfLine;
import cress.runtime.link.CodeUnit;
import cress.runtime.values.Kinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts the slow calls at one of the {@link ProtocolSites}, and gives it an {@link InlineCache} once it has made many. A call is
 * slow if it goes to an extension, or if its value has another class than the one before.
 *
 * <p>Threads may lose each other's counts, which only puts the cache off.
 */
public final class HotSite {
    // A site's state is in its unit's slots, at these distances from the first.
    static final int VAR = 0;
    static final int LAST_CLASS = 1;
    static final int CACHE = 2;
    private static final int COUNTER = 3;
    static final int SLOTS = 4;

    /** Few enough that the cache is there before C2 compiles the site, which it would then have to do again. */
    private static final int SLOW_CALLS_AT_SITE = 2000;

    /** The first cache loads ASM, which a short program should not wait for. */
    private static final int SLOW_CALLS_IN_PROGRAM = 200_000;

    private static final int SAMPLES = 500;

    private static int slowCallsInProgram;

    private final Map<@Nullable Class<?>, Integer> samples = new HashMap<>();
    private int sampled;
    private int slowCalls;

    private HotSite() {}

    /** Returns whether the value has the protocol's interface. A proxy of a built-in class may be left to the var. */
    @OutOfLine
    public static boolean count(@Nullable Object value, Class<?> protocol, int argCount, CodeUnit unit, int firstSlot) {
        @Nullable Object[] slots = unit.constantSlots();
        HotSite site = (HotSite) slots[firstSlot + COUNTER];
        if (site == null) {
            site = (HotSite) unit.remember(new HotSite(), firstSlot + COUNTER);
        }
        boolean isInline = !Kinds.isLikelyClosed(value) && protocol.isInstance(value);
        boolean isHot = site.countOne();
        // While samples are taken, every call must come here.
        slots[firstSlot + LAST_CLASS] = isInline && !isHot ? Util.classOf(value) : null;
        List<@Nullable Class<?>> classes = isHot ? site.sample(Util.classOf(value)) : null;
        if (classes != null) {
            try {
                AFn cache = InlineCache.make(protocol, unit.var(firstSlot + VAR), argCount, classes);
                unit.remember(cache, firstSlot + CACHE);
            } catch (StackOverflowError tooDeep) {
                // The call itself may still fit, and the next samples lead here again.
                return isInline;
            }
        }
        return isInline;
    }

    /** Returns whether the site is hot. */
    private boolean countOne() {
        if (slowCallsInProgram < SLOW_CALLS_IN_PROGRAM) {
            slowCallsInProgram++;
        }
        if (slowCalls < SLOW_CALLS_AT_SITE) {
            slowCalls++;
        }
        return slowCalls >= SLOW_CALLS_AT_SITE && slowCallsInProgram >= SLOW_CALLS_IN_PROGRAM;
    }

    /** Once it has enough samples, returns the classes that were seen, the commonest first. */
    private synchronized @Nullable List<@Nullable Class<?>> sample(@Nullable Class<?> type) {
        samples.put(type, samples.getOrDefault(type, 0) + 1);
        if (++sampled < SAMPLES) {
            return null;
        }
        List<@Nullable Class<?>> classes = new ArrayList<>();
        for (Map.Entry<@Nullable Class<?>, Integer> seen : samples.entrySet()) {
            int place = 0;
            while (place < classes.size() && samples.getOrDefault(classes.get(place), 0) > seen.getValue()) {
                place++;
            }
            classes.add(place, seen.getKey());
        }
        samples.clear();
        sampled = 0;
        return classes;
    }
}
