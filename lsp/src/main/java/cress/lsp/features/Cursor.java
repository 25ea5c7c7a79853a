package cress.lsp.features;

import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lsp.analysis.FileIndex;
import cress.lsp.analysis.Guesses;
import cress.lsp.analysis.Meaning;
import cress.lsp.analysis.Occurrence;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.text.Node;
import cress.lsp.text.Shift;
import cress.lsp.text.Text;
import cress.runtime.environment.CoreVars;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in the present text of a file, whose index may be of an earlier text. */
record Cursor(Project project, ProjectFile file, int offset) {
    Text text() {
        return file.text();
    }

    @Nullable
    Node token() {
        return text().root().tokenAt(offset);
    }

    /** Brings the file's analysis up to date. */
    FileIndex index() {
        return project.indexOf(file);
    }

    /** For what is asked on each keystroke, and should not wait for the whole file. */
    FileIndex lastIndex() {
        FileIndex last = file.lastIndex();
        return last != null ? last : index();
    }

    /** Returns the meaning of the token here, whichever part of it the cursor is on. */
    @Nullable
    Occurrence name() {
        Node token = token();
        return token == null ? null : occurrenceAt(token, token.isSymbol() ? token.nameStart() : offset, index());
    }

    /** Returns the qualifier if the cursor is on that, and else the name. */
    @Nullable
    Occurrence exactly() {
        Node token = token();
        return token == null ? null : occurrenceAt(token, offset, index());
    }

    /** Its place is in the present text. A token that is newer than the index is looked up in the namespace. */
    @Nullable
    Occurrence occurrenceAt(Node token, int place, FileIndex index) {
        int start = new Shift(text(), index.text()).of(token.start(), token.end());
        if (start == Shift.GONE || !index.text().root().at(start).is(token.text())) {
            return new Guesses(namespace(index), List.of()).nameOf(token);
        }
        int growth = token.start() - start;
        Occurrence found = index.at(place - growth);
        return found == null || found.start() < start
                ? null
                : new Occurrence(
                        found.start() + growth, found.end() + growth, found.meaning(), found.role(), found.type());
    }

    Namespace namespace(FileIndex index) {
        int earlier = Math.min(offset, index.text().content().length());
        Namespace found = Namespace.find(Symbol.intern(null, index.namespaceAt(earlier)));
        return Objects.requireNonNullElse(found, CoreVars.CORE);
    }

    static boolean isWithinFile(Meaning meaning) {
        return meaning instanceof Meaning.OfLocal || meaning instanceof Meaning.OfAlias;
    }
}
