package cress.lib.io;

import cress.runtime.io.Gate;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;
import org.apache.commons.io.input.ProxyInputStream;

/** The body of a URL. Where the JDK would pass off a redirect or a cut-off body as the content, this does not. */
final class Download extends ProxyInputStream {
    private static final int CONNECT_TIMEOUT_MILLIS = 30_000;
    private static final int MAX_REDIRECTS = 10;

    private final URL url;
    private final long expected;
    private long received;

    private Download(URL url, HttpURLConnection connection) throws IOException {
        super(connection.getInputStream());
        this.url = url;
        this.expected = connection.getContentLengthLong();
    }

    static InputStream open(URL first) throws IOException {
        URL url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            URLConnection connection = Gate.connect(url);
            if (!(connection instanceof HttpURLConnection http)) {
                return connection.getInputStream();
            }
            // The JDK's own following stops, silently, at a move from http to https.
            http.setInstanceFollowRedirects(false);
            http.setConnectTimeout(CONNECT_TIMEOUT_MILLIS);
            int status = status(http);
            if (status / 100 == 2) {
                return new Download(url, http);
            }
            String location = http.getHeaderField("Location");
            http.disconnect();
            if (status / 100 != 3 || location == null) {
                String message = url + " answered with HTTP status " + status;
                throw status == HttpURLConnection.HTTP_NOT_FOUND
                        ? new FileNotFoundException(message)
                        : new IOException(message);
            }
            url = follow(url, location);
        }
        throw new IOException(first + " redirects more than " + MAX_REDIRECTS + " times");
    }

    private static int status(HttpURLConnection http) throws IOException {
        try {
            return http.getResponseCode();
        } catch (IOException failure) {
            throw new IOException("Cannot read " + http.getURL() + ": " + failure, failure);
        }
    }

    private static URL follow(URL from, String location) throws IOException {
        URL to = new URL(from, location);
        if (!to.getProtocol().equals("https") && !to.getProtocol().equals(from.getProtocol())) {
            throw new IOException(from + " redirects to " + to + ", which is not followed");
        }
        return to;
    }

    @Override
    protected void afterRead(int count) throws IOException {
        if (count >= 0) {
            received += count;
        } else if (received < expected) {
            throw new EOFException();
        }
    }

    /** Gets what {@link #afterRead} throws too. Newer JDKs notice a cut-off body themselves, but do not say which. */
    @Override
    protected void handleIOException(IOException failure) throws IOException {
        if (failure instanceof InterruptedIOException) {
            throw failure;
        }
        String total = expected < 0 ? "" : " of " + expected;
        IOException named = new EOFException(url + " ended after " + received + total + " bytes");
        named.initCause(failure);
        throw named;
    }

    @Override
    public long skip(long count) throws IOException {
        long skipped = super.skip(count);
        received += skipped;
        return skipped;
    }
}
