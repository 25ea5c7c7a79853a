package cress.lsp.protocol;

import cress.lsp.supervisor.Protocol;
import cress.lsp.supervisor.Supervisor;
import java.io.InputStream;
import java.io.OutputStream;

/** What the command loads by name, together with the jars of LSP4J. */
public final class Lsp4jProtocol implements Protocol {
    @Override
    public int serve(InputStream in, OutputStream out, Supervisor supervisor) {
        return new Connection(in, out, supervisor).listen();
    }
}
