package cress.lib.testing.changes;

import cress.runtime.environment.InputKind;
import java.util.List;

/**
 * Something that forms and tests depend on. It is named as an input is, and either lies outside the program or is provided
 * by some of its forms.
 */
final class Key {
    /** The signature of a key that no earlier state of the graph had. */
    static final long NEW = 0;

    final InputKind kind;
    final String name;

    /** For a key outside the program, the hash that it had when it was read. */
    long hash;

    /** Stands for its providers, in order, as the graph last had them. */
    long signature;

    /** Stands for what compiling a use of it takes from those providers. */
    long shape;

    // These are made anew from the activities whenever the graph changes.
    List<Activity> providers = List.of();
    List<Activity> users = List.of();
    List<Activity> needers = List.of();

    Key(InputKind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    boolean isOutside() {
        return switch (kind) {
            case FILE, ATTRIBUTES, RESOURCE, ENVIRONMENT, OUTSIDE -> true;
            default -> false;
        };
    }
}
