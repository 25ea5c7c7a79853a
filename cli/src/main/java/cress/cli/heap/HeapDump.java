package cress.cli.heap;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Goes once through a heap dump in the HPROF format, plain or compressed, and keeps nothing of it. */
final class HeapDump {
    /** Names and objects go by ids. HotSpot writes names first, then classes, then objects. */
    interface Visitor {
        default void name(long id, String text) {}

        default void className(long classId, long nameId) {}

        /** The map has the static fields that hold objects, by the ids of their names. */
        default void layout(long classId, long superclassId, List<Field> fields, Map<Long, Long> staticObjects) {}

        /** The class's own fields come before those of its superclass. The buffer is valid only during the call. */
        default void instance(long id, long classId, ByteBuffer fields) {}

        default boolean wantsArray(long id) {
            return false;
        }

        default void array(long id, byte[] content) {}
    }

    record Field(long nameId, int size) {}

    private static final String SIGNATURE = "JAVA PROFILE 1.0.";
    private static final int ID = Long.BYTES;
    private static final int SERIAL = Integer.BYTES;

    /** More than the fields of any instance take. */
    private static final int BUFFER_SIZE = 1 << 20;

    private static final int NAME = 0x01;
    private static final int LOAD_CLASS = 0x02;
    private static final int HEAP = 0x0C;
    private static final int HEAP_SEGMENT = 0x1C;

    private static final int CLASS = 0x20;
    private static final int INSTANCE = 0x21;
    private static final int OBJECT_ARRAY = 0x22;
    private static final int PRIMITIVE_ARRAY = 0x23;
    private static final int OBJECT_TYPE = 2;

