package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.lint.FileFacts.Fact;
import java.util.Set;

/** Classes that are imported, and never called by their simple names. */
final class UnusedImports implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Expr.Import imported : form.all(Expr.Import.class)) {
            Written place = form.outline.at(imported.span());
            if (place != null
                    && Set.of("ns", "import").contains(place.topLevel().head())) {
                noteImport(form, imported.className(), place.topLevel());
            }
        }
    }

    private static void noteImport(Inspection form, String className, Written statement) {
        String simpleName = className.substring(className.lastIndexOf('.') + 1);
        for (String spelling : new String[] {className, simpleName}) {
            for (Written token : form.outline.mentionsOf(spelling)) {
                Written first = token.sibling(-token.index);
                boolean isThisClass =
                        token.is(className) || first != null && className.equals(first.text + "." + token.text);
                if (isThisClass && statement.contains(token) && isInImport(token)) {
                    form.note(Note.Kind.IMPORTS, token.span(), simpleName);
                    return;
                }
            }
        }
    }

    private static boolean isInImport(Written token) {
        for (Written outer = token.parent; outer != null; outer = outer.parent) {
            Written head = outer.child(0);
            if (head != null && (head.is(":import") || outer.head().equals("import"))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void conclude(FileFacts file) {
        for (Fact fact : file.facts(Note.Kind.IMPORTS)) {
            Written place = fact.place();
            if (!file.mentions(fact.namespace(), fact.name(), place)
                    && !file.mentions(fact.namespace(), fact.name() + "/", place)) {
                String problem = "`" + fact.name() + "` is imported, but never used";
                file.warn(
                        WarningKind.UNUSED_IMPORT,
                        place,
                        problem,
                        "remove it",
                        file.outline().removal(place));
            }
        }
    }
}
