package cress.lsp.analysis;

import cress.compiler.ast.Local;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the analyzer knows at a place where a name is being typed.
 *
 * @param receiver the class of the object whose member is being named, if that is known
 */
public record Surroundings(List<Local> locals, @Nullable Class<?> receiver) {
    private static final String PROBE = "cressProbe";

    /** Analyzes the one top-level form, with its brackets closed and a name that means nothing between the two offsets. */
    public static Surroundings at(Text text, int start, int end, Namespace ns) {
        String content = text.content();
        String probe = content.startsWith(".", start) && end > start ? "." + PROBE : PROBE;
        Text probed = new Text(content.substring(0, start) + probe + content.substring(end));
        Node form = probed.root().at(start).topLevel();
        Text alone = new Text(form.closedText());
        Sightings seen = new Sightings(alone);
        seen.probe = alone.root().at(alone.content().indexOf(PROBE));
        try (Inspection inspection = new Inspection(seen, "NO_SOURCE_PATH")) {
            inspection.analyzeAt(0, ns);
            seen.lookAgain(inspection);
        }
        List<Local> locals = new ArrayList<>();
        for (ISeq rest = RT.vals(seen.probedLocals); rest != null; rest = rest.next()) {
            if (rest.first() instanceof Local local && !isGenerated(local.sym.getName())) {
                locals.add(local);
            }
        }
        return new Surroundings(locals, seen.probedReceiver);
    }

    private static boolean isGenerated(String name) {
        return name.matches(".*(\\d{5}|__auto__|#).*|__.*|&form|&env");
    }

    public static @Nullable String typeOf(Local local) {
        return Sightings.describe(local.type());
    }
}
