package cress.lib.pprint.format;

import cress.lang.RT;
import cress.lib.pprint.PrettyWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed control string of {@code cl-format}. */
public final class ControlString {
    private final List<Element> elements;
    private final boolean needsPrettyWriter;

    private ControlString(List<Element> elements) {
        this.elements = elements;
        this.needsPrettyWriter = needsPrettyWriter(elements);
    }

    /** Parses a string; one that is parsed already is returned as it is. */
    public static ControlString of(@Nullable Object control) {
        if (control instanceof ControlString parsed) {
            return parsed;
        }
        if (control instanceof String text) {
            return new ControlString(ControlParser.parse(text));
        }
        throw new IllegalArgumentException("Expected a control string, but got " + RT.printString(control));
    }

    private static boolean needsPrettyWriter(List<Element> elements) {
        for (Element element : elements) {
            if (element instanceof Directive directive) {
                if ("&T<W_I".indexOf(directive.code()) >= 0) {
                    return true;
                }
                for (Directive.Clause clause : directive.clauses()) {
                    if (needsPrettyWriter(clause.elements())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    List<Element> elements() {
        return elements;
    }

    /** Writes a collection of arguments in this format. */
    public void format(Writer out, @Nullable Object arguments) throws IOException {
        Writer target = needsPrettyWriter ? PrettyWriter.of(out) : out;
        new Interpreter(target, null).run(elements, new Arguments(arguments));
        if (target != out) {
            target.flush();
        }
    }
}
