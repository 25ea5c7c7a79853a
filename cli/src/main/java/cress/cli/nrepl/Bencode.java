package cress.cli.nrepl;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The encoding of nREPL's messages: UTF-8 strings, integers, lists and maps, read within limits of size and depth. */
final class Bencode {
    static final int MAX_MESSAGE_BYTES = 64 << 20;
    static final int MAX_DEPTH = 32;

    /** The length of the lowest long, with its sign. */
    private static final int MAX_DIGITS = 20;

    private final InputStream source;
    private int remaining = MAX_MESSAGE_BYTES;

    private Bencode(InputStream source) {
        this.source = source;
    }

    /**
     * Returns the next message, or null if the stream ends before one starts.
     *
     * @throws ProtocolException if the bytes are not a message, or go past a limit
     */
    static @Nullable Map<String, Object> read(InputStream source) throws IOException {
        int first = source.read();
        if (first >= 0 && first != 'd') {
            throw new ProtocolException("a message must be a bencode dictionary");
        }
        return first < 0 ? null : new Bencode(source).readMap(1);
    }

    private Object readValue(int first, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new ProtocolException("a message may nest at most " + MAX_DEPTH + " deep");
        }
        return switch (first) {
            case 'd' -> readMap(depth + 1);
            case 'l' -> readList(depth + 1);
            case 'i' -> readNumber(next(), 'e');
            default -> readString(first);
        };
    }

    private Map<String, Object> readMap(int depth) throws IOException {
        Map<String, Object> map = new HashMap<>();
        for (int first = next(); first != 'e'; first = next()) {
            map.put(readString(first), readValue(next(), depth));
        }
        return map;
    }

    private List<Object> readList(int depth) throws IOException {
        List<Object> list = new ArrayList<>();
        for (int first = next(); first != 'e'; first = next()) {
            list.add(readValue(first, depth));
        }
        return list;
    }

    private String readString(int first) throws IOException {
        long length = readNumber(first, ':');
        if (length < 0) {
            throw new ProtocolException("a string cannot have the length " + length);
        }
        spend(length);
        byte[] bytes = source.readNBytes((int) length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private long readNumber(int first, char end) throws IOException {
        StringBuilder digits = new StringBuilder();
        int next = first;
        while ((next == '-' || (next >= '0' && next <= '9')) && digits.length() < MAX_DIGITS) {
            digits.append((char) next);
            next = next();
        }
        try {
            return Long.parseLong(next == end ? digits.toString() : "");
        } catch (NumberFormatException malformed) {
            throw new ProtocolException("expected a number and `" + end + "` before byte " + position());
        }
    }

    private int position() {
        return MAX_MESSAGE_BYTES - remaining + 1;
    }

    private int next() throws IOException {
        spend(1);
        int next = source.read();
        if (next < 0) {
            throw new EOFException();
        }
        return next;
    }

    private void spend(long bytes) throws ProtocolException {
        if (bytes > remaining) {
            throw new ProtocolException("a message may have at most " + (MAX_MESSAGE_BYTES >> 20) + " MiB");
        }
        remaining -= (int) bytes;
    }

    /** Anything but a map, a collection or an integer is written as its text. */
    static byte[] encode(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(value, bytes);
        return bytes.toByteArray();
    }

    private static void write(@Nullable Object value, ByteArrayOutputStream bytes) {
        if (value instanceof Map<?, ?> map) {
            bytes.write('d');
            new TreeMap<Object, Object>(map).forEach((key, item) -> {
                write(key, bytes);
                write(item, bytes);
            });
            bytes.write('e');
        } else if (value instanceof Collection<?> items) {
            bytes.write('l');
            items.forEach(item -> write(item, bytes));
            bytes.write('e');
        } else if (value instanceof Long || value instanceof Integer) {
            bytes.writeBytes(("i" + value + "e").getBytes(StandardCharsets.US_ASCII));
        } else {
            byte[] text = String.valueOf(value).getBytes(StandardCharsets.UTF_8);
            bytes.writeBytes((text.length + ":").getBytes(StandardCharsets.US_ASCII));
            bytes.writeBytes(text);
        }
    }
}
