package cress.runtime.print;

import cress.lang.IFn;
import cress.lang.IMeta;
import cress.lang.IObj;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.values.Values;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prints one value, with the settings that the print vars have when it starts.
 *
 * <p>{@code print-method} and {@code print-dup} are made when a program first mentions them. Until then they can only
 * hold the built-in methods, so the printer chooses among those by itself and no multimethod is loaded.
 */
public final class Printer {
    static final Var PRINT_METHOD = CoreVars.var("print-method");
    static final Keyword TYPE = Keyword.intern(null, "type");

    final Writer out;
    final boolean dup = isOn(CoreVars.PRINT_DUP);
    final boolean readably = isOn(CoreVars.PRINT_READABLY);

    private @Nullable CollectionPrinter collections;

    Printer(Writer out) {
        this.out = out;
    }

    /** Writes the value as {@code pr} does. */
    public static void print(@Nullable Object value, Writer out) {
        try {
            new Printer(out).write(value);
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    public static String printString(@Nullable Object value) {
        StringWriter text = new StringWriter();
        print(value, text);
        return text.toString();
    }

    /** Writes the value's metadata, if the settings ask for it, and then its {@code str}. */
    public static void printSimple(@Nullable Object value, Writer out) throws IOException {
        new Printer(out).writeAs(Shape.SIMPLE, value);
    }

    static boolean isOn(Var setting) {
        Object value = setting.deref();
        return value != null && value != Boolean.FALSE;
    }

    void write(@Nullable Object value) throws IOException {
        if (dup) {
            DupPrinter.write(this, value);
        } else {
            writeByMethod(value);
        }
    }

    /** Writes the value as {@code print-method} does. */
    void writeByMethod(@Nullable Object value) throws IOException {
        if (PRINT_METHOD.isRealized()) {
            PrintMethods.dispatch((IFn) Objects.requireNonNull(PRINT_METHOD.deref()), this, value);
        } else {
            Effects.read(InputKind.PRINTING, "");
            writeAs(typeKeyword(value) != null ? Shape.UNTYPED : Shape.of(value), value);
        }
    }

    static @Nullable Keyword typeKeyword(@Nullable Object value) {
        if (value instanceof String || value instanceof Long || !(value instanceof IMeta carrier)) {
            return null;
        }
        IPersistentMap meta = carrier.meta();
        return meta != null && meta.valAt(TYPE) instanceof Keyword type ? type : null;
    }

    void writeAs(int shape, @Nullable Object value) throws IOException {
        if (value == null) {
            out.write(shape == Shape.SIMPLE ? "" : "nil");
            return;
        }
        switch (shape) {
            case Shape.NIL -> out.write("nil");
            case Shape.TO_STRING -> out.write(value.toString());
            case Shape.STRING -> out.write(readably || dup ? Escapes.quoted((String) value) : (String) value);
            case Shape.CHARACTER -> out.write(readably || dup ? Escapes.literal((Character) value) : value.toString());
            case Shape.FLOATING -> out.write(floating((Number) value));
            case Shape.BIG_INT -> out.write(value + "N");
            case Shape.BIG_DECIMAL -> out.write(value + "M");
            case Shape.SIMPLE -> {
                writeMeta(value);
                out.write(value.toString());
            }
            case Shape.LIST, Shape.VECTOR, Shape.MAP, Shape.SET, Shape.RECORD ->
                collections().write(shape, value);
            case Shape.JAVA_LIST, Shape.JAVA_VECTOR, Shape.JAVA_MAP, Shape.JAVA_SET -> {
                if (readably) {
                    collections().write(shape, value);
                } else {
                    ObjectPrinter.write(this, Shape.OBJECT, value);
                }
            }
            case Shape.UNTYPED -> writeUntyped(value);
            default -> ObjectPrinter.write(this, shape, value);
        }
    }

    private static String floating(Number number) {
        double value = number.doubleValue();
        if (Double.isNaN(value)) {
            return "##NaN";
        } else if (Double.isInfinite(value)) {
            return value > 0 ? "##Inf" : "##-Inf";
        }
        return number.toString();
    }

    private void writeUntyped(Object value) throws IOException {
        IPersistentMap meta = Values.meta(value);
        if (value instanceof IObj carrier && meta != null && meta.containsKey(TYPE)) {
            writeByMethod(carrier.withMeta(meta.without(TYPE)));
        } else {
            writeAs(Shape.SIMPLE, value);
        }
    }

    void writeMeta(Object value) throws IOException {
        if (!dup && !(readably && isOn(CoreVars.PRINT_META))) {
            return;
        }
        IPersistentMap meta = Values.meta(value);
        if (meta == null || meta.count() == 0) {
            return;
        }
        Object tag = meta.count() == 1 ? meta.valAt(Keyword.intern(null, "tag")) : null;
        out.write('^');
        write(Values.booleanCast(tag) ? tag : meta);
        out.write(' ');
    }

    CollectionPrinter collections() {
        if (collections == null) {
            collections = new CollectionPrinter(this);
        }
        return collections;
    }
}
