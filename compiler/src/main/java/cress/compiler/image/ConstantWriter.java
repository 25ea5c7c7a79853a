package cress.compiler.image;

import cress.compiler.host.FunctionClasses;
import cress.lang.APersistentVector;
import cress.lang.ARecord;
import cress.lang.BigInt;
import cress.lang.Cons;
import cress.lang.IMapEntry;
import cress.lang.IObj;
import cress.lang.IPersistentCollection;
import cress.lang.IPersistentList;
import cress.lang.IPersistentMap;
import cress.lang.IPersistentVector;
import cress.lang.ISeq;
import cress.lang.IType;
import cress.lang.Keyword;
import cress.lang.LazySeq;
import cress.lang.Named;
import cress.lang.Namespace;
import cress.lang.PersistentArrayMap;
import cress.lang.PersistentHashMap;
import cress.lang.PersistentHashSet;
import cress.lang.PersistentQueue;
import cress.lang.RT;
import cress.lang.Ratio;
import cress.lang.Sorted;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Encodes constants. A var is written as its index in the image's table of vars, which this collects. */
final class ConstantWriter {
    private final Map<Var, Integer> varIndexes = new LinkedHashMap<>();

    private final boolean printsObjects;
    private final @Nullable Mentions mentions;

    /** Otherwise every seq comes back as a list, as the constants in code do. */
    boolean keepsKindsOfSeq;

    /** With {@code printsObjects}, an object that has no encoding is stored as {@code print-dup} writes it. */
    ConstantWriter(boolean printsObjects, @Nullable Mentions mentions) {
        this.mentions = mentions;
        this.printsObjects = printsObjects;
    }

    private String nameOf(Class<?> type) {
        if (FunctionClasses.isStandIn(type)) {
            if (FunctionClasses.named(type.getName()) != type) {
                throw new NotStorable(type);
            }
        } else if (mentions != null) {
            mentions.classes.add(type);
        }
        return type.getName();
    }

    Set<Var> vars() {
        return varIndexes.keySet();
    }

    int indexOf(Var var) {
        if (var.ns == null) {
            throw new NotStorable(var);
        }
        varIndexes.putIfAbsent(var, varIndexes.size());
        return Objects.requireNonNull(varIndexes.get(var));
    }

    byte[] encode(@Nullable Object value) {
        ByteSink out = new ByteSink();
        write(out, value);
        return out.toArray();
    }

    private void write(ByteSink out, @Nullable Object value) {
        if (mentions != null) {
            mentions.note(value);
        }
        IPersistentMap meta = value instanceof IObj object && !(value instanceof IType) ? object.meta() : null;
        if (meta != null) {
            out.writeByte(Tag.META);
            write(out, meta);
        }
        if (value == null || value instanceof Boolean) {
            out.writeByte(value == null ? Tag.NIL : value.equals(true) ? Tag.TRUE : Tag.FALSE);
        } else if (value instanceof Keyword || value instanceof Symbol) {
            out.writeByte(value instanceof Keyword ? Tag.KEYWORD : Tag.SYMBOL);
            write(out, ((Named) value).getNamespace());
            out.writeString(((Named) value).getName());

        } else if (value instanceof String text) {
            writeText(out, Tag.STRING, text);
        } else if (value instanceof Number number) {
            writeNumber(out, number);
        } else if (value instanceof Var var) {
            out.writeByte(Tag.VAR);
            out.writeCount(indexOf(var));
        } else if (value instanceof IType) {
            writeType(out, value);
        } else if (value instanceof IPersistentCollection collection) {
            writeCollection(out, collection);
        } else {
            writeOther(out, value);
        }
    }

    private static void writeText(ByteSink out, int tag, String text) {
        out.writeByte(tag);
        out.writeString(text);
    }

    private static void writeBits(ByteSink out, int tag, long bits) {
        out.writeByte(tag);
        out.writeLong(bits);
    }

