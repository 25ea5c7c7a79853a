package cress.runtime.values;

import cress.lang.AFunction;
import cress.runtime.base.Describe;

/** The errors for an operation applied to a value of the wrong kind. Programs match on their phrases. */
public final class Unsupported {
    private Unsupported() {}

    public static UnsupportedOperationException operation(String operation, Object value) {
        String type = Describe.type(value);
        return new UnsupportedOperationException(
                operation + " not supported on this type: " + type.substring(type.lastIndexOf('.') + 1));
    }

    public static IllegalArgumentException argument(String operation, Object value) {
        return new IllegalArgumentException(operation + " not supported on type: " + Describe.type(value));
    }

    public static String describe(Object value) {
        if (value instanceof AFunction function) {
            return "the function " + function.fnName();
        }
        return "a value of type "
                + (value.getClass().isArray() ? value.getClass().getTypeName() : Describe.type(value));
    }
}
