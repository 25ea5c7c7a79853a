package cress.lib.io;

import cress.lang.ExceptionInfo;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The error for bytes that are not text in the encoding they are read in. */
final class InvalidText {
    private InvalidText() {}

    /** The offset counts bytes from 0; line and column count from 1. */
    static ExceptionInfo at(@Nullable String name, Charset charset, long offset, long line, long column) {
        IPersistentMap data = RT.map(
                Keyword.intern("offset"), offset,
                Keyword.intern("line"), line,
                Keyword.intern("column"), column,
                Keyword.intern("encoding"), charset.name());
        String place = name == null ? "line " + line + ", column " + column : name + ":" + line + ":" + column;
        return new ExceptionInfo(
                place + ": the bytes at offset " + offset + " are not valid " + charset.name()
                        + "; read the source with its own :encoding, such as \"windows-1252\"",
                name == null ? data : data.assoc(Keyword.intern("file"), name));
    }
}
