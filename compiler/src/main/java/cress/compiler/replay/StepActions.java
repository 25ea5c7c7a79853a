package cress.compiler.replay;

import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.lang.Symbol;

/** The steps that are the loader's to perform. */
public interface StepActions {
    void require(Symbol library);

    void importClass(String name);

    void warn(CompileError warning);

    void note(Note note);
}
