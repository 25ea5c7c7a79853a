package cress.runtime.print;

import cress.lang.BigInt;
import cress.lang.IDeref;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentSet;
import cress.lang.IPersistentVector;
import cress.lang.IRecord;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.ReaderConditional;
import cress.lang.Symbol;
import cress.lang.TaggedLiteral;
import cress.lang.Var;
import cress.runtime.seq.SequenceView;
import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The built-in ways to print, one for each built-in method of {@code print-method}. They are ints because a switch on
 * an enum would load two more classes in every program that prints.
 */
final class Shape {
    static final int NIL = 0;
    static final int TO_STRING = 1;
    static final int STRING = 2;
    static final int CHARACTER = 3;
    static final int FLOATING = 4;
    static final int BIG_INT = 5;
    static final int BIG_DECIMAL = 6;
    static final int SIMPLE = 7;
    static final int LIST = 8;
    static final int VECTOR = 9;
    static final int MAP = 10;
    static final int SET = 11;
    static final int RECORD = 12;
    static final int JAVA_LIST = 13;
    static final int JAVA_VECTOR = 14;
    static final int JAVA_MAP = 15;
    static final int JAVA_SET = 16;
    static final int CLASS = 17;
    static final int PATTERN = 18;
    static final int INSTANT = 19;
    static final int UUID_LITERAL = 20;
    static final int TAGGED = 21;
    static final int CONDITIONAL = 22;
    static final int THROWABLE = 23;
    static final int FRAME = 24;
    static final int REFERENCE = 25;
    static final int OBJECT = 26;
    /** For a value whose {@code :type} has no method: it prints as it would without one. */
    static final int UNTYPED = 27;

    private Shape() {}

    /** The shape that {@code print-method} would choose for the value's class, were nothing added to it. */
    static int of(@Nullable Object value) {
        if (value instanceof String) {
            return STRING;
        } else if (value instanceof Long || value instanceof Boolean || value instanceof Keyword) {
            return TO_STRING;
        } else if (value == null) {
            return NIL;
        } else if (value instanceof Number) {
            return ofNumber(value);
        } else if (value instanceof Character) {
            return CHARACTER;
        } else if (value instanceof Symbol || value instanceof Var) {
            return SIMPLE;
        } else if (value instanceof ISeq) {
            return LIST;
        } else if (value instanceof IPersistentVector) {
            return VECTOR;
        } else if (value instanceof IPersistentMap) {
            return value instanceof IRecord ? RECORD : MAP;
        }
        return value instanceof IPersistentSet ? SET : ofUncommon(value);
    }

    private static int ofNumber(Object number) {
        if (number instanceof Double || number instanceof Float) {
            return FLOATING;
        } else if (number instanceof BigDecimal) {
            return BIG_DECIMAL;
        }
        return number instanceof BigInt ? BIG_INT : TO_STRING;
    }

    private static int ofUncommon(Object value) {
        if (value instanceof SequenceView) {
            return LIST;
        } else if (value instanceof RandomAccess) {
            return JAVA_VECTOR;
        } else if (value instanceof List) {
            return JAVA_LIST;
        } else if (value instanceof Map) {
            return JAVA_MAP;
        } else if (value instanceof Set) {
            return JAVA_SET;
        } else if (value instanceof Class) {
            return CLASS;
        } else if (value instanceof Pattern) {
            return PATTERN;
        } else if (value instanceof Date || value instanceof Calendar) {
            return INSTANT;
        } else if (value instanceof UUID) {
            return UUID_LITERAL;
        } else if (value instanceof TaggedLiteral) {
            return TAGGED;
        } else if (value instanceof ReaderConditional) {
            return CONDITIONAL;
        } else if (value instanceof Throwable) {
            return THROWABLE;
        } else if (value instanceof StackTraceElement) {
            return FRAME;
        }
        return value instanceof IDeref ? REFERENCE : OBJECT;
    }
}
