package cress.compiler.image;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Edit;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import java.util.Objects;

/** The stored form of warnings and notes. An empty string stands for a part that is missing. */
public final class Remarks {
    private Remarks() {}

    public static void writeWarning(ByteSink out, Span span, CompileError warning) {
        WarningKind kind = warning.kind();
        Edit fix = warning.fix();
        out.writeString(kind == null ? "" : kind.label());
        writeSpan(out, span);
        out.writeString(warning.problem());
        out.writeString(Objects.requireNonNullElse(warning.hint(), ""));
        out.writeString(fix == null ? "" : fix.title());
        if (fix != null) {
            writeSpan(out, fix.span());
            out.writeString(fix.text());
        }
    }

    public static CompileError readWarning(ByteSource in) {
        WarningKind kind = WarningKind.labelled(in.readString());
        Span span = readSpan(in);
        String problem = in.readString();
        String hint = in.readString();
        String title = in.readString();
        Edit fix = title.isEmpty() ? null : new Edit(title, readSpan(in), in.readString());
        return CompileError.warning(kind, span, problem, hint.isEmpty() ? null : hint, fix);
    }

    public static void writeNote(ByteSink out, Note note) {
        out.writeCount(note.kind().ordinal());
        writeSpan(out, note.span());
        out.writeString(note.name());
    }

    public static Note readNote(ByteSource in) {
        return new Note(Note.Kind.values()[in.readCount()], readSpan(in), in.readString());
    }

    private static void writeSpan(ByteSink out, Span span) {
        out.writeString(span.file());
        for (int position : new int[] {span.line(), span.column(), span.endLine(), span.endColumn()}) {
            out.writeCount(position);
        }
    }

    private static Span readSpan(ByteSource in) {
        return new Span(in.readString(), in.readCount(), in.readCount(), in.readCount(), in.readCount());
    }
}
