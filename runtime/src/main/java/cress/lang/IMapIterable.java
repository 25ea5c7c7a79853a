package cress.lang;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A map that can iterate over keys or values without building entries. */
public interface IMapIterable {
    Iterator<@Nullable Object> keyIterator();

    Iterator<@Nullable Object> valIterator();
}
