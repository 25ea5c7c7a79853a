package cress.lib.testing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses the tests that match any of the user's filters, and remembers which filters were of use. */
final class Filters {
    private static final String ANY = "*";

    private record Filter(String text, Pattern namespace, Pattern test, boolean isWholeNamespace) {
        static Filter parse(String text) {
            String[] parts = text.split("/", 2);
            String test = parts.length > 1 ? parts[1] : ANY;
            return new Filter(text, wildcards(parts[0]), wildcards(test), test.equals(ANY));
        }

        private static Pattern wildcards(String text) {
            return Pattern.compile(Pattern.quote(text).replace(ANY, "\\E.*\\Q"));
        }

        boolean covers(String name) {
            return namespace.matcher(name).matches();
        }
    }

    private final List<Filter> filters;
    private final Set<String> matched = new HashSet<>();

    Filters(List<String> texts) {
        this.filters = texts.stream().map(Filter::parse).toList();
    }

    /** Tells whether the namespace is worth loading. */
    boolean mayChoose(String namespace) {
        return filters.isEmpty() || filters.stream().anyMatch(filter -> filter.covers(namespace));
    }

    boolean choose(String namespace, String test) {
        return note(filters.stream()
                .filter(filter ->
                        filter.covers(namespace) && filter.test().matcher(test).matches())
                .toList());
    }

    boolean chooseWhole(String namespace) {
        return note(filters.stream()
                .filter(filter -> filter.covers(namespace) && filter.isWholeNamespace())
                .toList());
    }

    private boolean note(List<Filter> matching) {
        matching.forEach(filter -> matched.add(filter.text()));
        return filters.isEmpty() || !matching.isEmpty();
    }

    /** Returns the filters that have chosen nothing. */
    List<String> unmatched() {
        return filters.stream()
                .map(Filter::text)
                .filter(text -> !matched.contains(text))
                .toList();
    }
}
