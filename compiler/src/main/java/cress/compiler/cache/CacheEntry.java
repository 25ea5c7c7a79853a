package cress.compiler.cache;

import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A compiled file.
 *
 * @param fingerprint stands for the source, everything it was compiled against, and the result
 * @param checks what has to hold before its first step may run
 */
public record CacheEntry(
        long sourceHash, long fingerprint, List<Check> checks, byte[] image, Map<String, byte[]> classes) {
    void write(ByteSink out) {
        out.writeLong(sourceHash);
        out.writeLong(fingerprint);
        Check.writeAll(out, checks);
        out.writeBlock(image);
        out.writeCount(classes.size());
        for (Map.Entry<String, byte[]> named : classes.entrySet()) {
            out.writeString(named.getKey());
            out.writeBlock(named.getValue());
        }
    }

    static CacheEntry read(ByteSource in) {
        CacheEntry entry =
                new CacheEntry(in.readLong(), in.readLong(), Check.readAll(in), in.readBlock(), new HashMap<>());
        for (int count = in.readCount(); count > 0; count--) {
            entry.classes.put(in.readString(), in.readBlock());
        }
        return entry;
    }
}
