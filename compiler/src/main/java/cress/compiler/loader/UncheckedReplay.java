package cress.compiler.loader;

import cress.compiler.cache.StoredForm;
import cress.compiler.cache.StoredForms;
import cress.compiler.image.Image;
import cress.compiler.source.LoadedFile;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads a file that was compiled ahead of time. Its code is whatever its macros gave then, and nothing is checked. Macros
 * run again only for a form that has no stored code, or for the sake of state that could not be stored.
 */
final class UncheckedReplay extends FileReplay {
    UncheckedReplay(Session session, LoadedFile file, Image image) {
        super(session, file, image);
    }

    void run() {
        file.setFingerprint(file.isBundled() ? 0 : image.contentHash());
        byte[] forms = image.keptForms();
        if (forms.length > 0) {
            // What those forms come to is not followed, so no cached expansion can rely on this file's code.
            file.setMode(LoadedFile.Mode.UNTRACKED);
        }
        run(forms.length == 0 ? List.of() : StoredForms.decode(forms));
    }

    @Override
    String text() {
        return image.keptText();
    }

    @Override
    Compilation newCompilation() {
        return Compilation.beside(image, file, null, null, null);
    }

    @Override
    @Nullable
    String objectionTo(StoredForm form) {
        return form.trust() == StoredForm.Trust.STORED ? null : form.reason();
    }

    @Override
    @Nullable
    String misfit(StoredForm form, FormAnalysis analysis) {
        return null;
    }

    /** What a macro prints belongs to the build. */
    @Override
    FormAnalysis analyze(StoredForm form, @Nullable Parts siblings, int index) {
        if (form.trust() == StoredForm.Trust.LIVE) {
            return super.analyze(form, siblings, index);
        }
        Var.pushThreadBindings(new Var[] {CoreVars.OUT}, new Object[] {Writer.nullWriter()});
        try {
            return super.analyze(form, siblings, index);
        } finally {
            Var.popThreadBindings();
        }
    }
}
