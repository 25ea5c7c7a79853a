package cress.lsp.features;

import cress.compiler.check.Finding;
import cress.compiler.diagnostic.Edit;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lsp.analysis.Locations.Location;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The edits that carry out the compiler's hints. */
final class QuickFixes {
    private static final Pattern OTHER_NAME = Pattern.compile("^(?:did you mean|use) `([^` ]+)`");
    private static final Pattern CLAUSE = Pattern.compile("add \\((:require|:import) (.*)\\) to the `ns` form");
    private static final Pattern DECLARATION = Pattern.compile("put (\\(declare \\S+\\)) first");
    private static final Pattern UNKNOWN_ALIAS = Pattern.compile("^No such namespace: ([^\\s,]+)$");

    private final Project project;
    private final ProjectFile file;
    private final Text text;
    private final String uri;
    private final List<Object> actions = new ArrayList<>();

    QuickFixes(Project project, ProjectFile file, String uri) {
        this.project = project;
        this.file = file;
        this.text = file.text();
        this.uri = uri;
    }

    List<Object> inLines(int first, int last) {
        for (Finding finding : text.isSameAs(file.loadedText()) ? file.findings() : List.<Finding>of()) {
            Location place = Diagnostics.placeOf(finding, file);
            if (place != null && text.lineOf(place.start()) >= first && text.lineOf(place.start()) <= last) {
                addFixes(finding, place);
            }
        }
        return actions;
    }

    private void addFixes(Finding finding, Location place) {
        Map<String, Object> problem = Diagnostics.of(finding, place);
        Edit own = finding.fix();
        if (own != null) {
            add(own.title(), text.edit(text.startOf(own.span()), text.endOf(own.span()), own.text()), problem);
            return;
        }
        Node written = text.root().at(place.start());
        String hint = Objects.requireNonNullElse(finding.headline().hint(), "");
        Matcher otherName = OTHER_NAME.matcher(hint);
        Matcher clause = CLAUSE.matcher(hint);
        Matcher declaration = DECLARATION.matcher(hint);
        Matcher alias = UNKNOWN_ALIAS.matcher(finding.headline().message());
        Set<String> specs = alias.find() ? specsThatGive(alias.group(1)) : Set.of();
        specs.forEach(spec -> add("Require " + spec, addition(":require", spec), problem));
        if (otherName.find()) {
            add(
                    "Change to `" + otherName.group(1) + "`",
                    replacement(written, otherName.group(1), alias.find(0)),
                    problem);
        } else if (clause.find() && !specs.contains(clause.group(2))) {
            String verb = clause.group(1).equals(":require") ? "Require " : "Import ";
            add(verb + clause.group(2), addition(clause.group(1), clause.group(2)), problem);
        } else if (declaration.find()) {
            int start = written.topLevel().start();
            add("Add " + declaration.group(1), text.edit(start, start, declaration.group(1) + "\n\n"), problem);
        } else if (hint.startsWith("add ^:dynamic") && written.isSymbol()) {
            add("Add ^:dynamic", text.edit(written.start(), written.start(), "^:dynamic "), problem);
        }
    }

    /** Returns how the project's other namespaces come by an alias. */
    private Set<String> specsThatGive(String alias) {
        Set<String> specs = new TreeSet<>();
        for (ProjectFile other : project.files()) {
            Namespace ns = other.createdNamespace();
            Namespace target = ns == null ? null : ns.lookupAlias(Symbol.intern(null, alias));
            if (target != null && target != file.createdNamespace()) {
                specs.add("[" + target + " :as " + alias + "]");
            }
        }
        return specs;
    }

    /** An unknown member is reported at its whole call, and its hint has only the member's name. */
    private @Nullable Map<String, Object> replacement(Node written, String name, boolean isQualifier) {
        Node token = written.kind() == Node.Kind.LIST ? written.item(0) : written;
        if (token == null || !token.isSymbol() || token.is(".") || token.is("..")) {
            return null;
        }
        if (isQualifier) {
            return text.edit(token.start(), token.nameStart() - 1, name);
        }
        int start = name.contains("/") ? token.start() : token.nameStart();
        start += text.content().startsWith(".-", start) ? 2 : text.content().startsWith(".", start) ? 1 : 0;
        boolean isMember = start > token.start();
        if (token != written && !isMember && !token.text().endsWith(".")) {
            return null;
        }
        return text.edit(start, token.end() - (token.text().endsWith(".") ? 1 : 0), name);
    }

    /** Adds an entry to a clause of the {@code ns} form, below the last that it has. */
    private @Nullable Map<String, Object> addition(String keyword, String entry) {
        for (Node form : text.root().items()) {
            if (form.head().equals("ns")) {
                Node clause = form.items().stream()
                        .filter(item -> item.head().equals(keyword))
                        .findFirst()
                        .orElse(null);
                List<Node> entries = (clause != null ? clause : form).children();
                Node last = entries.get(entries.size() - 1);
                String indent = " ".repeat(clause != null ? text.columnOf(last.start()) : 2);
                String added = clause != null ? entry : "(" + keyword + " " + entry + ")";
                return text.edit(last.end(), last.end(), (entries.size() == 1 ? " " : "\n" + indent) + added);
            }
        }
        return null;
    }

    private void add(String title, @Nullable Map<String, Object> edit, Map<String, Object> problem) {
        if (edit != null) {
            actions.add(Map.of(
                    "title",
                    title,
                    "kind",
                    "quickfix",
                    "diagnostics",
                    List.of(problem),
                    "edit",
                    Map.of("changes", Map.of(uri, List.of(edit)))));
        }
    }
}
