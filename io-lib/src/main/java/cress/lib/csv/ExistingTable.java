package cress.lib.csv;

import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lib.io.CressOpener;
import cress.lib.io.Options;
import cress.lib.io.Sources;
import cress.runtime.io.Gate;
import cress.runtime.io.Opener;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is already in a file that rows are appended to.
 *
 * @param names the names in its header; empty unless they were asked for
 * @param endsMidLine whether its last line lacks a line break, so that a new row would run into it
 */
record ExistingTable(char separator, List<String> names, Charset charset, boolean endsMidLine) {
    /** Returns null unless the options say to append and the target is a regular file with content. */
    static @Nullable ExistingTable find(@Nullable Object target, IPersistentMap options, boolean hasHeader)
            throws IOException {
        Path file = Options.appends(options) ? CressOpener.INSTANCE.findPath(target) : null;
        if (file == null || !Files.isRegularFile(Gate.read(file)) || Files.size(file) == 0) {
            return null;
        }
        // The :key-fn of a writing function goes the other way.
        IPersistentMap readable = options.without(Keyword.intern("key-fn"));
        ReadOptions reading = hasHeader ? ReadOptions.ofMaps(readable) : ReadOptions.ofRows(readable);
        try (Reader text = Csv.openText(file, readable)) {
            RowReader rows = RowReader.open(text, file.toString(), reading);
            List<String> names = hasHeader ? new MapReader(rows, reading).names() : List.of();
            return new ExistingTable(rows.separator(), names, charset(file, options), endsMidLine(file));
        }
    }

    private static Charset charset(Path file, IPersistentMap options) throws IOException {
        if (Opener.option(options, "encoding") != null) {
            return Options.charset(options);
        }
        try (InputStream bytes = Sources.inputStream(file, null)) {
            return EncodingGuess.ofStart(bytes);
        }
    }

    /** Looks past the NULs that follow a line break in little-endian UTF-16 and UTF-32. */
    private static boolean endsMidLine(Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            ByteBuffer tail = ByteBuffer.allocate(Integer.BYTES);
            channel.position(Math.max(0, channel.size() - Integer.BYTES)).read(tail);
            int last = tail.position() - 1;
            while (last > 0 && tail.get(last) == 0) {
                last--;
            }
            return last >= 0 && !Punctuation.isLineBreak(tail.get(last));
        }
    }
}
