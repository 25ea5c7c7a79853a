package cress.lang;

import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code #?} or {@code #?@} form with all its branches, as read with {@code {:read-cond :preserve}}. */
public final class ReaderConditional implements ILookup, Serializable {
    private static final long serialVersionUID = 1L;

    public static final Keyword FORM_KW = Keyword.intern(null, "form");
    public static final Keyword SPLICING_KW = Keyword.intern(null, "splicing?");

    public final @Nullable Object form;
    public final Boolean splicing;

    private ReaderConditional(@Nullable Object form, boolean splicing) {
        this.form = form;
        this.splicing = splicing;
    }

    public static ReaderConditional create(@Nullable Object form, boolean splicing) {
        return new ReaderConditional(form, splicing);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        if (key == SPLICING_KW) {
            return splicing;
        }
        return key == FORM_KW ? form : notFound;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReaderConditional that
                && splicing.equals(that.splicing)
                && Objects.equals(form, that.form);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(form) + splicing.hashCode();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, ReaderConditional.class);
    }
}
