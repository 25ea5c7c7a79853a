package cress.compiler.lint;

import cress.compiler.diagnostic.WarningKind;
import cress.compiler.reader.EdnReader;
import cress.lang.AFn;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The kinds of warning that a project does not want to see, and those that it wants to fail on. */
public record CheckSettings(Set<WarningKind> ignored, Set<WarningKind> denied) {
    public static final CheckSettings NONE = new CheckSettings(Set.of(), Set.of());

    private static final Keyword KEY = Keyword.intern("cress", "check");
    private static final Keyword IGNORE = Keyword.intern(null, "ignore");
    private static final Keyword DENY = Keyword.intern(null, "deny");

    /**
     * Reads the {@code :cress/check} of a project.
     *
     * @param basis what {@code clojure.java.basis} gives, as EDN, or an empty string
     * @throws IllegalArgumentException if the settings are malformed
     */
    public static CheckSettings of(String basis) {
        Object settings = basis.contains(KEY.toString()) ? RT.get(read(basis), KEY) : null;
        if (settings == null) {
            return NONE;
        }
        if (!(settings instanceof Map<?, ?> map && Set.of(IGNORE, DENY).containsAll(map.keySet()))) {
            throw new IllegalArgumentException(
                    KEY + " takes a map of :ignore and :deny, but got " + RT.printString(settings));
        }
        return new CheckSettings(kindsIn(map, IGNORE), kindsIn(map, DENY));
    }

    /** An alias may hold data with any tag. */
    private static @Nullable Object read(String edn) {
        IPersistentMap dropTags = RT.map(Keyword.intern(null, "default"), new AFn() {
            @Override
            public @Nullable Object invoke(@Nullable Object tag, @Nullable Object form) {
                return form;
            }
        });
        return EdnReader.readString(edn, dropTags);
    }

    private static Set<WarningKind> kindsIn(Map<?, ?> settings, Keyword option) {
        Object value = settings.get(option);
        Collection<?> items = value instanceof Collection<?> many ? many : value == null ? List.of() : List.of(value);
        List<String> labels = items.stream()
                .map(item -> item instanceof Keyword keyword ? keyword.sym.toString() : RT.printString(item))
                .toList();
        return kindsLabelled(labels, KEY + " " + option);
    }

    /**
     * Returns the kinds that have these names, where {@code all} stands for every one.
     *
     * @throws IllegalArgumentException for any other name, saying that it was given in that place
     */
    public static Set<WarningKind> kindsLabelled(List<String> labels, String place) {
        Set<WarningKind> kinds = EnumSet.noneOf(WarningKind.class);
        for (String label : labels) {
            WarningKind kind = WarningKind.labelled(label);
            if (kind == null && !label.equals("all")) {
                String known = Arrays.stream(WarningKind.values())
                        .map(WarningKind::label)
                        .collect(Collectors.joining(", "));
                throw new IllegalArgumentException(
                        place + " has `" + label + "`, which is no kind of warning; there are " + known + " and all");
            }
            kinds.addAll(kind == null ? EnumSet.allOf(WarningKind.class) : Set.of(kind));
        }
        return kinds;
    }

    public CheckSettings and(CheckSettings more) {
        return new CheckSettings(union(ignored, more.ignored), union(denied, more.denied));
    }

    private static Set<WarningKind> union(Set<WarningKind> some, Set<WarningKind> others) {
        Set<WarningKind> all = EnumSet.noneOf(WarningKind.class);
        all.addAll(some);
        all.addAll(others);
        return all;
    }
}
