package cress.compiler.loader;

import cress.compiler.analyzer.Review;
import cress.compiler.analyzer.Witness;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.source.Source;
import org.jspecify.annotations.Nullable;

/** Takes a session's warnings, and has some of its files reviewed, and compiled past their errors. */
public interface Examiner {
    /** The compiling of one file. */
    interface Examination {
        Review review();

        default @Nullable Witness witness() {
            return null;
        }

        /**
         * Deals with the failure of a top-level form, or of one part of it, and returns where to go on in the text.
         *
         * @param form as far as it was expanded, or null if it did not get to run
         * @param start where the reader began on the form
         * @param end how far the reader has come
         */
        int failed(Throwable error, @Nullable Object form, int start, int end);
    }

    boolean covers(Source source);

    /** Returns the text that an editor wants compiled in place of a covered file, without the cache, if it has one. */
    default @Nullable Source edited(Source source) {
        return null;
    }

    /** Returns what sets the cache entries of those files apart, since they hold warnings of their own. */
    String variant();

    Examination begin(Source source);

    /** The same warning may come more than once. */
    void warned(CompileError warning);

    /** So may the same note. It comes on the thread that is loading its form. */
    void noted(Note note);
}
