package cress.lib.records;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over the records of an open source. */
public interface RecordSource extends Closeable {
    /** What {@link #next} returns after the last record, since a record may be nil. */
    Object END = new Object();

    @Nullable
    Object next() throws IOException;
}
