package cress.lsp.supervisor;

import java.io.InputStream;
import java.io.OutputStream;

/** The connection to an editor, as the code that cannot see LSP4J knows it. */
public interface Protocol {
    /** Serves the editor until it exits or hangs up, and returns the exit status. */
    int serve(InputStream in, OutputStream out, Supervisor supervisor);
}
