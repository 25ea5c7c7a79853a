package cress.runtime.print;

import cress.lang.IFn;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Collects text and hands it to a function at each flush: the writer behind {@code PrintWriter-on}. */
public final class CallbackWriter extends Writer {
    private final StringBuilder pending = new StringBuilder();
    private final IFn onFlush;
    private final @Nullable IFn onClose;

    public CallbackWriter(IFn onFlush, @Nullable IFn onClose) {
        this.onFlush = onFlush;
        this.onClose = onClose;
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        pending.append(characters, offset, length);
    }

    @Override
    public void flush() {
        if (pending.length() > 0) {
            onFlush.invoke(pending.toString());
            pending.setLength(0);
        }
    }

    @Override
    public void close() {
        flush();
        if (onClose != null) {
            onClose.invoke();
        }
    }
}
