package cress.cli.repl.jline;

import cress.cli.repl.ChunkedInput;
import cress.cli.repl.Console;
import cress.cli.repl.Unfinished;
import cress.compiler.completion.Completions;
import cress.lang.Namespace;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** A terminal with line editing, history and completion. */
public final class EditingConsole implements Console {
    private static final String NEW_LINE = "cress-new-line";
    private static final String ENTER = "cress-enter";

    /** From this Java on, loading a native library prints a warning. */
    private static final int JAVA_THAT_WARNS = 22;

    private final Terminal terminal;
    private final LineReader editor;
    private volatile BooleanSupplier stopEvaluation = () -> false;
    private @Nullable Namespace namespace;

    public EditingConsole() throws IOException {
        terminal = openTerminal();
        LineReaderBuilder builder = newReader()
                .completer(this::complete)
                .option(Option.AUTO_FRESH_LINE, true)
                .option(Option.HISTORY_REDUCE_BLANKS, false)
                .option(Option.EMPTY_WORD_OPTIONS, false)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ... ");
        Path history = HistoryFile.prepare();
        editor = (history == null ? builder : builder.variable(LineReader.HISTORY_FILE, history)).build();
        editor.getWidgets().put(ENTER, this::enter);
        editor.getWidgets().put(NEW_LINE, this::startLine);
        KeyMap<Binding> keys = Objects.requireNonNull(editor.getKeyMaps().get(LineReader.MAIN));
        keys.bind(new Reference(ENTER), "\r", "\n");
        keys.bind(new Reference(NEW_LINE), KeyMap.alt('\r'));
    }

    private static Terminal openTerminal() throws IOException {
        boolean avoidNativeCode = Runtime.version().feature() >= JAVA_THAT_WARNS && File.separatorChar == '/';
        // JLine looks for its providers through the context class loader.
        ClassLoader programLoader = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(EditingConsole.class.getClassLoader());
        try {
            return TerminalBuilder.builder()
                    .system(true)
                    .encoding(StandardCharsets.UTF_8)
                    .ffm(false)
                    .jna(false)
                    .jansi(false)
                    .jni(!avoidNativeCode)
                    .build();
        } finally {
            Thread.currentThread().setContextClassLoader(programLoader);
        }
    }

    /** Event expansion would treat the {@code !} of {@code swap!} as a shell does. */
    private LineReaderBuilder newReader() {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new WordParser())
                .option(Option.INSERT_TAB, true)
                .option(Option.DISABLE_EVENT_EXPANSION, true);
    }

    private boolean enter() {
        if (new Unfinished().append(editor.getBuffer().toString()).needsMore()) {
            return startLine();
        }
        editor.callWidget(LineReader.ACCEPT_LINE);
        return true;
    }

    private boolean startLine() {
        Buffer buffer = editor.getBuffer();
        buffer.write(
                "\n" + " ".repeat(new Unfinished().append(buffer.upToCursor()).indentation()));
        return true;
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        if (namespace != null) {
            for (Completions.Candidate found : Completions.of(line.word(), namespace)) {
                candidates.add(new Candidate(found.text(), found.text(), null, null, null, null, false));
            }
        }
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public @Nullable String readForms(Namespace current) {
        namespace = current;
        while (true) {
            try {
                return editor.readLine(current.toString().replace("%", "%%") + "=> ");
            } catch (UserInterruptException discardedInput) {
                continue;
            } catch (EndOfFileException end) {
                return null;
            }
        }
    }

    @Override
    public InputStream programInput() {
        return new TypedLines();
    }

    @Override
    public void onInterrupt(BooleanSupplier action) {
        stopEvaluation = action;
        terminal.handle(Terminal.Signal.INT, signal -> action.getAsBoolean());
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    /** Has a reader of its own, so that what is typed for a program stays out of the history. */
    private final class TypedLines extends ChunkedInput {
        private final LineReader lines = newReader().build();

        @Override
        protected byte @Nullable [] nextChunk() throws IOException {
            try {
                return (lines.readLine() + "\n").getBytes(StandardCharsets.UTF_8);
            } catch (EndOfFileException end) {
                return null;
            } catch (UserInterruptException interrupt) {
                stopEvaluation.getAsBoolean();
                throw new InterruptedIOException("interrupted while waiting for input");
            }
        }
    }
}
