package cress.runtime.jit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The JIT is to call this method and never inline it; {@link Padding} sees to that during the build. It suits a slow
 * path, and a method with so many callers that compiling it again inside each costs more than the calls would.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OutOfLine {
    /** HotSpot inlines no method with more bytes of code than this, its {@code FreqInlineSize}. */
    int MOST_BYTES_INLINED = 325;
}
