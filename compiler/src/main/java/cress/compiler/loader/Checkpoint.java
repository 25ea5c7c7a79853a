package cress.compiler.loader;

import cress.compiler.cache.Check;
import cress.compiler.image.ByteSink;
import cress.compiler.image.ByteSource;
import java.util.ArrayList;
import java.util.List;

/**
 * A place in a cached file where what the next steps relied on is checked. If something has changed, compiling goes on
 * from this place in the source, so no form runs twice.
 *
 * @param offset where the top-level form starts in the text
 * @param path the indexes that lead through nested top-level {@code do}s to the form that comes next
 * @param gensymsAtOffset the gensym counter before the top-level form was read
 * @param gensyms the gensym counter before the form that comes next was expanded
 * @param fingerprint the file's fingerprint so far, once these checks have passed
 */
record Checkpoint(
        int offset, List<Integer> path, long gensymsAtOffset, long gensyms, long fingerprint, List<Check> checks) {
    void write(ByteSink out) {
        out.writeCount(offset);
        out.writeCount(path.size());
        for (int index : path) {
            out.writeCount(index);
        }
        out.writeLong(gensymsAtOffset);
        out.writeLong(gensyms);
        out.writeLong(fingerprint);
        Check.writeAll(out, checks);
    }

    static Checkpoint read(ByteSource in) {
        int offset = in.readCount();
        List<Integer> path = new ArrayList<>();
        for (int depth = in.readCount(); depth > 0; depth--) {
            path.add(in.readCount());
        }
        return new Checkpoint(offset, path, in.readLong(), in.readLong(), in.readLong(), Check.readAll(in));
    }
}
