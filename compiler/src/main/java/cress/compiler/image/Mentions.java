package cress.compiler.image;

import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Named;
import cress.lang.RT;
import cress.lang.Var;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What some constants mention. */
public final class Mentions {
    public final Set<Keyword> keywords = new LinkedHashSet<>();
    public final Set<Class<?>> classes = new LinkedHashSet<>();

    /** A date is the one kind of constant that a program can change. */
    public boolean hasDate;

    private final ConstantWriter writer;
    private long hash;

    public Mentions(boolean aheadOfTime) {
        this.writer = new ConstantWriter(aheadOfTime, this);
    }

    /** Throws {@link NotStorable} if the constant cannot be encoded. */
    public void add(@Nullable Object constant) {
        if (constant instanceof Keyword) {
            note(constant);
        } else if (constant != null
                && !(constant instanceof String || constant instanceof Long || constant instanceof Boolean)) {
            writer.encode(constant);
        }
    }

    void note(@Nullable Object part) {
        hasDate |= part instanceof Date;
        if (part instanceof Keyword keyword) {
            keywords.add(keyword);
        }
        if (part instanceof Named || part instanceof Var) {
            hash = Hashes.mix(hash, part.hashCode());
        } else if (part instanceof ISeq) {
            IPersistentMap place = RT.meta(part);
            if (place != null) {
                hash = Hashes.mix(
                        hash,
                        Objects.hash(
                                place.valAt(Keyword.intern(null, "line")),
                                place.valAt(Keyword.intern(null, "column"))));
            }
        }
    }

    /** Returns a hash of what the text of a form does not settle: the names as they were resolved, and the places of lists. */
    public long hash() {
        return hash;
    }
}
