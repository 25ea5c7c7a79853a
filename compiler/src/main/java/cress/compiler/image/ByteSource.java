package cress.compiler.image;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what a {@link ByteSink} wrote. */
public final class ByteSource {
    private final byte[] bytes;
    private int position;

    public ByteSource(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    public int position() {
        return position;
    }

    public void skip(int length) {
        position += length;
    }

    public int readByte() {
        return bytes[position++] & 0xFF;
    }

    public int readCount() {
        int count = 0;
        int shift = 0;
        byte next;
        do {
            next = bytes[position++];
            count |= (next & 0x7F) << shift;
            shift += 7;
        } while (next < 0);
        return count;
    }

    public int readInt() {
        int at = position;
        position += 4;
        return bytes[at] << 24 | (bytes[at + 1] & 0xFF) << 16 | (bytes[at + 2] & 0xFF) << 8 | bytes[at + 3] & 0xFF;
    }

    public long readLong() {
        return (long) readInt() << 32 | readInt() & 0xFFFFFFFFL;
    }

    /** Passes over a block, and returns where its content starts. */
    public int skipBlock() {
        int length = readCount();
        position += length;
        return position - length;
    }

    public byte[] readBlock() {
        int start = skipBlock();
        return Arrays.copyOfRange(bytes, start, position);
    }

    public String readString() {
        int header = readCount();
        int length = header >>> 1;
        if ((header & 1) == 0) {
            position += length;
            return new String(bytes, position - length, length, StandardCharsets.ISO_8859_1);
        }
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            chars[i] = (char) (readByte() << 8 | readByte());
        }
        return new String(chars);
    }
}
