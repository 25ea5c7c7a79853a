package cress.lib.pprint.format;

import cress.lang.RT;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parameters and flags of one use of a directive, with those that depend on the arguments filled in. */
final class Parameters {
    private final Directive directive;
    private final List<@Nullable Object> values = new ArrayList<>();

    Parameters(Directive directive, Arguments arguments) {
        this.directive = directive;
        for (Object parameter : directive.parameters()) {
            Object value = parameter;
            if (parameter == Directive.Computed.NEXT_ARGUMENT) {
                value = arguments.next(directive);
            } else if (parameter == Directive.Computed.REMAINING_COUNT) {
                value = (long) arguments.remaining();
            }
            checkType(directive, values.size(), value);
            values.add(value);
        }
    }

    static void checkType(Directive directive, int index, @Nullable Object value) {
        char type = Objects.requireNonNull(ControlParser.parameterTypes(directive.code()))
                .charAt(index);
        if (value != null && type != 'x' && !(type == 'i' ? value instanceof Number : value instanceof Character)) {
            throw directive.error("takes " + (type == 'i' ? "an integer" : "a character") + " as parameter "
                    + (index + 1) + ", but got " + RT.printString(value));
        }
    }

    boolean colon() {
        return directive.colon();
    }

    boolean at() {
        return directive.at();
    }

    @Nullable
    Object value(int index) {
        return index < values.size() ? values.get(index) : null;
    }

    @Nullable
    Integer integer(int index) {
        return value(index) instanceof Number number ? Integer.valueOf(RT.intCast(number)) : null;
    }

    int integer(int index, int byDefault) {
        return value(index) instanceof Number number ? RT.intCast(number) : byDefault;
    }

    /** Returns an integer parameter that is used as a step or a divisor. */
    int positive(int index, int byDefault) {
        int value = integer(index, byDefault);
        if (value <= 0) {
            throw directive.error("takes a positive integer as parameter " + (index + 1) + ", but got " + value);
        }
        return value;
    }

    @Nullable
    Character character(int index) {
        return (Character) value(index);
    }

    char character(int index, char byDefault) {
        return value(index) instanceof Character character ? character : byDefault;
    }

    RuntimeException error(String problem) {
        return directive.error(problem);
    }
}
