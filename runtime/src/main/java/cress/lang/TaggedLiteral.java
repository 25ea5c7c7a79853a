package cress.lang;

import cress.runtime.serial.SerialFields;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tag and the form after it, kept as data instead of being given to a reader function. */
public final class TaggedLiteral implements ILookup, Serializable {
    private static final long serialVersionUID = 1L;

    public static final Keyword TAG_KW = Keyword.intern(null, "tag");
    public static final Keyword FORM_KW = Keyword.intern(null, "form");

    public final @Nullable Symbol tag;
    public final @Nullable Object form;

    private TaggedLiteral(@Nullable Symbol tag, @Nullable Object form) {
        this.tag = tag;
        this.form = form;
    }

    public static TaggedLiteral create(@Nullable Symbol tag, @Nullable Object form) {
        return new TaggedLiteral(tag, form);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key) {
        return valAt(key, null);
    }

    @Override
    public @Nullable Object valAt(@Nullable Object key, @Nullable Object notFound) {
        if (key == TAG_KW) {
            return tag;
        }
        return key == FORM_KW ? form : notFound;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TaggedLiteral that && Objects.equals(tag, that.tag) && Objects.equals(form, that.form);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(tag) + Objects.hashCode(form);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialFields.write(out, this, TaggedLiteral.class);
    }
}
