package cress.compiler.emitter;

import cress.runtime.link.FnInfo;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one unit, with the tables that they read at run time.
 *
 * @param classes by name: the unit's class, and one for each deftype and reify in it
 * @param constants by slot; null where the code fills the slot itself
 * @param fns by id; the entries come first
 */
public record EmittedUnit(
        String className,
        Map<String, byte[]> classes,
        List<@Nullable Object> constants,
        List<FnInfo> fns,
        int entryCount) {}
