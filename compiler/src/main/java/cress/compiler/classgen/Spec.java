package cress.compiler.classgen;

import cress.compiler.diagnostic.SyntaxError;
import cress.lang.Keyword;
import cress.lang.Named;
import cress.lang.RT;
import cress.runtime.values.Seqs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the unevaluated Clojure data that describes a class. */
final class Spec {
    private Spec() {}

    static @Nullable Object option(@Nullable Object options, String name) {
        return RT.get(options, Keyword.intern(null, name));
    }

    /** Returns the option as a name, or null if it is absent. */
    static @Nullable String nameOption(@Nullable Object options, String name) {
        Object value = option(options, name);
        return value == null ? null : name(value);
    }

    static String name(@Nullable Object form) {
        return form instanceof Named named ? named.getName() : String.valueOf(form);
    }

    /** Returns the internal name of the class that the {@code :name} option asks for. */
    static String className(Object options, String macro) {
        String name = nameOption(options, "name");
        if (name == null) {
            throw new SyntaxError(null, "`" + macro + "` needs a :name", "write (" + macro + " :name my.app.Thing)");
        }
        return name.replace('.', '/');
    }

    static List<Map.Entry<?, ?>> entries(@Nullable Object map) {
        List<Map.Entry<?, ?>> entries = new ArrayList<>();
        for (Object item : Seqs.toList(map)) {
            if (!(item instanceof Map.Entry<?, ?> entry)) {
                throw new SyntaxError(map, "expected a map, but got " + RT.printString(map), null);
            }
            entries.add(entry);
        }
        return entries;
    }
}
