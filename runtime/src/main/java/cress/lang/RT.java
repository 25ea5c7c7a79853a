package cress.lang;

import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Gensyms;
import cress.runtime.environment.RtConstants;
import cress.runtime.environment.RtImports;
import cress.runtime.print.Printer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The runtime under the one name by which compiled code and libraries know it. Most of it is inherited: the operations on
 * values, arrays, sources and casts each come from a superclass. The runtime itself never calls this class.
 */
public final class RT extends RtCasts implements RtConstants, RtImports {
    public static final Boolean T = Boolean.TRUE;
    public static final Boolean F = Boolean.FALSE;

    /** Whether {@code clojure.spec.alpha/assert} checks; spec reads and assigns this field. */
    public static boolean checkSpecAsserts = Boolean.getBoolean("clojure.spec.check-asserts");

    private RT() {}

    public static @Nullable Object box(@Nullable Object x) {
        return x;
    }

    public static Object box(boolean x) {
        return x;
    }

    public static Number box(byte x) {
        return x;
    }

    public static Character box(char x) {
        return x;
    }

    public static Number box(short x) {
        return x;
    }

    public static Number box(int x) {
        return x;
    }

    public static Number box(long x) {
        return x;
    }

    public static Number box(float x) {
        return x;
    }

    public static Number box(double x) {
        return x;
    }

    public static Keyword keyword(@Nullable String namespace, String name) {
        return Keyword.intern(namespace, name);
    }

    public static Var var(String namespace, String name) {
        Namespace ns = Namespace.findOrCreate(Symbol.intern(null, namespace));
        Symbol symbol = Symbol.intern(null, name);
        if (ns == CoreVars.CORE && ns.findInternedVar(symbol) == null) {
            // For Java code that was written for Clojure, this may be the first call of all.
            init();
        }
        return ns.intern(symbol);
    }

    public static Var var(String namespace, String name, @Nullable Object root) {
        Var var = var(namespace, name);
        var.bindRoot(root);
        return var;
    }

    public static int nextID() {
        return (int) Gensyms.next();
    }

    public static @Nullable Object readString(String text) {
        return CoreVars.var("read-string").invoke(text);
    }

    public static @Nullable Object readString(String text, @Nullable Object options) {
        return CoreVars.var("read-string").invoke(options, text);
    }

    public static @Nullable Object box(@Nullable Boolean x) {
        return x;
    }

    public static @Nullable Object assocN(int index, @Nullable Object value, @Nullable Object vector) {
        return vector == null ? null : ((IPersistentVector) vector).assocN(index, value);
    }

    /** Returns what follows the key in a list of keys and values, or null if it is not there. */
    public static @Nullable ISeq findKey(Keyword key, @Nullable ISeq keysAndValues) {
        for (ISeq rest = keysAndValues; rest != null; rest = next(rest.next())) {
            if (rest.next() == null) {
                throw new RuntimeException("Malformed keyword argslist");
            }
            if (rest.first() == key) {
                return rest.next();
            }
        }
        return null;
    }

    public static boolean suppressRead() {
        return booleanCast(CoreVars.SUPPRESS_READ.deref());
    }

    public static String printString(@Nullable Object x) {
        return Printer.printString(x);
    }

    public static void print(@Nullable Object x, Writer out) throws IOException {
        Printer.print(x, out);
    }

    public static PrintWriter errPrintWriter() {
        Writer err = (Writer) Objects.requireNonNull(CoreVars.ERR.deref(), "*err* is nil");
        return err instanceof PrintWriter printer ? printer : new PrintWriter(err);
    }
}
