package cress.runtime.io;

import cress.lang.ExceptionInfo;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.runtime.values.Values;
import org.jspecify.annotations.Nullable;

/** The error for text that breaks the rules of its format. */
public final class BadContent {
    private BadContent() {}

    /** Line and column count from 1. The name is that of the source, if it has one. */
    public static ExceptionInfo at(
            @Nullable String name, long line, long column, String problem, @Nullable Throwable cause) {
        IPersistentMap data = Values.map(Keyword.intern("line"), line, Keyword.intern("column"), column);
        if (name == null) {
            return new ExceptionInfo("line " + line + ", column " + column + ": " + problem, data, cause);
        }
        return new ExceptionInfo(
                name + ":" + line + ":" + column + ": " + problem, data.assoc(Keyword.intern("file"), name), cause);
    }
}