    private static void writeNumber(ByteSink out, Number number) {
        if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
            out.writeByte(number instanceof Integer ? Tag.INTEGER : number instanceof Short ? Tag.SHORT : Tag.BYTE);
            out.writeInt(number.intValue());
        } else if (number instanceof Long) {
            writeBits(out, Tag.LONG, number.longValue());
        } else if (number instanceof Double || number instanceof Float) {
            writeBits(
                    out,
                    number instanceof Double ? Tag.DOUBLE : Tag.FLOAT,
                    Double.doubleToRawLongBits(number.doubleValue()));
        } else if (number instanceof BigInt || number instanceof BigInteger) {
            writeText(out, number instanceof BigInt ? Tag.BIG_INT : Tag.BIG_INTEGER, number.toString());
        } else if (number instanceof BigDecimal) {
            writeText(out, Tag.BIG_DECIMAL, number.toString());
        } else if (number instanceof Ratio ratio) {
            writeText(out, Tag.RATIO, ratio.numerator.toString());
            out.writeString(ratio.denominator.toString());
        } else {
            throw new NotStorable(number);
        }
    }

    private void writeCollection(ByteSink out, IPersistentCollection collection) {
        out.writeByte(tagOf(collection));
        if (collection instanceof ARecord) {
            out.writeString(nameOf(collection.getClass()));
        }
        out.writeCount(collection.count() * (collection instanceof IPersistentMap ? 2 : 1));
        for (ISeq rest = collection.seq(); rest != null; rest = rest.next()) {
            if (collection instanceof IPersistentMap && rest.first() instanceof IMapEntry entry) {
                write(out, entry.key());
                write(out, entry.val());
            } else {
                write(out, rest.first());
            }
        }
    }

    private int tagOf(IPersistentCollection collection) {
        if (collection instanceof Sorted sorted && sorted.comparator() == RT.DEFAULT_COMPARATOR) {
            return collection instanceof IPersistentMap ? Tag.SORTED_MAP : Tag.SORTED_SET;
        }
        if (collection instanceof ISeq) {
            if (!keepsKindsOfSeq || collection instanceof IPersistentList) {
                return Tag.LIST;
            }
            return collection instanceof Cons ? Tag.CONS : collection instanceof LazySeq ? Tag.LAZY_SEQ : Tag.OTHER_SEQ;
        }
        if (collection instanceof APersistentVector) {
            return collection instanceof IMapEntry ? Tag.MAP_ENTRY : Tag.VECTOR;
        }
        if (collection instanceof PersistentArrayMap || collection instanceof PersistentHashMap) {
            return collection instanceof PersistentArrayMap ? Tag.ARRAY_MAP : Tag.HASH_MAP;
        }
        if (collection instanceof PersistentHashSet || collection instanceof PersistentQueue) {
            return collection instanceof PersistentHashSet ? Tag.HASH_SET : Tag.QUEUE;
        }
        if (collection instanceof ARecord) {
            return Tag.RECORD;
        }
        throw new NotStorable(collection);
    }

    /** An instance of a deftype is a value only if all its fields are public, and so final. */
    private void writeType(ByteSink out, Object instance) {
        try {
            Class<?> type = instance.getClass();
            IPersistentVector basis =
                    (IPersistentVector) type.getMethod("getBasis").invoke(null);
            writeText(out, Tag.TYPE, nameOf(type));
            out.writeCount(basis.count());
            for (int i = 0; i < basis.count(); i++) {
                write(
                        out,
                        type.getField(Names.munge(String.valueOf(basis.nth(i)))).get(instance));
            }
        } catch (ReflectiveOperationException e) {
            throw new NotStorable(instance);
        }
    }

    private void writeOther(ByteSink out, Object value) {
        if (value instanceof Character character) {
            out.writeByte(Tag.CHARACTER);
            out.writeCount(character);
        } else if (value instanceof Class<?> type) {
            writeText(out, Tag.CLASS, nameOf(type));
        } else if (value instanceof Enum<?> constant) {
            writeText(out, Tag.ENUM, nameOf(constant.getDeclaringClass()));
            out.writeString(constant.name());
        } else if (value instanceof Namespace) {
            writeText(out, Tag.NAMESPACE, value.toString());
        } else if (value instanceof Pattern pattern) {
            // flags() also gives those that the pattern sets inline, which must not be applied from its start.
            writeText(out, Tag.PATTERN, pattern.pattern());
            out.writeCount(Pattern.compile(pattern.pattern()).flags() == pattern.flags() ? 0 : pattern.flags());
        } else if (value instanceof UUID) {
            writeText(out, Tag.UUID_VALUE, value.toString());
        } else if (value.getClass() == Date.class) {
            writeBits(out, Tag.DATE, ((Date) value).getTime());
        } else if (JavaValues.includes(value)) {
            out.writeByte(Tag.JAVA_VALUE);
            out.writeBlock(JavaValues.encode(value));
        } else if (printsObjects) {
            writeText(out, Tag.PRINTED, PrintedValues.encode(value));
        } else {
            throw new NotStorable(value);
        }
    }
}
