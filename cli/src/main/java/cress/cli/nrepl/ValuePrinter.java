package cress.cli.nrepl;

import cress.compiler.completion.Completions;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a value in the way that a request asks for. */
final class ValuePrinter {
    private static final String PREFIX = "nrepl.middleware.print/";

    /** For a client that sets no quota, so that an endless sequence cannot use up the memory. */
    private static final long DEFAULT_QUOTA = 16 << 20;

    private ValuePrinter() {}

    /** Returns the fields of the reply that carries the value. */
    static Map<String, Object> reply(Request request, @Nullable Object value) {
        LimitedText text = new LimitedText(request.number(PREFIX + "quota", DEFAULT_QUOTA));
        Map<String, Object> reply = new HashMap<>();
        try {
            print(request, value, text);
        } catch (QuotaReached full) {
            reply.put("status", List.of(PREFIX + "truncated"));
            reply.put(PREFIX + "truncated-keys", List.of("value"));
        }
        reply.put("value", text.toString());
        return reply;
    }

    /** Editors name printers from libraries that they assume, so a name that is unknown is no error. */
    private static void print(Request request, @Nullable Object value, LimitedText text) {
        String name = request.text(PREFIX + "print");
        Map<?, ?> options = request.map(PREFIX + "options");
        if (name != null
                && Completions.resolve(name, CoreVars.currentNamespace()) instanceof Var printer
                && !printer.equals(pprintVar("pprint"))) {
            printer.invoke(value, text, withKeywords(options));
            return;
        }
        IPersistentMap bindings = PersistentArrayMap.EMPTY.assoc(CoreVars.OUT, text);
        bindings = bind(bindings, CoreVars.PRINT_LENGTH, options, "print-length", "length");
        bindings = bind(bindings, CoreVars.PRINT_LEVEL, options, "print-level", "level");
        bindings = bind(bindings, pprintVar("*print-right-margin*"), options, "right-margin", "width");
        Var.pushThreadBindings(bindings);
        try {
            if (name != null && name.endsWith("print")) {
                pprintVar("write").invoke(value, Keyword.intern(null, "pretty"), true);
            } else {
                CoreVars.var("pr").invoke(value);
            }
        } finally {
            Var.popThreadBindings();
        }
    }

    private static IPersistentMap bind(IPersistentMap bindings, Var var, Map<?, ?> options, String... spellings) {
        for (String option : spellings) {
            if (options.get(option) instanceof Long number) {
                return bindings.assoc(var, number);
            }
        }
        return bindings;
    }

    private static IPersistentMap withKeywords(Map<?, ?> options) {
        IPersistentMap converted = PersistentArrayMap.EMPTY;
        for (Map.Entry<?, ?> option : options.entrySet()) {
            converted = converted.assoc(Keyword.intern(String.valueOf(option.getKey())), option.getValue());
        }
        return converted;
    }

    private static Var pprintVar(String name) {
        return Var.intern(Symbol.intern(null, "clojure.pprint"), Symbol.intern(null, name));
    }

    private static final class LimitedText extends Writer {
        private final StringBuilder text = new StringBuilder();
        private final long quota;

        LimitedText(long quota) {
            this.quota = Math.max(0, quota);
        }

        @Override
        public void write(char[] characters, int offset, int length) {
            int allowed = (int) Math.min(length, quota - text.length());
            text.append(characters, offset, allowed);
            if (allowed < length) {
                throw new QuotaReached();
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}

        @Override
        public String toString() {
            return text.toString();
        }
    }

    /** An Error, so that a print-method's handler for Exception lets it pass. */
    private static final class QuotaReached extends Error {
        private static final long serialVersionUID = 1L;
    }
}
