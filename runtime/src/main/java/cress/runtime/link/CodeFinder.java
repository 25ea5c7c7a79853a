package cress.runtime.link;

import java.io.InvalidObjectException;
import java.util.List;

/** What the runtime asks of the loader when values travel between JVMs. */
public interface CodeFinder {
    /** Loads a namespace if it has a file and is not loaded. A namespace that another thread is loading is waited for. */
    void requireIfPresent(String namespace);

    CodeAddress addressOf(CodeUnit unit, String namespace);

    /**
     * Returns the units at an address, after loading them if need be.
     *
     * @param what names the value being read, for an error
     * @throws InvalidObjectException if this program lacks the code, or has another version of it
     */
    List<CodeUnit> unitsAt(CodeAddress address, String what) throws InvalidObjectException;
}