    private final InputStream in;
    private final Visitor visitor;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_SIZE).flip();

    /** How much of the present record is unread. */
    private long left;

    private HeapDump(InputStream in, Visitor visitor) {
        this.in = in;
        this.visitor = visitor;
    }

    static void read(Path file, Visitor visitor) throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
            raw.mark(2);
            boolean compressed = (raw.read() | raw.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
            raw.reset();
            HeapDump dump = new HeapDump(compressed ? new GZIPInputStream(raw, BUFFER_SIZE) : raw, visitor);
            if (!dump.readHeader()) {
                throw new IOException(
                        file + " is not a heap dump of a 64-bit JVM; `jcmd PID GC.heap_dump FILE` makes one");
            }
            dump.readRecords();
        } catch (EOFException cutShort) {
            throw new IOException(file + " is cut short", cutShort);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new IOException(file + " is damaged: " + malformed.getMessage(), malformed);
        }
    }

    private boolean readHeader() throws IOException {
        left = Long.MAX_VALUE;
        int signatureSize = SIGNATURE.length() + 2;
        if (!has(signatureSize + Integer.BYTES)
                || !new String(readBytes(signatureSize), StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)
                || readNumber(Integer.BYTES) != ID) {
            return false;
        }
        skip(Long.BYTES);
        return true;
    }

    private void readRecords() throws IOException {
        while (has(1)) {
            left = Long.MAX_VALUE;
            long tag = readNumber(1);
            skip(Integer.BYTES);
            left = readNumber(Integer.BYTES);
            if (tag == NAME) {
                visitor.name(readId(), new String(readBytes(left), StandardCharsets.UTF_8));
            } else if (tag == LOAD_CLASS) {
                skip(SERIAL);
                long classId = readId();
                skip(SERIAL);
                visitor.className(classId, readId());
            }
            while (left > 0 && (tag == HEAP || tag == HEAP_SEGMENT)) {
                readHeapItem();
            }
            skip(left);
        }
    }

    private void readHeapItem() throws IOException {
        int tag = (int) readNumber(1);
        long id = readId();
        switch (tag) {
            case CLASS -> readClass(id);
            case INSTANCE -> readInstance(id);
            case OBJECT_ARRAY -> {
                skip(SERIAL);
                skip(ID + readNumber(Integer.BYTES) * ID);
            }
            case PRIMITIVE_ARRAY -> readPrimitiveArray(id);
            default -> skip(sizeOfRoot(tag));
        }
    }

    /** Returns what follows the object's id in one of the kinds of GC root. */
    private static int sizeOfRoot(int tag) {
        return switch (tag) {
            case 0xFF, 0x05, 0x07 -> 0;
            case 0x04, 0x06 -> SERIAL;
            case 0x01, 0x02, 0x03, 0x08 -> ID;
            default -> throw new IllegalArgumentException("it has an item of the unknown kind " + tag);
        };
    }

    private void readClass(long id) throws IOException {
        skip(SERIAL);
        long superclassId = readId();
        // The loader, signers, protection domain and two reserved ids, then the size of an instance.
        skip(5 * ID + Integer.BYTES);
        for (long constants = readNumber(Short.BYTES); constants > 0; constants--) {
            skip(Short.BYTES);
            skip(sizeOf((int) readNumber(1)));
        }
        Map<Long, Long> staticObjects = new HashMap<>();
        for (long statics = readNumber(Short.BYTES); statics > 0; statics--) {
            long nameId = readId();
            int type = (int) readNumber(1);
            long value = readNumber(sizeOf(type));
            if (type == OBJECT_TYPE) {
                staticObjects.put(nameId, value);
            }
        }
        List<Field> own = new ArrayList<>();
        for (long count = readNumber(Short.BYTES); count > 0; count--) {
            own.add(new Field(readId(), sizeOf((int) readNumber(1))));
        }
        visitor.layout(id, superclassId, own, staticObjects);
    }

    private void readInstance(long id) throws IOException {
        skip(SERIAL);
        long classId = readId();
        int size = (int) readNumber(Integer.BYTES);
        visitor.instance(id, classId, read(size));
    }

    private void readPrimitiveArray(long id) throws IOException {
        skip(SERIAL);
        long size = readNumber(Integer.BYTES) * sizeOf((int) readNumber(1));
        if (visitor.wantsArray(id)) {
            visitor.array(id, readBytes(size));
        } else {
            skip(size);
        }
    }

    private static int sizeOf(int type) {
        return switch (type) {
            case OBJECT_TYPE -> ID;
            case 4, 8 -> Byte.BYTES;
            case 5, 9 -> Short.BYTES;
            case 6, 10 -> Integer.BYTES;
            case 7, 11 -> Long.BYTES;
            default -> throw new IllegalArgumentException("it has a value of the unknown type " + type);
        };
    }

    private long readId() throws IOException {
        return readNumber(ID);
    }

    /** Reads a number that has no sign. */
    private long readNumber(int size) throws IOException {
        require(size);
        return switch (size) {
            case Byte.BYTES -> Byte.toUnsignedLong(buffer.get());
            case Short.BYTES -> buffer.getChar();
            case Integer.BYTES -> Integer.toUnsignedLong(buffer.getInt());
            default -> buffer.getLong();
        };
    }

    private byte[] readBytes(long size) throws IOException {
        ByteBuffer part = read(size);
        byte[] bytes = new byte[part.remaining()];
        part.get(bytes);
        return bytes;
    }

    private ByteBuffer read(long size) throws IOException {
        require(size);
        ByteBuffer part = buffer.slice(buffer.position(), (int) size);
        buffer.position(buffer.position() + (int) size);
        return part;
    }

    private void skip(long size) throws IOException {
        take(size);
        int buffered = (int) Math.min(size, buffer.remaining());
        buffer.position(buffer.position() + buffered);
        in.skipNBytes(size - buffered);
    }

    private void require(long size) throws IOException {
        take(size);
        if (size > BUFFER_SIZE) {
            throw new IllegalArgumentException("it has a name or an object of " + size + " bytes");
        }
        if (!has((int) size)) {
            throw new EOFException();
        }
    }

    private boolean has(int size) throws IOException {
        if (buffer.remaining() < size) {
            buffer.compact();
            int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            buffer.position(buffer.position() + count).flip();
        }
        return buffer.remaining() >= size;
    }

    private void take(long size) {
        if (size < 0 || size > left) {
            throw new IllegalArgumentException("an item is longer than its record");
        }
        left -= size;
    }
}
