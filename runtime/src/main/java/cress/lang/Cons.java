package cress.lang;

import cress.runtime.serial.SerialFields;
import cress.runtime.serial.SerialTail;
import cress.runtime.values.Seqs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** An item in front of another seq, which is not looked at until it is asked for. */
public final class Cons extends ASeq {
    private static final long serialVersionUID = 1L;

    private final @Nullable Object first;
    private final @Nullable ISeq more;

    public Cons(@Nullable Object first, @Nullable ISeq more) {
        this.first = first;
        this.more = more;
    }

    public Cons(@Nullable IPersistentMap meta, @Nullable Object first, @Nullable ISeq more) {
        super(meta);
        this.first = first;
        this.more = more;
    }

    @Override
    public @Nullable Object first() {
        return first;
    }

    @Override
    public @Nullable ISeq next() {
        return Seqs.seq(more);
    }

    @Override
    public ISeq more() {
        return more == null ? PersistentList.EMPTY : more;
    }

    @Override
    public Cons withMeta(@Nullable IPersistentMap meta) {
        return meta == meta() ? this : new Cons(meta, first, more);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, Cons.class, "more", SerialTail.of(more));
    }
}
