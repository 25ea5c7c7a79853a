package cress.runtime.environment;

import cress.lang.Namespace;
import cress.lang.Symbol;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Hides that stored code makes its constants on first use. Code that was compiled in this process has had them from the
 * start, and a program must not be able to tell the two apart.
 */
public final class LazyConstants {
    /** The constants of one stored file. */
    public interface Holder {
        /** Whether a form that has been loaded has this keyword. */
        boolean mentions(String keywordName);

        /** Adds the names of the keywords in the forms that have been loaded. */
        void listKeywords(Collection<String> names);

        /** Looks up now those of the namespace's vars that the code refers to. */
        void holdVarsOf(Namespace namespace);
    }

    private static final List<Holder> HOLDERS = new CopyOnWriteArrayList<>();

    private LazyConstants() {}

    public static void register(Holder holder) {
        HOLDERS.add(holder);
    }

    public static boolean mention(Symbol keywordName) {
        String name = keywordName.toString();
        for (Holder holder : HOLDERS) {
            if (holder.mentions(name)) {
                return true;
            }
        }
        return false;
    }

    public static Set<String> keywordNames() {
        Set<String> names = new HashSet<>();
        for (Holder holder : HOLDERS) {
            holder.listKeywords(names);
        }
        return names;
    }

    /** Called before a var stops being found by its name. */
    public static void holdVarsOf(Namespace namespace) {
        Effects.Observer observer = Effects.observeWith(null);
        try {
            for (Holder holder : HOLDERS) {
                holder.holdVarsOf(namespace);
            }
        } finally {
            Effects.observeWith(observer);
        }
    }
}
