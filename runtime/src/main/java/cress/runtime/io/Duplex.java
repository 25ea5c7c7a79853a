package cress.runtime.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Something already open that can be read or written as bytes. Closing either side closes the whole. */
public interface Duplex extends Closeable {
    InputStream asInputStream() throws IOException;

    OutputStream asOutputStream() throws IOException;
}
