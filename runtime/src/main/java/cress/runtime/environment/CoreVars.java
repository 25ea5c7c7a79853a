package cress.runtime.environment;

import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.DeclaredDataReaders;
import cress.runtime.base.Deferred;
import cress.runtime.process.StandardStreams;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dynamic vars of {@code clojure.core} that Java code reads. */
public final class CoreVars {
    public static final Namespace CORE = Namespace.findOrCreate(Symbol.intern(null, "clojure.core"));

    public static final Var OUT = deferred("*out*", StandardStreams.OUT);
    public static final Var ERR = deferred("*err*", StandardStreams.ERR);
    public static final Var IN = deferred("*in*", StandardStreams.IN);
    public static final Var NS = dynamic("*ns*", CORE);
    public static final Var FILE = dynamic("*file*", "NO_SOURCE_PATH");
    public static final Var ASSERT = dynamic("*assert*", true);
    public static final Var AGENT = dynamic("*agent*", null);
    public static final Var MATH_CONTEXT = dynamic("*math-context*", null);
    public static final Var UNCHECKED_MATH = dynamic("*unchecked-math*", false);
    public static final Var WARN_ON_REFLECTION = dynamic("*warn-on-reflection*", false);
    public static final Var READ_EVAL = dynamic("*read-eval*", true);
    public static final Var DATA_READERS = dynamic("*data-readers*", new DeclaredDataReaders());
    public static final Var DEFAULT_DATA_READER_FN = dynamic("*default-data-reader-fn*", null);
    public static final Var SUPPRESS_READ = dynamic("*suppress-read*", null);
    public static final Var READER_RESOLVER = dynamic("*reader-resolver*", null);
    public static final Var PRINT_LENGTH = dynamic("*print-length*", null);
    public static final Var PRINT_LEVEL = dynamic("*print-level*", null);
    public static final Var PRINT_META = dynamic("*print-meta*", false);
    public static final Var PRINT_DUP = dynamic("*print-dup*", false);
    public static final Var PRINT_READABLY = dynamic("*print-readably*", true);
    public static final Var PRINT_NAMESPACE_MAPS = dynamic("*print-namespace-maps*", false);
    public static final Var FLUSH_ON_NEWLINE = dynamic("*flush-on-newline*", true);
    public static final Var COMMAND_LINE_ARGS = dynamic("*command-line-args*", null);
    public static final Var COMPILE_FILES = dynamic("*compile-files*", false);
    public static final Var COMPILE_PATH = dynamic("*compile-path*", null);
    public static final Var COMPILER_OPTIONS = dynamic("*compiler-options*", null);

    private CoreVars() {}

    public static Var var(String name) {
        return CORE.intern(Symbol.intern(null, name));
    }

    public static Namespace currentNamespace() {
        return (Namespace) Objects.requireNonNull(NS.deref(), "*ns* is nil");
    }

    /** Writes a line to whatever {@code *err*} is now. */
    public static void warn(String line) {
        try {
            Writer err = (Writer) Objects.requireNonNull(ERR.deref(), "*err* is nil");
            err.write(line + System.lineSeparator());
            err.flush();
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    private static Var dynamic(String name, @Nullable Object root) {
        Var var = var(name).setDynamic();
        var.bindRoot(root);
        return var;
    }

    private static Var deferred(String name, Deferred root) {
        Var var = var(name).setDynamic();
        VarInternals.deferRoot(var, root);
        return var;
    }
}
