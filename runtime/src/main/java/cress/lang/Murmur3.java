package cress.lang;

/** Austin Appleby's 32-bit MurmurHash3 with seed zero, applied as Clojure applies it to values and collections. */
public final class Murmur3 {
    private Murmur3() {}

    public static int hashInt(int input) {
        return input == 0 ? 0 : finish(absorb(0, input), Integer.BYTES);
    }

    public static int hashLong(long input) {
        return input == 0 ? 0 : finish(absorb(absorb(0, (int) input), (int) (input >>> 32)), Long.BYTES);
    }

    /** Hashes the UTF-16 code units of {@code input}, two to a block. */
    public static int hashUnencodedChars(CharSequence input) {
        int length = input.length();
        int state = 0;
        int index = 0;
        for (; index + 1 < length; index += 2) {
            state = absorb(state, input.charAt(index) | (input.charAt(index + 1) << 16));
        }
        if (index < length) {
            state ^= scramble(input.charAt(index));
        }
        return finish(state, length * Character.BYTES);
    }

    /** Turns the combined hash of a collection's {@code count} items into the collection's hash. */
    public static int mixCollHash(int hash, int count) {
        return finish(absorb(0, hash), count);
    }

    public static int hashOrdered(Iterable<?> items) {
        int count = 0;
        int combined = 1;
        for (Object item : items) {
            combined = 31 * combined + Util.hasheq(item);
            count++;
        }
        return mixCollHash(combined, count);
    }

    public static int hashUnordered(Iterable<?> items) {
        int count = 0;
        int combined = 0;
        for (Object item : items) {
            combined += Util.hasheq(item);
            count++;
        }
        return mixCollHash(combined, count);
    }

    private static int scramble(int block) {
        return Integer.rotateLeft(block * 0xcc9e2d51, 15) * 0x1b873593;
    }

    private static int absorb(int state, int block) {
        return Integer.rotateLeft(state ^ scramble(block), 13) * 5 + 0xe6546b64;
    }

    private static int finish(int state, int length) {
        int hash = state ^ length;
        hash = (hash ^ (hash >>> 16)) * 0x85ebca6b;
        hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
        return hash ^ (hash >>> 16);
    }
}
