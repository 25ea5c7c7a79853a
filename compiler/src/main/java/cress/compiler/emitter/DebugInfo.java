package cress.compiler.emitter;

import cress.compiler.ast.Expr;
import cress.runtime.base.Names;
import cress.runtime.link.CompiledFn;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;

/** What a unit tells the tools that look at a JVM from outside: debuggers, and readers of heap dumps. */
final class DebugInfo {
    /** A string constant holds 65,535 bytes, and a char below 256 takes at most two. */
    private static final int LONGEST_TABLE = 32_000;

    private final StringBuilder functions = new StringBuilder();
    private String lastName = "";

    /**
     * Returns a source map (JSR 45) that gives the file's path. Without one, a debugger takes the path from the class's
     * package, which is wrong for a deftype.
     */
    static @Nullable String sourceMap(Entry entry, String sourceName) {
        if (!entry.isForDebugger()) {
            return null;
        }
        String own = Names.pathOf(entry.form().namespace());
        String path = own.substring(0, own.lastIndexOf('/') + 1) + sourceName;
        return "SMAP\n" + sourceName + "\nClojure\n*S Clojure\n*F\n+ 1 " + sourceName + "\n" + path
                + "\n*L\n1#1,65535:1\n*E\n";
    }

    /** Adds the function that has the next id. */
    void addInnerFunction(Expr.Fn fn) {
        functions
                .append('\n')
                .append(fn.name().equals(lastName) ? "" : fn.name().replace('\n', ' '));
        functions.append(':').append(fn.span().line());
        lastName = fn.name();
    }

    /** Writes the field that {@link CompiledFn#NAMES_FIELD} describes. No code reads it, so none has to fill it. */
    void writeNames(ClassWriter writer, String sourceName, int entryCount) {
        if (functions.length() > 0) {
            byte[] table = (entryCount + " " + sourceName + functions).getBytes(StandardCharsets.UTF_8);
            String text = new String(table, StandardCharsets.ISO_8859_1);
            if (text.length() > LONGEST_TABLE) {
                text = text.substring(0, text.lastIndexOf('\n', LONGEST_TABLE));
            }
            writer.visitField(UnitEmitter.CONSTANT, CompiledFn.NAMES_FIELD, Jvm.STRING_TYPE, null, text);
        }
    }
}
