package cress.lang;

import cress.runtime.base.Describe;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Base of the seqs that hold at least one item. A subclass supplies {@code first}, {@code next} and {@code withMeta}. */
public abstract class ASeq extends AbstractSeq
        implements ISeq, Sequential, List<@Nullable Object>, Serializable, IHashEq {
    private static final long serialVersionUID = 1L;

    protected ASeq() {
        super(null);
    }

    protected ASeq(@Nullable IPersistentMap meta) {
        super(meta);
    }

    @Override
    public final ISeq seq() {
        return this;
    }

    @Override
    public ISeq more() {
        ISeq next = next();
        return next == null ? PersistentList.EMPTY : next;
    }

    @Override
    public ISeq cons(@Nullable Object item) {
        return new Cons(item, this);
    }

    @Override
    public String toString() {
        return Describe.printed(this);
    }
}
