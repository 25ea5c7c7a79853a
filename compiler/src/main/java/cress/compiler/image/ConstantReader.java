package cress.compiler.image;

import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.NameInternals;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentList;
import cress.lang.RT;
import cress.lang.Symbol;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes what {@link ConstantWriter} wrote. */
final class ConstantReader {
    private ConstantReader() {}

    static @Nullable Object read(ByteSource in, Image image) {
        int tag = in.readByte();
        return switch (tag) {
            case Tag.NIL -> null;
            case Tag.TRUE -> Boolean.TRUE;
            case Tag.FALSE -> Boolean.FALSE;
            case Tag.LONG -> Long.valueOf(in.readLong());
            case Tag.INTEGER -> Integer.valueOf(in.readInt());
            case Tag.DOUBLE -> Double.valueOf(Double.longBitsToDouble(in.readLong()));
            case Tag.CHARACTER -> Character.valueOf((char) in.readCount());
            // Interned, as the strings in class files are.
            case Tag.STRING -> in.readString().intern();
            case Tag.KEYWORD -> NameInternals.internEarly(readNamespace(in), in.readString());
            case Tag.SYMBOL -> Symbol.intern(readNamespace(in), in.readString().intern());
            case Tag.VAR -> image.var(in.readCount());
            case Tag.META -> withMeta(in, image);
            case Tag.LIST -> PersistentList.create(Arrays.asList(readItems(in, image)));
            case Tag.VECTOR -> RT.vector(readItems(in, image));
            case Tag.ARRAY_MAP -> arrayMapOf(readItems(in, image));
            default -> RareConstants.read(tag, in, image);
        };
    }

    private static @Nullable String readNamespace(ByteSource in) {
        return in.readByte() == Tag.NIL ? null : in.readString();
    }

    private static Object withMeta(ByteSource in, Image image) {
        IPersistentMap meta = (IPersistentMap) read(in, image);
        return ((IObj) Objects.requireNonNull(read(in, image))).withMeta(meta);
    }

    static @Nullable Object[] readItems(ByteSource in, Image image) {
        @Nullable Object[] items = new Object[in.readCount()];
        for (int i = 0; i < items.length; i++) {
            items[i] = read(in, image);
        }
        return items;
    }

    static IPersistentMap arrayMapOf(@Nullable Object[] items) {
        return items.length == 0 ? PersistentArrayMap.EMPTY : new PersistentArrayMap(items);
    }
}
