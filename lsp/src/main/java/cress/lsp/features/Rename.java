package cress.lsp.features;

import cress.compiler.analyzer.Resolver;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lsp.analysis.FileIndex;
import cress.lsp.analysis.Locations;
import cress.lsp.analysis.Meaning;
import cress.lsp.analysis.Occurrence;
import cress.lsp.analysis.Occurrence.Role;
import cress.lsp.analysis.Project;
import cress.lsp.analysis.ProjectFile;
import cress.lsp.text.Node;
import cress.lsp.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renames a var, a local or an alias everywhere, or refuses and says why. */
final class Rename {
    private static final String SIMPLE_NAME = "(?![-+]?\\d|[#':%])[^\\s,\";@^`~()\\[\\]{}\\\\/]+(?<!:)";
    private static final Set<String> RESERVED = Set.of("nil", "true", "false");

    private final Project project;
    private final References references;
    private final Uris uris;
    private String oldName = "";
    private String newName = "";

    Rename(Project project, References references, Uris uris) {
        this.project = project;
        this.references = references;
        this.uris = uris;
    }

    Map<String, Object> prepare(Cursor cursor) {
        Occurrence name = renamable(cursor);
        return cursor.text().range(name.start(), name.end());
    }

    private Occurrence renamable(Cursor cursor) {
        Occurrence name = cursor.exactly();
        if (name == null) {
            throw new Refusal("There is no var, local or alias here.");
        }
        Meaning meaning = name.meaning();
        oldName = meaning instanceof Meaning.OfVar var
                ? var.name()
                : cursor.text().content().substring(name.start(), name.end());
        if (meaning instanceof Meaning.OfVar) {
            Locations.Location home = new Locations(project).of(meaning);
            refuseIf(home == null || home.file().isLibrary(), "it is defined outside the project");
        } else {
            refuseIf(!Cursor.isWithinFile(meaning), "only vars, locals and aliases can be");
            refuseIf(cursor.file().isLibrary(), "this file is a library's");
        }
        refuseIf(meaning instanceof Meaning.OfLocal local && !local.isWritten(), "a macro makes up its name");
        return name;
    }

    Map<String, Object> edits(Cursor cursor, String wanted) {
        Meaning meaning = renamable(cursor).meaning();
        newName = wanted;
        boolean isValid = wanted.matches(SIMPLE_NAME)
                && !RESERVED.contains(wanted)
                && !Resolver.isSpecial(Symbol.intern(null, wanted))
                && (meaning instanceof Meaning.OfAlias || !wanted.contains("."));
        refuseIf(!isValid, "`" + wanted + "` is not a name that it could have");
        if (newName.equals(oldName)) {
            return Map.of("changes", Map.of());
        }
        Map<ProjectFile, FileIndex> indexes = references.indexesFor(meaning, cursor);
        if (meaning instanceof Meaning.OfVar var) {
            checkDefinition(var, indexes);
            checkUnwrittenUses(var, indexes);
        }
        Map<String, Object> changes = new LinkedHashMap<>();
        indexes.forEach((file, index) -> {
            List<Object> edits = editsIn(file, index, meaning);
            if (!edits.isEmpty()) {
                changes.put(uris.of(file), edits);
            }
        });
        return Map.of("changes", changes);
    }

    private List<Object> editsIn(ProjectFile file, FileIndex index, Meaning meaning) {
        Text text = index.text();
        boolean isWhole = text.isSameAs(file.text()) && text.isBalanced();
        refuseIf(
                !isWhole && file.text().content().contains(oldName),
                "the brackets in " + file.file() + " do not match");
        List<Object> edits = new ArrayList<>();
        for (Occurrence found : index.of(meaning)) {
            String place = placeOf(file, text, found.start());
            Node token = text.root().at(found.start());
            refuseIf(found.role() == Role.DOUBTFUL, "a macro takes it at " + place + ", perhaps as mere data");
            if (meaning instanceof Meaning.OfLocal && found.role() == Role.DEFINITION) {
                checkLocal(token, index);
                if (renameKey(token, text, edits)) {
                    continue;
                }
            } else if (meaning instanceof Meaning.OfAlias) {
                refuseIf(
                        namespaceOf(index, token).lookupAlias(Symbol.intern(null, newName)) != null,
                        "that alias is taken");
            } else if (meaning instanceof Meaning.OfVar && token.is(oldName)) {
                checkUnqualified(token, index, place);
            }
            // A var that :rename has given another name here keeps that.
            if (text.content().substring(found.start(), found.end()).equals(oldName)) {
                edits.add(text.edit(found.start(), found.end(), newName));
            }
        }
        return edits;
    }

    private void checkLocal(Node binding, FileIndex index) {
        String reason = index.fixedLocals().get(binding.start());
        refuseIf(reason != null && directiveOf(binding) == null, String.valueOf(reason));
        Node reach = Objects.requireNonNullElse(binding.enclosingList(), binding.topLevel());
        for (Node other : reach.tokens()) {
            refuseIf(
                    other.is(newName),
                    "`" + newName + "` is used on line " + (index.text().lineOf(other.start()) + 1));
        }
    }

    private static @Nullable Node directiveOf(Node binding) {
        Node names = binding.container();
        Node directive = names == null || names.kind() != Node.Kind.VECTOR ? null : names.sibling(-1);
        Node pattern = directive == null ? null : directive.container();
        boolean isListed = pattern != null && pattern.kind() == Node.Kind.MAP;
        return isListed && directive != null && directive.text().matches(":(.*/|:)?(keys|strs|syms)")
                ? directive
                : null;
    }

