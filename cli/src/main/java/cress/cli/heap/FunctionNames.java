package cress.cli.heap;

import cress.runtime.link.CompiledFn;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table that {@link CompiledFn#NAMES_FIELD} describes. */
record FunctionNames(int firstId, List<String> descriptions) {
    /** Takes the bytes of the string, which are twice as many in a JVM without compact strings. */
    static FunctionNames decode(byte[] content) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte part : content) {
            if (part != 0) {
                text.write(part);
            }
        }
        String[] lines = text.toString(StandardCharsets.UTF_8).split("\n");
        String[] heading = lines[0].split(" ", 2);
        List<String> descriptions = new ArrayList<>();
        String name = "";
        for (int i = 1; i < lines.length; i++) {
            int colon = lines[i].lastIndexOf(':');
            name = colon == 0 ? name : lines[i].substring(0, colon);
            descriptions.add(name + " (" + heading[1] + lines[i].substring(colon) + ")");
        }
        return new FunctionNames(Integer.parseInt(heading[0]), descriptions);
    }

    /** Returns null for a top-level function. */
    @Nullable
    String describe(int id) {
        if (id < firstId) {
            return null;
        }
        return id - firstId < descriptions.size() ? descriptions.get(id - firstId) : "#" + id;
    }
}
