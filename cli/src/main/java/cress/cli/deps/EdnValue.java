package cress.cli.deps;

import cress.cli.CommandFailure;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.reader.EdnReader;
import cress.compiler.reader.SourceText;
import cress.lang.Keyword;
import cress.lang.LineNumberingPushbackReader;
import cress.lang.PersistentArrayMap;
import cress.runtime.print.Printer;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value within a deps.edn that knows where it stands, so that an error can say so.
 *
 * @param place the file, and the keys that lead to the value
 */
record EdnValue(@Nullable Object value, String place) {
    record Entry(EdnValue key, EdnValue value) {}

    static EdnValue parse(byte[] bytes, String file) {
        try {
            LineNumberingPushbackReader text =
                    new LineNumberingPushbackReader(new StringReader(SourceText.decode(bytes, file)));
            EdnValue root = new EdnValue(EdnReader.read(text, false, null, false, PersistentArrayMap.EMPTY), file);
            Object end = new Object();
            if (EdnReader.read(text, false, end, false, PersistentArrayMap.EMPTY) != end) {
                throw new CommandFailure(file + ":" + text.getLineNumber() + ": more follows the end of the map");
            }
            return root;
        } catch (EdnReader.ReaderException error) {
            Throwable cause = error.getCause() != null ? error.getCause() : error;
            throw new CommandFailure(file + ":" + error.line + ":" + error.column + ": " + cause.getMessage(), error);
        } catch (CompileError badBytes) {
            throw new CommandFailure(String.valueOf(badBytes.getMessage()), badBytes);
        }
    }

    boolean isPresent() {
        return value != null;
    }

    /** Looks up a keyword, given without its colon. As in Clojure, nil serves as an empty map. */
    EdnValue get(String keyword) {
        return new EdnValue(asMap().get(Keyword.intern(keyword)), place + " :" + keyword);
    }

    /** Looks up a key that has two spellings. */
    EdnValue get(String keyword, String otherSpelling) {
        return get(otherSpelling).isPresent() && !get(keyword).isPresent() ? get(otherSpelling) : get(keyword);
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<?, ?> entry : asMap().entrySet()) {
            String inside = place + " " + Printer.printString(entry.getKey());
            entries.add(new Entry(new EdnValue(entry.getKey(), place), new EdnValue(entry.getValue(), inside)));
        }
        return entries;
    }

    List<EdnValue> items() {
        List<EdnValue> items = new ArrayList<>();
        if (value != null) {
            for (Object item : as(Collection.class, "a vector")) {
                items.add(new EdnValue(item, place));
            }
        }
        return items;
    }

    String text() {
        return as(String.class, "a string");
    }

    String textOr(String fallback) {
        return isPresent() ? text() : fallback;
    }

    <T> T as(Class<T> type, String description) {
        if (value == null || !type.isInstance(value)) {
            throw error("expected " + description + ", but found " + Printer.printString(value));
        }
        return type.cast(value);
    }

    CommandFailure error(String problem) {
        return new CommandFailure(place + ": " + problem);
    }

    private Map<?, ?> asMap() {
        return value == null ? Map.of() : as(Map.class, "a map");
    }
}
