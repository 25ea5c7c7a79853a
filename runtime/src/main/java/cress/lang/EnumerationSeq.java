package cress.lang;

import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** A seq of the items that an Enumeration has left. */
public final class EnumerationSeq extends APullSeq {
    private static final long serialVersionUID = 1L;

    private final transient Enumeration<?> enumeration;

    private EnumerationSeq(Enumeration<?> enumeration) {
        this.enumeration = enumeration;
    }

    public static @Nullable EnumerationSeq create(Enumeration<?> enumeration) {
        return enumeration.hasMoreElements() ? new EnumerationSeq(enumeration) : null;
    }

    @Override
    @Nullable
    Object pull() {
        return enumeration.nextElement();
    }

    @Override
    @Nullable
    ISeq remainder() {
        return create(enumeration);
    }
}
