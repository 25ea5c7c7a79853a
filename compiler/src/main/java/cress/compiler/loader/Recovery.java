package cress.compiler.loader;

import cress.compiler.reader.SourceReader;
import cress.compiler.source.Source;
import org.jspecify.annotations.Nullable;

/** Takes a file that is being examined through its forms, and has the examiner say where to go on after a failure. */
final class Recovery {
    private final Compilation compilation;
    private final Examiner.Examination examination;
    private final String text;
    private final SourceReader reader;
    private int formStart;

    Recovery(Compilation compilation, Source source, Examiner.Examination examination) {
        this.compilation = compilation;
        this.examination = examination;
        this.text = source.text();
        this.reader = new SourceReader(text, source.display());
    }

    /** Returns the value of the last form. No form counts as the last, so a file is stored only once all of it has run. */
    @Nullable
    Object compileFrom(int offset) {
        if (offset > 0) {
            reader.seek(offset);
        }
        Object result = null;
        for (boolean inContext = offset > 1 || !SourceLayout.opensNamespace(text);
                !SourceLayout.isBlankFrom(text, reader.offset());
                inContext = true) {
            formStart = reader.offset();
            FormAnalysis form = null;
            try {
                form = compilation.analyzeNext(reader, text, inContext);
                Object value = compilation.complete(form, null, false);
                result = form.isEndOfText() ? result : value;
            } catch (Throwable error) {
                reader.seek(failed(error, form == null ? null : form.expanded()));
            }
        }
        return result;
    }

    int failed(Throwable error, @Nullable Object form) {
        compilation.stopRecording();
        return examination.failed(error, form, formStart, reader.offset());
    }
}
