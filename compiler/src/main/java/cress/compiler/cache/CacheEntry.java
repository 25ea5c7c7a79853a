package cress.compiler.cache;

import cress.compiler.graph.Input;
import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A compiled file.
 *
 * @param fingerprint stands for its code
 * @param classFiles the Java classes that it was compiled against, which are checked once for all its forms
 * @param forms its {@linkplain StoredForms encoded forms}
 * @param links its direct calls of other files' code, by the class that they name
 * @param misses for each form whose stored code did not fit in the last run, a hash of what it came to
 */
public record CacheEntry(
        long sourceHash,
        long fingerprint,
        List<Input> classFiles,
        byte[] forms,
        Map<String, Link> links,
        List<Long> misses,
        byte[] image,
        Map<String, byte[]> classes) {
    /**
     * The direct calls of one class.
     *
     * @param file the key of the file that had the class
     * @param fingerprint that of the file then
     * @param functions for each function, the index of its var in the image, its method, and its signatures
     */
    public record Link(String file, long fingerprint, byte[] functions) {}

    /** Returns the entry with what a run has learnt. Its code is the same, so the files that depend on it are not affected. */
    public CacheEntry amended(List<StoredForm> newForms, List<Long> newMisses) {
        return new CacheEntry(
                sourceHash, fingerprint, classFiles, StoredForms.encode(newForms), links, newMisses, image, classes);
    }

    void write(ByteSink out) {
        out.writeLong(sourceHash);
        out.writeLong(fingerprint);
        Input.writeAll(out, classFiles);
        out.writeBlock(forms);
        out.writeCount(links.size());
        for (Map.Entry<String, Link> link : links.entrySet()) {
            out.writeString(link.getKey());
            out.writeString(link.getValue().file());
            out.writeLong(link.getValue().fingerprint());
            out.writeBlock(link.getValue().functions());
        }
        out.writeCount(misses.size());
        for (long miss : misses) {
            out.writeLong(miss);
        }
        out.writeBlock(image);
        out.writeCount(classes.size());
        for (Map.Entry<String, byte[]> named : classes.entrySet()) {
            out.writeString(named.getKey());
            out.writeBlock(named.getValue());
        }
    }

    private static Map<String, Link> readLinks(ByteSource in) {
        Map<String, Link> links = new LinkedHashMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            links.put(in.readString(), new Link(in.readString(), in.readLong(), in.readBlock()));
        }
        return links;
    }

    private static List<Long> readMisses(ByteSource in) {
        List<Long> misses = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            misses.add(in.readLong());
        }
        return misses;
    }

    static CacheEntry read(ByteSource in) {
        CacheEntry entry = new CacheEntry(
                in.readLong(),
                in.readLong(),
                Input.readAll(in),
                in.readBlock(),
                readLinks(in),
                readMisses(in),
                in.readBlock(),
                new HashMap<>());
        for (int count = in.readCount(); count > 0; count--) {
            entry.classes.put(in.readString(), in.readBlock());
        }
        return entry;
    }
}
