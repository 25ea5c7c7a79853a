package cress.lib.csv;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.Util;
import cress.lib.io.Options;
import cress.lib.io.Sink;
import cress.lib.io.Sources;
import cress.lib.records.OptionValues;
import cress.lib.records.RecordSource;
import cress.lib.records.Records;
import cress.runtime.io.Opener;
import cress.runtime.values.VectorBuilder;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/** The functions of {@code cress.csv}. Each takes its options as keyword arguments. */
public final class Csv {
    private Csv() {}

    public static Object parse(@Nullable Object text, @Nullable Object arguments) throws IOException {
        ReadOptions options =
                ReadOptions.ofRows(Options.parse(arguments, "csv/parse", "separator", "quote", "skip", "max-length"));
        return parseAll(OptionValues.content(text, "csv/parse", "csv/read"), options);
    }

    public static Object parseMaps(@Nullable Object text, @Nullable Object arguments) throws IOException {
        ReadOptions options = ReadOptions.ofMaps(
                Options.parse(arguments, "csv/parse-maps", "key-fn", "separator", "quote", "skip", "max-length"));
        return parseAll(OptionValues.content(text, "csv/parse-maps", "csv/read-maps"), options);
    }

    private static Object parseAll(String text, ReadOptions options) throws IOException {
        VectorBuilder all = new VectorBuilder();
        try (RecordSource rows = openRows(new StringReader(text), null, options)) {
            for (Object row = rows.next(); row != RecordSource.END; row = rows.next()) {
                all.add(row);
            }
        }
        return all.build();
    }

    public static Records read(@Nullable Object source, @Nullable Object arguments) {
        IPersistentMap options =
                Options.parse(arguments, "csv/read", "separator", "quote", "skip", "max-length", "encoding");
        return records(source, ReadOptions.ofRows(options));
    }

    public static Records readMaps(@Nullable Object source, @Nullable Object arguments) {
        IPersistentMap options = Options.parse(
                arguments, "csv/read-maps", "key-fn", "separator", "quote", "skip", "max-length", "encoding");
        return records(source, ReadOptions.ofMaps(options));
    }

    private static Records records(@Nullable Object source, ReadOptions options) {
        return new Records(source) {
            @Override
            protected RecordSource open() throws IOException {
                return openRows(openText(source, options.given()), Sources.name(source), options);
            }
        };
    }

    static Reader openText(@Nullable Object source, IPersistentMap options) throws IOException {
        if (Sources.isText(source) || Opener.option(options, "encoding") != null) {
            return Sources.reader(source, options);
        }
        return EncodingGuess.decode(Sources.inputStream(source, options), Sources.name(source));
    }

    private static RecordSource openRows(Reader text, @Nullable String name, ReadOptions options) throws IOException {
        try {
            RowReader rows = RowReader.open(text, name, options);
            return options.hasHeader() ? new MapReader(rows, options) : rows;
        } catch (IOException | RuntimeException failure) {
            try (text) {
                throw failure;
            }
        }
    }

    public static String encode(@Nullable Object rows, @Nullable Object arguments) throws IOException {
        IPersistentMap options = Options.parse(arguments, "csv/encode", "separator", "quote", "newline", "spreadsheet");
        StringWriter text = new StringWriter();
        new RowWriter(WriteOptions.of(options, null), text, null).writeRows(rows);
        return text.toString();
    }

    public static void write(@Nullable Object rows, @Nullable Object target, @Nullable Object arguments)
            throws IOException {
        IPersistentMap options = Options.parse(
                arguments, "csv/write", "separator", "quote", "newline", "spreadsheet", "append", "encoding");
        ExistingTable existing = ExistingTable.find(target, options, false);
        WriteOptions format = WriteOptions.of(options, existing);
        try (Sink sink = openSink(target, options, existing)) {
            new RowWriter(format, sink.writer(), existing).writeRows(Util.ret1(rows, rows = null));
            sink.commit();
        }
    }

    public static void writeMaps(@Nullable Object maps, @Nullable Object target, @Nullable Object arguments)
            throws IOException {
        IPersistentMap options = Options.parse(
                arguments,
                "csv/write-maps",
                "columns",
                "key-fn",
                "separator",
                "quote",
                "newline",
                "spreadsheet",
                "append",
                "encoding");
        ExistingTable existing = ExistingTable.find(target, options, true);
        WriteOptions format = WriteOptions.of(options, existing);
        try (Sink sink = openSink(target, options, existing)) {
            RowWriter rows = new RowWriter(format, sink.writer(), existing);
            new MapWriter(rows, options, existing).writeMaps(Util.ret1(maps, maps = null));
            sink.commit();
        }
    }

    /** The sink must not see :newline, or it would also translate the line breaks inside cells. */
    private static Sink openSink(@Nullable Object target, IPersistentMap options, @Nullable ExistingTable existing)
            throws IOException {
        IPersistentMap plain = options.without(Keyword.intern("newline"));
        return Sink.open(
                target, existing == null ? plain : plain.assoc(Keyword.intern("encoding"), existing.charset()));
    }
}
