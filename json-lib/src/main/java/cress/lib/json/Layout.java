package cress.lib.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the separators, line breaks and indentation between values. An empty array or object stays on its line. */
final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private final @Nullable String indent;
    private final String itemSeparator;
    private final String keySeparator;
    private int level;

    Layout(WriteOptions options) {
        this.indent = options.indent();
        this.itemSeparator = options.itemSeparator();
        this.keySeparator = options.keySeparator();
    }

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
        out.writeRaw('{');
        level++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        startLine(out);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(keySeparator);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        out.writeRaw(itemSeparator);
        startLine(out);
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        end(out, entries, '}');
    }

    @Override
    public void writeStartArray(JsonGenerator out) throws IOException {
        out.writeRaw('[');
        level++;
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        startLine(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(itemSeparator);
        startLine(out);
    }

    @Override
    public void writeEndArray(JsonGenerator out, int items) throws IOException {
        end(out, items, ']');
    }

    private void end(JsonGenerator out, int members, char bracket) throws IOException {
        level--;
        if (members > 0) {
            startLine(out);
        }
        out.writeRaw(bracket);
    }

    private void startLine(JsonGenerator out) throws IOException {
        if (indent != null) {
            out.writeRaw('\n');
            for (int i = 0; i < level; i++) {
                out.writeRaw(indent);
            }
        }
    }
}