    /** A name in {@code :keys} is the key too, so it becomes an entry of its own that keeps the key. */
    private boolean renameKey(Node binding, Text text, List<Object> edits) {
        Node directive = directiveOf(binding);
        if (directive == null) {
            return false;
        }
        String word = directive.text();
        String key = word.substring(0, word.length() - "keys".length()) + binding.text();
        key = word.endsWith("strs") ? '"' + binding.text() + '"' : word.endsWith("syms") ? "'" + key.substring(1) : key;
        Node whole = binding.withMetadata();
        String entry = text.content().substring(whole.start(), binding.start()) + newName + " " + key;
        Node names = Objects.requireNonNull(binding.container());
        if (names.children().size() == 1) {
            edits.add(text.edit(directive.start(), names.end(), entry));
            return true;
        }
        boolean hasSpaceAfter = text.content().charAt(whole.end()) == ' ';
        boolean hasSpaceBefore = !hasSpaceAfter && text.content().charAt(whole.start() - 1) == ' ';
        edits.add(text.edit(directive.start(), directive.start(), entry + " "));
        edits.add(text.edit(whole.start() - (hasSpaceBefore ? 1 : 0), whole.end() + (hasSpaceAfter ? 1 : 0), ""));
        return true;
    }

    private void checkUnqualified(Node token, FileIndex index, String place) {
        Object taken = namespaceOf(index, token).getMapping(Symbol.intern(null, newName));
        refuseIf(taken != null, "at " + place + ", `" + newName + "` already means " + taken);
        Node form = token.topLevel();
        for (Occurrence other :
                index.occurrences().subMap(form.start(), token.start()).values()) {
            if (other.meaning() instanceof Meaning.OfLocal local && local.name().equals(newName)) {
                Node reach = index.text().root().at(local.place()).enclosingList();
                refuseIf(
                        reach != null && reach.contains(token.start()),
                        "a local of that name would hide it at " + place);
            }
        }
    }

    private static Namespace namespaceOf(FileIndex index, Node token) {
        return Namespace.findOrCreate(Symbol.intern(null, index.namespaceAt(token.start())));
    }

    private void checkDefinition(Meaning.OfVar var, Map<ProjectFile, FileIndex> indexes) {
        boolean isWritten = false;
        for (Map.Entry<ProjectFile, FileIndex> entry : indexes.entrySet()) {
            FileIndex index = entry.getValue();
            for (Occurrence found : index.of(var)) {
                if (found.role() == Role.DEFINITION) {
                    isWritten = true;
                    checkDerivedNames(index.text().root().at(found.start()).topLevel(), index, indexes);
                }
            }
            checkJavaNames(var, entry.getKey(), index);
        }
        refuseIf(!isWritten, "a macro builds its name, which is not written where it is defined");
    }

    private void checkDerivedNames(Node form, FileIndex home, Map<ProjectFile, FileIndex> indexes) {
        for (FileIndex.Unwritten built : home.unwritten()) {
            if (built.isDefinition()
                    && built.formStart() == form.start()
                    && built.var().name().contains(oldName)) {
                boolean isUsed = indexes.values().stream()
                        .anyMatch(index -> !index.of(built.var()).isEmpty());
                refuseIf(isUsed, "a macro builds the name `" + built.var().name() + "` from it");
            }
        }
    }

    /** A protocol is also an interface, and its functions are also methods, and keys for {@code extend}. */
    private void checkJavaNames(Meaning.OfVar name, ProjectFile file, FileIndex index) {
        Meaning type = new Meaning.OfClass(name.namespace().replace('-', '_') + "." + oldName);
        for (Occurrence found : index.of(type)) {
            throw refusal("its class is named at " + placeOf(file, index.text(), found.start()));
        }
        Var var = name.find();
        boolean isMethod = var != null && var.meta().valAt(Keyword.intern(null, "protocol")) != null;
        for (Node token : isMethod ? index.text().root().tokens() : List.<Node>of()) {
            boolean isKey = token.is(":" + oldName)
                    && token.topLevel().tokens().stream().anyMatch(other -> other.is("extend"));
            boolean isCall = token.is("." + oldName) || token.is("." + oldName.replace('-', '_'));
            refuseIf(
                    isKey || isCall,
                    "it is named as `" + token.text() + "` at " + placeOf(file, index.text(), token.start()));
        }
    }

    /** A use that is not written where it is compiled has to come from a template, which is renamed. */
    private void checkUnwrittenUses(Meaning.OfVar var, Map<ProjectFile, FileIndex> indexes) {
        boolean hasTemplate = indexes.values().stream()
                .flatMap(index -> index.of(var).stream())
                .anyMatch(found -> found.role() == Role.TEMPLATE);
        indexes.forEach((file, index) -> {
            for (FileIndex.Unwritten built : index.unwritten()) {
                if (built.var().equals(var) && (built.isDefinition() || !hasTemplate)) {
                    throw refusal("a macro builds its name at " + placeOf(file, index.text(), built.formStart()));
                }
            }
        });
    }

    private static String placeOf(ProjectFile file, Text text, int offset) {
        return file.file() + ":" + (text.lineOf(offset) + 1);
    }

    private void refuseIf(boolean condition, String reason) {
        if (condition) {
            throw refusal(reason);
        }
    }

    private Refusal refusal(String reason) {
        return new Refusal("`" + oldName + "` cannot be renamed: " + reason + ".");
    }
}
