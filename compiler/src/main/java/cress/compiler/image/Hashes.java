package cress.compiler.image;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** 64-bit content hashes. Two checksums with different polynomials cost nothing at start-up, as a digest would. */
public final class Hashes {
    private Hashes() {}

    public static long of(byte[] bytes) {
        return of(bytes, 0, bytes.length);
    }

    public static long of(byte[] bytes, int start, int end) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes, start, end - start);
        second.update(bytes, start, end - start);
        return mix(first.getValue() << 32 | second.getValue(), end - start);
    }

    /** Null hashes differently from every string. */
    public static long of(@Nullable String text) {
        return text == null ? 0 : mix(of(text.getBytes(StandardCharsets.UTF_8)), text.hashCode());
    }

    public static long mix(long first, long second) {
        long mixed = (first ^ first >>> 31) * 0x9E3779B97F4A7C15L + second + 1;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
}
