package cress.runtime.print;

import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Named;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.numbers.Casts;
import cress.runtime.values.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints collections, within {@code *print-length*} and {@code *print-level*}. */
final class CollectionPrinter {
    /** What the items of a collection are. */
    private static final int VALUES = 0;

    private static final int ENTRIES = 1;
    private static final int ENTRIES_WITHOUT_NAMESPACE = 2;

    private final Printer printer;
    private final Writer out;
    private final long maxItems;
    private final boolean limitsLevels;

    CollectionPrinter(Printer printer) {
        this.printer = printer;
        this.out = printer.out;
        boolean limitsItems = !printer.dup && Printer.isOn(CoreVars.PRINT_LENGTH);
        this.maxItems = limitsItems ? Casts.longCast(CoreVars.PRINT_LENGTH.deref()) : -1;
        this.limitsLevels = !printer.dup && Printer.isOn(CoreVars.PRINT_LEVEL);
    }

    void write(int shape, Object collection) throws IOException {
        printer.writeMeta(collection);
        switch (shape) {
            case Shape.LIST, Shape.JAVA_LIST -> writeItems("(", " ", ")", collection);
            case Shape.VECTOR, Shape.JAVA_VECTOR -> writeItems("[", " ", "]", collection);
            case Shape.SET, Shape.JAVA_SET -> writeItems("#{", " ", "}", collection);
            case Shape.JAVA_MAP -> writeEntries(collection);
            case Shape.RECORD -> {
                out.write("#" + collection.getClass().getName());
                writeEntries(collection);
            }
            default -> writeMap(collection);
        }
    }

    void writeItems(String open, String separator, String close, @Nullable Object items) throws IOException {
        writeLevel(open, separator, close, items, VALUES);
    }

    void writeEntries(Object map) throws IOException {
        writeLevel("{", ", ", "}", map, ENTRIES);
    }

    private void writeMap(Object map) throws IOException {
        String namespace = Printer.isOn(CoreVars.PRINT_NAMESPACE_MAPS) ? sharedNamespace(map) : null;
        if (namespace == null) {
            writeEntries(map);
        } else {
            writeLevel("#:" + namespace + "{", ", ", "}", map, ENTRIES_WITHOUT_NAMESPACE);
        }
    }

    private static @Nullable String sharedNamespace(Object map) {
        String shared = null;
        for (ISeq entries = Values.seq(map); entries != null; entries = entries.next()) {
            Object key = entry(entries.first()).getKey();
            String namespace = key instanceof Keyword || key instanceof Symbol ? ((Named) key).getNamespace() : null;
            if (namespace == null || (shared != null && !shared.equals(namespace))) {
                return null;
            }
            shared = namespace;
        }
        return shared;
    }

    /** The levels left are kept in the var, where a program's own print methods pass them on. */
    private void writeLevel(String open, String separator, String close, @Nullable Object items, int itemKind)
            throws IOException {
        if (!limitsLevels) {
            writeAll(open, separator, close, items, itemKind);
            return;
        }
        long levelsLeft = Casts.longCast(CoreVars.PRINT_LEVEL.deref()) - 1;
        if (levelsLeft < 0) {
            out.write('#');
            return;
        }
        Var.pushThreadBindings(new Var[] {CoreVars.PRINT_LEVEL}, new Object[] {levelsLeft});
        try {
            writeAll(open, separator, close, items, itemKind);
        } finally {
            Var.popThreadBindings();
        }
    }

    private void writeAll(String open, String separator, String close, @Nullable Object items, int itemKind)
            throws IOException {
        out.write(open);
        long count = 0;
        for (ISeq rest = Values.seq(items); rest != null; count++) {
            if (count == maxItems) {
                out.write("...");
                break;
            }
            ISeq following = rest.next();
            if (itemKind == VALUES) {
                printer.write(rest.first());
            } else {
                writeEntry(entry(rest.first()), itemKind);
            }
            rest = following;
            if (rest != null) {
                out.write(separator);
            }
        }
        out.write(close);
    }

    private void writeEntry(Map.Entry<?, ?> entry, int itemKind) throws IOException {
        Object key = entry.getKey();
        if (itemKind == ENTRIES_WITHOUT_NAMESPACE && key instanceof Named named) {
            key = key instanceof Keyword ? Keyword.intern(null, named.getName()) : Symbol.intern(null, named.getName());
        }
        printer.write(key);
        out.write(' ');
        printer.write(entry.getValue());
    }

    private static Map.Entry<?, ?> entry(@Nullable Object item) {
        return (Map.Entry<?, ?>) Objects.requireNonNull(item, "The seq of a map holds nil in place of an entry");
    }
}
