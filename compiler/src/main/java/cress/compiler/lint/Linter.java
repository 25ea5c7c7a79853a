package cress.compiler.lint;

import cress.compiler.analyzer.Environment;
import cress.compiler.analyzer.Inspector;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.reader.Tokens;
import cress.runtime.environment.CoreVars;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies the rules to a project's files, and knows which warnings the project has turned off. Files go by their display names. */
public final class Linter {
    private static final String MARK = ":cress/ignore";

    private final CheckSettings settings;
    private final Map<String, FileFacts> files = new HashMap<>();
    private final Supplier<List<String>> ownTexts;
    private @Nullable Set<String> qualifiedNames;

    /** @param ownTexts reads all the project's sources, which is done only if a private var seems unused */
    public Linter(CheckSettings settings, Supplier<List<String>> ownTexts) {
        this.settings = settings;
        this.ownTexts = ownTexts;
    }

    /** Takes the text of a file, before that is compiled or replayed. */
    public synchronized void read(String file, String text) {
        FileFacts known = files.get(file);
        if (known == null || !known.text.equals(text)) {
            files.put(file, new FileFacts(file, text, this));
        }
    }

    Collection<FileFacts> files() {
        return files.values();
    }

    /** Whether any file of the project has the name after a qualifier, as a test does to reach a private var. */
    boolean hasQualified(String name) {
        if (qualifiedNames == null) {
            qualifiedNames = new HashSet<>();
            for (String text : ownTexts.get()) {
                for (int slash = text.indexOf('/'); slash >= 0; ) {
                    int end = Tokens.endOfName(text, slash);
                    qualifiedNames.add(text.substring(slash + 1, end));
                    slash = text.indexOf('/', end);
                }
            }
        }
        return qualifiedNames.contains(name);
    }

    /** Returns what the review of a file that has been read needs, to follow each of its forms. */
    public synchronized Function<Environment, Inspector> inspectorsFor(String file) {
        Outline outline = Objects.requireNonNull(files.get(file), file).outline();
        return environment -> new Inspection(outline, environment);
    }

    /** Call it on the thread that is loading the form. */
    public synchronized void noted(Note note) {
        FileFacts file = files.get(note.span().file());
        if (file != null) {
            file.add(note, CoreVars.currentNamespace().toString());
        }
    }

    /** Returns the warnings that no one form could give. Call it once the file, and those that it loads, are loaded. */
    public synchronized List<CompileError> fileWarnings(String file) {
        FileFacts facts = files.get(file);
        if (facts == null) {
            return List.of();
        }
        facts.warnings.clear();
        Rule.ALL.forEach(rule -> rule.conclude(facts));
        return List.copyOf(facts.warnings);
    }

    /** Whether neither the project nor a mark before a form has turned the warning off. */
    public synchronized boolean isWanted(CompileError warning) {
        WarningKind kind = warning.kind();
        Span span = warning.span();
        if (kind == null || span == null) {
            return true;
        }
        FileFacts file = files.get(span.file());
        return !settings.ignored().contains(kind) && (file == null || !isMarked(file.outline(), kind, span));
    }

    private static boolean isMarked(Outline outline, WarningKind kind, Span span) {
        int offset = outline.offsetOf(span);
        for (Outline.Discard discard : outline.discards) {
            Written form = discard.next();
            boolean covers = form.outerStart <= offset && offset < form.end
                    || form.head().equals("ns");
            if (covers && turnsOff(discard.discarded(), kind)) {
                return true;
            }
        }
        return false;
    }

    /** A mark is {@code :cress/ignore}, or <code>{:cress/ignore [:kind ...]}</code>. */
    private static boolean turnsOff(Written mark, WarningKind kind) {
        Written kinds = mark.is("{") ? mark.child(1) : null;
        if (kinds == null || !mark.children.get(0).is(MARK)) {
            return mark.is(MARK);
        }
        String keyword = ":" + kind.label();
        return kinds.is(keyword) || kinds.children.stream().anyMatch(listed -> listed.is(keyword));
    }
}
