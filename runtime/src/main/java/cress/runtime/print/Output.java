package cress.runtime.print;

import cress.lang.ArraySeq;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code pr}, {@code print} and their relatives, which write several values to {@code *out*} or to a string. */
public final class Output {
    /** The other printing functions go through {@code pr} when a program has bound it. */
    private static final Var PR = CoreVars.var("pr");

    private Output() {}

    public static void pr(@Nullable ISeq values) throws IOException {
        writeAll(values, out());
    }

    public static void prn(@Nullable ISeq values) throws IOException {
        emit(values, out());
        newlineAndFlush();
    }

    public static void print(@Nullable ISeq values) throws IOException {
        if (arePlain(values)) {
            out().write(plainText(values));
            return;
        }
        Var.pushThreadBindings(new Var[] {CoreVars.PRINT_READABLY}, new Object[1]);
        try {
            emit(values, out());
        } finally {
            Var.popThreadBindings();
        }
    }

    public static void println(@Nullable ISeq values) throws IOException {
        print(values);
        newlineAndFlush();
    }

    public static void newline() throws IOException {
        out().write(System.lineSeparator());
    }

    public static void flush() throws IOException {
        out().flush();
    }

    public static String prString(@Nullable ISeq values) throws IOException {
        return capture(values, new Var[] {CoreVars.OUT});
    }

    public static String printString(@Nullable ISeq values) throws IOException {
        return arePlain(values)
                ? plainText(values)
                : capture(values, new Var[] {CoreVars.OUT, CoreVars.PRINT_READABLY});
    }

    /** Binds the first var to the string being built, and any other to nil. */
    private static String capture(@Nullable ISeq values, Var[] vars) throws IOException {
        StringWriter text = new StringWriter();
        @Nullable Object[] bound = new Object[vars.length];
        bound[0] = text;
        Var.pushThreadBindings(vars, bound);
        try {
            emit(values, text);
        } finally {
            Var.popThreadBindings();
        }
        return text.toString();
    }

    private static void emit(@Nullable ISeq values, Writer out) throws IOException {
        if (PR.getThreadBinding() != null) {
            PR.applyTo(values);
        } else {
            writeAll(values, out);
        }
    }

    private static void writeAll(@Nullable ISeq values, Writer out) throws IOException {
        Printer printer = new Printer(out);
        for (ISeq rest = values; rest != null; ) {
            printer.write(rest.first());
            rest = rest.next();
            if (rest != null) {
                out.write(' ');
            }
        }
    }

    /** Whether {@code print} shows each value as its {@code toString}, so that no code can run and see the settings. */
    private static boolean arePlain(@Nullable ISeq values) {
        if (!(values instanceof ArraySeq) || Printer.PRINT_METHOD.isRealized()) {
            return false;
        }
        for (ISeq rest = values; rest != null; rest = rest.next()) {
            Object value = rest.first();
            if (!(value instanceof String || value instanceof Long || value instanceof Keyword)) {
                return false;
            }
        }
        Effects.read(InputKind.PRINTING, "");
        return !Printer.isOn(CoreVars.PRINT_DUP) && PR.getThreadBinding() == null;
    }

    private static String plainText(@Nullable ISeq values) {
        StringBuilder text = new StringBuilder();
        for (ISeq rest = values; rest != null; rest = rest.next()) {
            text.append(rest == values ? "" : " ").append(rest.first());
        }
        return text.toString();
    }

    private static void newlineAndFlush() throws IOException {
        Writer out = out();
        out.write(System.lineSeparator());
        if (Printer.isOn(CoreVars.FLUSH_ON_NEWLINE)) {
            out.flush();
        }
    }

    private static Writer out() {
        Object out = CoreVars.OUT.deref();
        if (!(out instanceof StringWriter)) {
            Effects.untracked("prints");
        }
        return (Writer) Objects.requireNonNull(out, "*out* is nil, so there is nowhere to print");
    }
}
