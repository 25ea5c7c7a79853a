package cress.compiler.lint;

import java.util.List;

/**
 * Finds one family of warnings. The analysis decides what is wrong, and the text can only overrule it: code that is not in
 * the text is a macro's, and a name that is in the text may be used where the analyzer does not look.
 */
interface Rule {
    List<Rule> ALL = List.of(
            new UnusedLocals(),
            new Requires(),
            new UnusedImports(),
            new Definitions(),
            new LoopsWithoutRecur(),
            new InvalidCalls(),
            new FormatStrings(),
            new ArgumentTypes(),
            new MisplacedDocstrings());

    /** Warns of what one top-level form shows, or takes notes. A form that comes from the cache repeats both. */
    void inspect(Inspection form);

    /** Warns of what the notes show once everything is loaded. */
    default void conclude(FileFacts file) {}
}
