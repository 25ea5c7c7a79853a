package cress.lib.pprint.format;

import cress.lang.ISeq;
import cress.lang.RT;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over format arguments. It realizes them only as they are needed, so they may be infinite. */
final class Arguments {
    private final List<@Nullable Object> seen = new ArrayList<>();
    private @Nullable ISeq unseen;
    private int position;

    Arguments(@Nullable Object items) {
        unseen = RT.seq(items);
    }

    private boolean has(int index) {
        while (seen.size() <= index && unseen != null) {
            seen.add(unseen.first());
            unseen = unseen.next();
        }
        return index < seen.size();
    }

    boolean hasNext() {
        return has(position);
    }

    @Nullable
    Object next(Directive consumer) {
        if (!hasNext()) {
            throw consumer.error("needs an argument, but none is left");
        }
        return seen.get(position++);
    }

    int remaining() {
        has(Integer.MAX_VALUE);
        return Math.max(0, seen.size() - position);
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = Math.max(0, index);
    }

    /** Takes all the remaining arguments. */
    Arguments takeRest() {
        int count = remaining();
        position = seen.size();
        return new Arguments(seen.subList(position - count, position));
    }
}
