package cress.compiler.loader;

import cress.runtime.link.CodeAddress;
import cress.runtime.link.CodeFinder;
import cress.runtime.serial.SerialFields;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A record, deftype or reify on the wire, when its class was generated in this process. A stream looks for classes on the
 * class path only, so the instance travels as the arguments of its constructor, and the reader loads its namespace first.
 * Stored streams have this class's name and fields, so it cannot move.
 */
public final class SerializedInstance implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String namespace;
    private final String className;

    /** Where a reify is, since its name alone does not tell one version of it from another. */
    private final @Nullable CodeAddress address;

    private final String[] names;
    private final @Nullable Object[] values;

    public SerializedInstance(
            String namespace,
            String className,
            @Nullable CodeAddress address,
            String[] names,
            @Nullable Object[] values) {
        this.namespace = namespace;
        this.className = className;
        this.address = address;
        this.names = names;
        this.values = SerialFields.portableItems(values);
    }

    private Object readResolve() throws ObjectStreamException {
        return CodeFinder.get().instanceOf(namespace, className, address, names, values);
    }
}
