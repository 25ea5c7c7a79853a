package cress.runtime.print;

import cress.lang.Agent;
import cress.lang.IDeref;
import cress.lang.IExceptionInfo;
import cress.lang.IPending;
import cress.lang.Keyword;
import cress.lang.ReaderConditional;
import cress.lang.Symbol;
import cress.lang.TaggedLiteral;
import cress.runtime.base.ClassAliases;
import cress.runtime.base.Describe;
import cress.runtime.base.Frames;
import cress.runtime.text.Instants;
import cress.runtime.values.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints the values that are neither plain scalars nor collections. */
final class ObjectPrinter {
    /** The reader's syntax for array classes has one digit for the dimensions. */
    private static final int MAX_NAMED_DIMENSIONS = 9;

    private ObjectPrinter() {}

    static void write(Printer printer, int shape, Object value) throws IOException {
        Writer out = printer.out;
        switch (shape) {
            case Shape.CLASS -> out.write(className((Class<?>) value));
            case Shape.PATTERN -> out.write(Escapes.regex(((Pattern) value).pattern()));
            case Shape.UUID_LITERAL -> out.write("#uuid \"" + value + "\"");
            case Shape.INSTANT -> {
                String text = value instanceof Date date ? Instants.format(date) : Instants.format((Calendar) value);
                out.write("#inst \"" + text + "\"");
            }
            case Shape.TAGGED -> {
                TaggedLiteral literal = (TaggedLiteral) value;
                writeField(printer, "#", literal.tag);
                writeField(printer, " ", literal.form);
            }
            case Shape.CONDITIONAL -> {
                ReaderConditional conditional = (ReaderConditional) value;
                writeField(printer, conditional.splicing ? "#?@" : "#?", conditional.form);
            }
            case Shape.THROWABLE -> writeThrowable(printer, (Throwable) value);
            case Shape.FRAME -> printer.writeByMethod(frameVector((StackTraceElement) value));
            case Shape.REFERENCE -> writeObject(printer, value, state((IDeref) value));
            default -> writeObject(printer, value, value.toString());
        }
    }

    private static String className(Class<?> type) {
        Class<?> element = type;
        int dimensions = 0;
        for (; element.isArray(); element = element.getComponentType()) {
            dimensions++;
        }
        return dimensions == 0 || dimensions > MAX_NAMED_DIMENSIONS
                ? ClassAliases.nameOf(type)
                : ClassAliases.nameOf(element) + "/" + dimensions;
    }

    private static void writeObject(Printer printer, Object value, @Nullable Object summary) throws IOException {
        printer.writeMeta(value);
        printer.out.write("#object[");
        if (value.getClass().isArray()) {
            printer.writeByMethod(ClassAliases.nameOf(value.getClass()));
        } else {
            printer.out.write(Describe.type(value));
        }
        writeField(printer, " 0x" + Integer.toHexString(System.identityHashCode(value)) + " ", summary);
        printer.out.write(']');
    }

    private static Object state(IDeref reference) {
        String status = "pending";
        Object value = null;
        if (!(reference instanceof IPending pending) || pending.isRealized()) {
            try {
                value = reference.deref();
                status = reference instanceof Agent agent && agent.getError() != null ? "failed" : "ready";
            } catch (Throwable failure) {
                value = failure;
                status = "failed";
            }
        }
        return Values.mapUniqueKeys(
                Keyword.intern(null, "status"), Keyword.intern(null, status), Keyword.intern(null, "val"), value);
    }

    private static Object frameVector(StackTraceElement real) {
        StackTraceElement frame = Frames.conventional(real);
        return Values.vector(
                Symbol.intern(ClassAliases.original(frame.getClassName())),
                Symbol.intern(frame.getMethodName()),
                frame.getFileName(),
                frame.getLineNumber());
    }

    private static void writeThrowable(Printer printer, Throwable thrown) throws IOException {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = thrown; link != null && !chain.contains(link); link = link.getCause()) {
            chain.add(link);
        }
        Throwable root = chain.get(chain.size() - 1);
        writeField(printer, "#error {\n :cause ", root.getLocalizedMessage());
        writeData(printer, "\n :data ", root);
        printer.out.write("\n :via\n [");
        for (Throwable link : chain) {
            writeField(printer, link == thrown ? "{:type " : "\n  {:type ", link.getClass());
            writeField(printer, "\n   :message ", link.getLocalizedMessage());
            writeData(printer, "\n   :data ", link);
            StackTraceElement[] frames = link.getStackTrace();
            if (frames.length > 0) {
                writeField(printer, "\n   :at ", frames[0]);
            }
            printer.out.write('}');
        }
        printer.out.write("]\n :trace\n [");
        String separator = "";
        for (StackTraceElement frame : root.getStackTrace()) {
            writeField(printer, separator, frame);
            separator = "\n  ";
        }
        printer.out.write("]}");
    }

    private static void writeData(Printer printer, String label, Throwable thrown) throws IOException {
        if (thrown instanceof IExceptionInfo info && info.getData() != null) {
            writeField(printer, label, info.getData());
        }
    }

    private static void writeField(Printer printer, String label, @Nullable Object value) throws IOException {
        printer.out.write(label);
        printer.writeByMethod(value);
    }
}
