package cress.lib.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import cress.lang.ExceptionInfo;
import cress.runtime.base.TextLimit;
import cress.runtime.io.BadContent;
import org.jspecify.annotations.Nullable;

/** Restates Jackson's errors without its advice about Java settings, which a user of cress.json cannot follow. */
final class ParseErrors {
    /** Where a message goes on to Jackson's own features or its rendering of a location. */
    private static final String[] ASIDES = {
        ": enable `", " (not recognized as one", " (consider enabling", " (for ", " (start marker"
    };

    private ParseErrors() {}

    static ExceptionInfo translate(JsonProcessingException failure, BoundedParser parser, @Nullable String name) {
        if (failure instanceof StreamConstraintsException) {
            String problem = failure.getOriginalMessage().startsWith("Number")
                    ? "invalid JSON: a number is longer than " + Jackson.MAX_NUMBER_LENGTH + " digits"
                    : "the token that starts here "
                            + TextLimit.exceeded(parser.streamReadConstraints().getMaxStringLength());
            return at(parser.latestTokenLocation(), name, problem);
        }
        JsonLocation place = failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
        return at(place, name, "invalid JSON: " + describe(failure, parser.getParsingContext()));
    }

    /** Blames the token that is being read, if it is long; else the memory went elsewhere, and the error stands. */
    static ExceptionInfo translate(OutOfMemoryError full, BoundedParser parser, @Nullable String name) {
        if (!parser.isInLongToken()) {
            throw full;
        }
        return at(parser.latestTokenLocation(), name, "the token that starts here " + TextLimit.outOfMemory());
    }

    static ExceptionInfo at(JsonLocation place, @Nullable String name, String problem) {
        return BadContent.at(name, Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()), problem, null);
    }

    private static String describe(JsonProcessingException failure, JsonStreamContext context) {
        String message = failure.getOriginalMessage();
        if (message.startsWith("Unexpected end-of-input")) {
            return "the text ends in the middle of " + unfinished(message, context);
        }
        if (message.contains("(non-standard) comment")) {
            return "found /, but JSON has no comments";
        }
        if (message.startsWith("Unexpected character ('`'")) {
            return "found `, as in a Markdown code fence, where a value should be";
        }
        for (String aside : ASIDES) {
            int start = message.indexOf(aside);
            message = start < 0 ? message : message.substring(0, start);
        }
        String advice = message.startsWith("Illegal unquoted character") ? "; :strict? false allows it" : "";
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + advice;
    }

    private static String unfinished(String message, JsonStreamContext context) {
        if (message.contains("closing quote")) {
            return "a string";
        }
        return context.inArray() ? "an array" : context.inObject() ? "an object" : "a value";
    }
}
