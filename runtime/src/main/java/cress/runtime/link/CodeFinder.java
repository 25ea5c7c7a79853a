package cress.runtime.link;

import cress.runtime.base.Bootstrap;
import java.io.InvalidObjectException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the runtime asks of the loader when values travel between JVMs. */
public interface CodeFinder extends Bootstrap.Loader {
    static CodeFinder get() {
        return (CodeFinder) Bootstrap.loader();
    }

    CodeAddress addressOf(CodeUnit unit, String namespace);

    /** Makes a record, deftype or reify from the names and values of its fields. Only a reify has an address. */
    Object instanceOf(
            String namespace,
            String className,
            @Nullable CodeAddress address,
            String[] names,
            @Nullable Object[] values)
            throws InvalidObjectException;

    /**
     * Returns the units at an address, after loading them if need be.
     *
     * @param what names the value being read, for an error
     * @throws InvalidObjectException if this program lacks the code, or has another version of it
     */
    List<CodeUnit> unitsAt(CodeAddress address, String what) throws InvalidObjectException;
}
