package cress.lib.csv;

import cress.lang.AFn;
import cress.lang.AFunction;
import cress.lang.Counted;
import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.ITransientMap;
import cress.lang.Named;
import cress.lang.PersistentHashMap;
import cress.lang.RT;
import cress.lang.Sequential;
import cress.lang.Util;
import cress.lib.io.Arguments;
import cress.lib.io.Options;
import cress.lib.records.OptionValues;
import cress.runtime.io.Opener;
import cress.runtime.seq.Reduce;
import cress.runtime.values.Cursor;
import cress.runtime.values.Seqs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes maps as rows under a header. A key that has no column is an error unless :columns chose to leave it out. */
final class MapWriter {
    private final RowWriter rows;
    private final @Nullable IFn keyFn;
    private final @Nullable Object chosenKeys;

    /** The column of each header name. Empty until the header is settled. */
    private final Map<String, Integer> columnOfName = new HashMap<>();

    private ITransientMap columnOfKey = PersistentHashMap.EMPTY.asTransient();
    private int width;
    private long rowNumber;

    MapWriter(RowWriter rows, IPersistentMap options, @Nullable ExistingTable existing) {
        this.rows = rows;
        this.keyFn = OptionValues.function(options, "key-fn");
        this.chosenKeys = Opener.option(options, "columns");
        if (chosenKeys != null && !(chosenKeys instanceof Sequential || chosenKeys instanceof List)) {
            throw Options.invalid("columns", chosenKeys, "a sequence of keys");
        }
        if (existing != null) {
            for (String name : existing.names()) {
                columnOfName.putIfAbsent(name, width++);
            }
        }
    }

    void writeMaps(@Nullable Object maps) {
        if (width == 0 && chosenKeys != null) {
            writeHeader(chosenKeys);
        } else if (width == 0 && maps instanceof Counted) {
            writeHeader(allKeys(maps));
        }
        AFn writeEach = new AFunction() {
            @Override
            public @Nullable Object invoke(@Nullable Object unused, @Nullable Object row) {
                rowNumber++;
                write(asMap(row, rowNumber));
                return null;
            }
        };
        Reduce.reduce(writeEach, null, Util.ret1(maps, maps = null));
    }

    /** A collection that is in memory anyway can be looked over for keys that its first map lacks. */
    private static Set<@Nullable Object> allKeys(Object maps) {
        Set<@Nullable Object> keys = new LinkedHashSet<>();
        Cursor cursor = new Cursor(maps);
        long number = 1;
        for (Object row = cursor.next(); row != Cursor.END; row = cursor.next()) {
            keys.addAll(asMap(row, number++).keySet());
        }
        return keys;
    }

    private static Map<?, ?> asMap(@Nullable Object row, long number) {
        if (row instanceof Map<?, ?> map) {
            return map;
        }
        throw new IllegalArgumentException("Row " + number + " must be a map, but is " + Arguments.describe(row));
    }

    private void writeHeader(Object keys) {
        @Nullable Object[] names = Seqs.toArray(keys);
        for (int i = 0; i < names.length; i++) {
            String name = nameOf(names[i]);
            if (columnOfName.put(name, width++) != null) {
                throw sameName(name);
            }
            names[i] = name;
        }
        if (width > 0) {
            rows.write(names);
        }
    }

    private String nameOf(@Nullable Object key) {
        Object name = keyFn == null ? key : keyFn.invoke(key);
        return name instanceof Named named ? named.getName() : Objects.toString(name, "");
    }

    private void write(Map<?, ?> row) {
        if (width == 0) {
            writeHeader(row.keySet());
        }
        @Nullable Object[] cells = new Object[width];
        for (Object key : chosenKeys == null ? row.keySet() : Arrays.asList(Seqs.toArray(chosenKeys))) {
            int column = columnOf(key);
            if (cells[column] != null) {
                throw sameName(nameOf(key));
            }
            cells[column] = row.get(key);
        }
        if (width > 0) {
            rows.write(cells);
        }
    }

    private int columnOf(@Nullable Object key) {
        if (columnOfKey.valAt(key) instanceof Integer known) {
            return known;
        }
        Integer column = columnOfName.get(nameOf(key));
        if (column == null) {
            throw new IllegalArgumentException("Row " + rowNumber + " has the key " + RT.printString(key)
                    + ", which is not in the header; name the keys to write with :columns");
        }
        columnOfKey = columnOfKey.assoc(key, column);
        return column;
    }

    private static IllegalArgumentException sameName(String name) {
        return new IllegalArgumentException("Two keys would both be written in the column " + RT.printString(name)
                + "; give a :key-fn that tells them apart");
    }
}
