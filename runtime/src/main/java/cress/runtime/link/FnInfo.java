package cress.runtime.link;

import cress.runtime.base.Frames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What callers and error messages need to know of a compiled function.
 *
 * @param name the name that users see, as in {@code my.app/handler}
 * @param method what the static methods that hold its arities are named after
 * @param signatures one per arity: a letter per parameter, then one for the result. {@code O} is an object, {@code L} a
 *     long, {@code D} a double and {@code &} the rest arguments.
 * @param place tells it from the other functions of its source file, however these are spread over classes
 */
public record FnInfo(String name, String method, List<String> signatures, long place) {
    private static final int NUMBERS_PER_FORM = 1000;

    /** Whether the function is inside another form. Only such a function can capture locals. */
    public boolean isInner() {
        return (int) place != 0;
    }

    /** Returns the name, with a number after it if the function is inside another form and so may share its name. */
    public String numberedName() {
        int inner = (int) place;
        return inner == 0 ? name : name + "--" + ((place >> Integer.SIZE) * NUMBERS_PER_FORM + inner);
    }

    /** Returns the name of the static method that holds one arity. */
    public String methodFor(String signature) {
        return isInner() && signature.indexOf('&') >= 0 ? Frames.restMethodName(method) : method;
    }

    /** Returns a hash of its signatures. */
    public int shape() {
        return signatures.hashCode();
    }

    /** Returns the signature that takes this many arguments, if there is one. */
    public @Nullable String signatureFor(int argCount) {
        String variadic = null;
        for (String signature : signatures) {
            int rest = signature.indexOf('&');
            if (rest < 0 && signature.length() - 1 == argCount) {
                return signature;
            }
            if (rest >= 0 && rest <= argCount) {
                variadic = signature;
            }
        }
        return variadic;
    }

    /** Returns the number of arguments before the rest arguments, or -1 if the function is not variadic. */
    public int requiredArgs() {
        for (String signature : signatures) {
            if (signature.indexOf('&') >= 0) {
                return signature.indexOf('&');
            }
        }
        return -1;
    }

    /** Says which argument counts the function takes, as in "1, 2 or 4 or more". */
    public String describeArities() {
        int required = requiredArgs();
        List<String> counts = new ArrayList<>();
        for (int count = 0; count <= 20 && count != required; count++) {
            if (signatureFor(count) != null) {
                counts.add(Integer.toString(count));
            }
        }
        if (required >= 0) {
            counts.add(required + " or more");
        }
        String last = counts.remove(counts.size() - 1);
        return counts.isEmpty() ? last : String.join(", ", counts) + " or " + last;
    }
}
