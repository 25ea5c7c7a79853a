package cress.lang;

import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** A key and its value. Open to extension because libraries proxy it. */
public class MapEntry extends AMapEntry {
    private static final long serialVersionUID = 1L;

    private final @Nullable Object key;
    private final @Nullable Object value;

    public MapEntry(@Nullable Object key, @Nullable Object value) {
        this.key = key;
        this.value = value;
    }

    public static MapEntry create(@Nullable Object key, @Nullable Object value) {
        return new MapEntry(key, value);
    }

    @Override
    public @Nullable Object key() {
        return key;
    }

    @Override
    public @Nullable Object val() {
        return value;
    }

    @Override
    public @Nullable Object getKey() {
        return key();
    }

    @Override
    public @Nullable Object getValue() {
        return val();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, MapEntry.class);
    }
}
