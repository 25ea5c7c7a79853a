package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.SyntaxError;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.lint.FileFacts.Fact;
import cress.compiler.macros.LibSpec;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Libraries that are required and not used, or used and not required. One with no alias or names is there for its effects. */
final class Requires implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Expr.Invoke call : form.all(Expr.Invoke.class)) {
            String function = call.fn() instanceof Expr.VarRef ref && ref.var().ns == CoreVars.CORE
                    ? String.valueOf(ref.var().sym)
                    : "";
            if (function.equals("require") || function.equals("use")) {
                for (LibSpec spec : librariesOf(form, call)) {
                    form.note(Note.Kind.LOADS, call.span(), spec.name().toString());
                    noteNames(form, spec, function.equals("use"));
                }
            }
        }
    }

    private static List<LibSpec> librariesOf(Inspection form, Expr.Invoke call) {
        List<LibSpec> specs = new ArrayList<>();
        for (Expr arg : call.args()) {
            try {
                Object quoted = form.quotedIn(arg);
                if (quoted != null) {
                    specs.addAll(LibSpec.parseAll(RT.list(quoted), null));
                }
            } catch (SyntaxError flagOrMistake) {
                // It names no library, and running the call will say so if that is wrong.
            }
        }
        return specs;
    }

    private static void noteNames(Inspection form, LibSpec spec, boolean isUse) {
        if (spec.has("rename")) {
            return;
        }
        note(form, Note.Kind.ALIASES, spec.has("as") ? spec.option("as") : spec.option("as-alias"), spec);
        Object names = spec.referredNames();
        if (names instanceof Keyword || names == null && isUse) {
            note(form, Note.Kind.REFERS_ALL, spec.name(), spec);
        } else {
            for (ISeq rest = RT.seq(names); rest != null; rest = rest.next()) {
                note(form, Note.Kind.REFERS, rest.first(), spec);
            }
        }
    }

    /** Elsewhere than at the top level, a name may be meant for code that is evaluated later. */
    private static void note(Inspection form, Note.Kind kind, @Nullable Object symbol, LibSpec spec) {
        Written token = form.written(symbol);
        if (token != null
                && Set.of("ns", "require", "use").contains(token.topLevel().head())) {
            form.note(kind, token.span(), spec.name().toString());
        }
    }

    @Override
    public void conclude(FileFacts file) {
        findUnused(file);
        findMissing(file);
    }

    private static void findUnused(FileFacts file) {
        Map<Written, Fact> libraries = new LinkedHashMap<>();
        Set<Written> used = new HashSet<>();
        List<Fact> unusedNames = new ArrayList<>();
        for (Note.Kind kind : List.of(Note.Kind.ALIASES, Note.Kind.REFERS, Note.Kind.REFERS_ALL)) {
            for (Fact fact : file.facts(kind)) {
                Written spec = specAround(fact.place());
                libraries.putIfAbsent(spec, fact);
                if (isUsed(file, kind, fact)) {
                    used.add(spec);
                } else if (kind == Note.Kind.REFERS) {
                    unusedNames.add(fact);
                }
            }
        }
        libraries.forEach((spec, fact) -> {
            if (used.contains(spec) || isUsedInFull(file, fact, spec)) {
                used.add(spec);
            } else {
                String problem = "`" + fact.name() + "` is required, but never used";
                String hint = "remove it; if it is loaded for its effects, require it with no alias or names";
                file.warn(
                        WarningKind.UNUSED_REQUIRE,
                        spec,
                        problem,
                        hint,
                        file.outline().removal(spec));
            }
        });
        for (Fact fact : unusedNames) {
            Written name = fact.place();
            if (used.contains(specAround(name))) {
                String problem = "`" + name.text + "` is referred, but never used";
                file.warn(
                        WarningKind.UNUSED_REQUIRE,
                        name,
                        problem,
                        "remove it",
                        file.outline().removal(name));
            }
        }
    }

    /** Returns the innermost vector that has options, or the name itself if it stands alone. */
    private static Written specAround(Written name) {
        for (Written outer = name.parent; outer != null; outer = outer.parent) {
            boolean hasOptions = outer.children.stream().skip(1).anyMatch(child -> child.text.startsWith(":"));
            if (outer.is("[") && (hasOptions || outer.children.equals(List.of(name)) && !isNames(outer))) {
                return outer;
            }
        }
        return name;
    }

    private static boolean isNames(Written vector) {
        Written option = vector.sibling(-1);
        return option != null && !option.is(":use") && option.text.startsWith(":");
    }

    private static boolean isUsed(FileFacts file, Note.Kind kind, Fact fact) {
        Written name = fact.place();
        if (kind == Note.Kind.REFERS_ALL) {
            // A library that failed to load has no names to look for.
            List<String> names = namesReferred(fact);
            return names.isEmpty()
                    || names.stream().anyMatch(referred -> file.mentions(fact.namespace(), referred, name));
        }
        return file.mentions(
                fact.namespace(), kind == Note.Kind.ALIASES ? name.text + "/" : name.text, name.topLevel());
    }

    private static List<String> namesReferred(Fact library) {
        Namespace user = Namespace.find(Symbol.intern(null, library.namespace()));
        List<String> names = new ArrayList<>();
        for (ISeq rest = user == null ? null : RT.seq(user.getMappings()); rest != null; rest = rest.next()) {
            Map.Entry<?, ?> mapping = (Map.Entry<?, ?>) Objects.requireNonNull(rest.first());
            if (mapping.getValue() instanceof Var var && library.name().equals(String.valueOf(var.ns))) {
                names.add(String.valueOf(mapping.getKey()));
            }
        }
        return names;
    }

    /** Loading it also makes its types, and the specs that are named after it. */
    private static boolean isUsedInFull(FileFacts file, Fact library, Written spec) {
        String types = Names.packageOf(library.name());
        return file.mentions(library.namespace(), library.name() + "/", spec)
                || file.mentions(library.namespace(), ":" + library.name() + "/", spec)
                || file.outline().tokens.stream().anyMatch(token -> !spec.contains(token) && namesType(token, types));
    }

    private static boolean namesType(Written token, String packageName) {
        Written next = token.sibling(1);
        String name = token.index == 0 && next != null ? token.text + "." + next.text : token.text;
        int start = name.startsWith("#") ? 1 : 0;
        int end = start + packageName.length() + 1;
        return name.length() > end
                && name.startsWith(packageName + ".", start)
                && Character.isUpperCase(name.charAt(end));
    }

    private static void findMissing(FileFacts file) {
        Set<String> seen = new HashSet<>();
        for (Fact use : file.facts(Note.Kind.NAMES_IN_FULL)) {
            String library = use.name();
            // A bare name may be that of an alias, or be given to whatever loads or makes the namespace.
            if (seen.add(library)
                    && !library.equals(use.namespace())
                    && file.knowsAllOf(use.namespace())
                    && !file.loads(use.namespace(), library)
                    && !file.mentions(use.namespace(), library, use.place())) {
                file.warn(
                        WarningKind.MISSING_REQUIRE,
                        use.place(),
                        "`" + library + "` is used, but this namespace does not require it",
                        "add [" + library + "] to the `:require` of the `ns` form",
                        null);
            }
        }
    }
}
