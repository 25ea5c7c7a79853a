package cress.runtime.io;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** Converts between the ways to name a file. */
public final class Locations {
    private Locations() {}

    public static boolean isFile(URL url) {
        return url.getProtocol().equals("file");
    }

    /** The file that a {@code file:} URL names. */
    public static File toFile(URL url) {
        if (!isFile(url)) {
            throw new IllegalArgumentException(url + " does not name a file");
        }
        // The decoder is meant for forms, where a plus stands for a space.
        return new File(URLDecoder.decode(url.getFile().replace("+", "%2B"), StandardCharsets.UTF_8));
    }

    /** Parses leniently, as people write URLs: a URI would refuse a space. */
    public static URL toUrl(String text) throws MalformedURLException {
        return Gate.hold(new URL(text));
    }

    public static URL toUrl(URI uri) throws MalformedURLException {
        return Gate.hold(uri.toURL());
    }
}
