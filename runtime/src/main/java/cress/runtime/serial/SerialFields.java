package cress.runtime.serial;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes an object's fields so that booleans keep their identity. Left to itself, a stream reads {@code false} as a new
 * Boolean, which is not {@code Boolean.FALSE} and so counts as true.
 */
public final class SerialFields {
    private static final Truth TRUE = new Truth(true);
    private static final Truth FALSE = new Truth(false);

    private static final ClassValue<Field[]> FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            ObjectStreamField[] written = ObjectStreamClass.lookup(type).getFields();
            Field[] fields = new Field[written.length];
            for (int i = 0; i < fields.length; i++) {
                fields[i] = accessible(type, written[i].getName());
            }
            return fields;
        }
    };

    private record Truth(boolean value) implements Serializable {
        private Object readResolve() {
            return Boolean.valueOf(value);
        }
    }

    private SerialFields() {}

    /** Returns what to write in place of a value. */
    public static @Nullable Object portable(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth ? TRUE : FALSE;
        }
        return value;
    }

    /** Returns a copy of part of an array, to be written in its place. */
    public static @Nullable Object[] portable(@Nullable Object[] values, int from, int to) {
        @Nullable Object[] copy = Arrays.copyOfRange(values, from, to, Object[].class);
        for (int i = 0; i < copy.length; i++) {
            copy[i] = portable(copy[i]);
        }
        return copy;
    }

    public static @Nullable Object[] portableItems(@Nullable Object[] values) {
        return portable(values, 0, values.length);
    }

    /** Does for the {@code writeObject} of a class what {@code defaultWriteObject} would. */
    public static void write(ObjectOutputStream out, Object owner, Class<?> declaring) throws IOException {
        put(out, owner, declaring);
        out.writeFields();
    }

    /** As {@link #write}, with a stand-in for one field, which must resolve to a value of the field's type. */
    public static void write(
            ObjectOutputStream out, Object owner, Class<?> declaring, String field, @Nullable Object standIn)
            throws IOException {
        put(out, owner, declaring).put(field, standIn);
        out.writeFields();
    }

    /** Fills in the fields that a class declares. The caller may replace some, and then calls {@code writeFields}. */
    public static ObjectOutputStream.PutField put(ObjectOutputStream out, Object owner, Class<?> declaring)
            throws IOException {
        ObjectOutputStream.PutField fields = out.putFields();
        for (Field field : FIELDS.get(declaring)) {
            Object value = valueOf(field, owner);
            if (value != null && field.getType().isPrimitive()) {
                putPrimitive(fields, field.getName(), value);
            } else {
                fields.put(field.getName(), portable(value));
            }
        }
        return fields;
    }

    private static void putPrimitive(ObjectOutputStream.PutField fields, String name, Object boxed) {
        if (boxed instanceof Integer value) {
            fields.put(name, value.intValue());
        } else if (boxed instanceof Long value) {
            fields.put(name, value.longValue());
        } else if (boxed instanceof Double value) {
            fields.put(name, value.doubleValue());
        } else if (boxed instanceof Boolean value) {
            fields.put(name, value.booleanValue());
        } else if (boxed instanceof Float value) {
            fields.put(name, value.floatValue());
        } else if (boxed instanceof Short value) {
            fields.put(name, value.shortValue());
        } else if (boxed instanceof Byte value) {
            fields.put(name, value.byteValue());
        } else {
            fields.put(name, ((Character) boxed).charValue());
        }
    }

    public static Field accessible(Class<?> declaring, String name) {
        try {
            Field field = declaring.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(declaring.getName() + " has no field " + name, e);
        }
    }

    public static @Nullable Object valueOf(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
