package cress.lang;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A key with its value. */
public interface IMapEntry extends Map.Entry<@Nullable Object, @Nullable Object> {
    @Nullable
    Object key();

    @Nullable
    Object val();
}
