package cress.lib.io;

import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.Keyword;
import cress.lang.RT;
import cress.lang.Var;
import cress.runtime.base.InputBuffer;
import cress.runtime.io.Extensions;
import cress.runtime.io.Gate;
import cress.runtime.io.Locations;
import cress.runtime.io.Opener;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Opens things for {@code cress.io}: text is strict, and only a known scheme makes a string a URL. */
public final class CressOpener extends Opener {
    public static final CressOpener INSTANCE = new CressOpener();

    private static final String[] SCHEMES = {"file:/", "jar:file:", "jar:http", "jrt:/", "http://", "https://"};

    private volatile @Nullable Extensions coercions;

    private CressOpener() {}

    /** As {@link #register}, for the protocol {@code Coercions}. */
    public void registerCoercions(Var protocol, IPersistentMap bundled) {
        coercions = new Extensions(protocol, bundled);
    }

    @Override
    public @Nullable Object locate(@Nullable Object x) throws IOException {
        Extensions known = coercions;
        IFn asPath = known == null ? null : known.find("as-path", x);
        return asPath == null ? locateBundled(x) : asPath.invoke(x);
    }

    private static @Nullable Object locateBundled(@Nullable Object x) throws IOException {
        if (x instanceof String text) {
            return isUrl(text) ? locateUrl(Locations.toUrl(text)) : new File(text);
        }
        if (x instanceof URI uri) {
            return uri.isAbsolute() ? locateUrl(Locations.toUrl(uri)) : new File(uri.getPath());
        }
        return x instanceof URL url ? locateUrl(url) : x;
    }

    private static boolean isUrl(String text) {
        for (String scheme : SCHEMES) {
            if (text.regionMatches(true, 0, scheme, 0, scheme.length())) {
                return true;
            }
        }
        return false;
    }

    /** The path that {@code x} names, or null if it is no name for a file. */
    public @Nullable Path findPath(@Nullable Object x) throws IOException {
        return pathOf(locate(x));
    }

    public Path path(@Nullable Object x) throws IOException {
        return requirePath(findPath(x), x);
    }

    /** The bundled implementation of {@code as-path}. */
    public static Path bundledPath(Object x) throws IOException {
        return requirePath(pathOf(locateBundled(x)), x);
    }

    private static @Nullable Path pathOf(@Nullable Object location) {
        if (location instanceof File file) {
            return file.toPath();
        }
        return location instanceof Path path ? path : null;
    }

    private static Path requirePath(@Nullable Path path, @Nullable Object x) {
        if (path != null) {
            return path;
        }
        String name = Sources.name(x);
        String what = Arguments.describe(x);
        throw new IllegalArgumentException("Expected the path of a file, but got " + (name == null ? what : name));
    }

    @Override
    protected Reader decode(InputStream bytes, Object source, @Nullable Object options) {
        return new StrictReader(bytes, Options.charset(options), Options.onError(options), Sources.name(source));
    }

    @Override
    protected StrictWriter encode(OutputStream bytes, Object sink, @Nullable Object options) throws IOException {
        Charset requested = Options.charset(options);
        Path file = Options.appends(options) ? findPath(sink) : null;
        return new StrictWriter(
                bytes, file == null ? requested : continuing(file, requested), options, Sources.name(sink));
    }

    /** The encoding in which to add to a file: the one it will be read in, with no second byte-order mark. */
    private static Charset continuing(Path file, Charset requested) throws IOException {
        if (!Files.isRegularFile(Gate.change(file)) || !Files.isReadable(file) || Files.size(file) == 0) {
            return requested;
        }
        try (InputBuffer start = new InputBuffer(Files.newInputStream(file), Integer.BYTES)) {
            Charset marked = ByteOrderMark.consume(start, requested);
            return marked.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : marked;
        }
    }

    @Override
    protected InputStream download(URL url) throws IOException {
        return Download.open(url);
    }

    @Override
    protected OutputStream create(Object file, @Nullable Object options) throws IOException {
        if (Options.mode(options) == 'x') {
            return Files.newOutputStream(Gate.change(bundledPath(file)), StandardOpenOption.CREATE_NEW);
        }
        return super.create(file, RT.map(Keyword.intern("append"), Options.appends(options)));
    }

    @Override
    protected int bufferSize(@Nullable Object options) {
        return Options.bufferSize(options, super.bufferSize(options));
    }
}
