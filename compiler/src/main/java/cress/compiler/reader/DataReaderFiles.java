package cress.compiler.reader;

import cress.lang.ExceptionInfo;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.PersistentArrayMap;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.DeclaredDataReaders;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;

/** Reads the class path's data_readers.clj and data_readers.cljc files. */
public final class DataReaderFiles {
    private DataReaderFiles() {}

    /** Maps each declared tag to the var of its function. The var's namespace is not loaded. */
    public static IPersistentMap load() throws IOException {
        IPersistentMap readers = PersistentArrayMap.EMPTY;
        for (URL file : DeclaredDataReaders.files()) {
            for (Map.Entry<?, ?> entry : declarations(file).entrySet()) {
                readers = add(readers, entry, file);
            }
        }
        return readers;
    }

    private static Map<?, ?> declarations(URL file) throws IOException {
        String name = file.toString();
        try (InputStream bytes = file.openStream()) {
            if (new SourceReader(SourceText.decode(bytes.readAllBytes(), name), name).read() instanceof Map<?, ?> map) {
                return map;
            }
        }
        throw malformed(file);
    }

    private static IPersistentMap add(IPersistentMap readers, Map.Entry<?, ?> entry, URL file) {
        if (!(entry.getKey() instanceof Symbol tag)
                || !(entry.getValue() instanceof Symbol name)
                || name.getNamespace() == null) {
            throw malformed(file);
        }
        Var function = RT.var(name.getNamespace(), name.getName());
        Object earlier = readers.valAt(tag, function);
        if (earlier != function) {
            throw failure(file, " maps #" + tag + " to " + function + ", but another file maps it to " + earlier);
        }
        return readers.assoc(tag, function);
    }

    private static RuntimeException malformed(URL file) {
        return failure(file, " must hold one map from tags to the full names of functions");
    }

    private static RuntimeException failure(URL file, String problem) {
        return new ExceptionInfo(file + problem, RT.map(Keyword.intern(null, "url"), file));
    }
}
