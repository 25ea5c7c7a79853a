package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Note;
import cress.compiler.diagnostic.WarningKind;
import cress.compiler.lint.FileFacts.Fact;
import cress.lang.Keyword;
import cress.lang.RT;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vars that are defined twice, or are private and never used. Only a top-level {@code (def... name ...)} counts. */
final class Definitions implements Rule {
    @Override
    public void inspect(Inspection form) {
        for (Expr.Def def : form.all(Expr.Def.class)) {
            Written name = nameOf(form, def);
            if (name == null) {
                continue;
            }
            if (givesValue(def)) {
                form.note(Note.Kind.DEFINES, name.span(), name.text);
            }
            // A test is found by its metadata, and a method of gen-class by its prefix.
            boolean needsNoMention = has(def.meta(), "test") || name.text.startsWith("-") || name.text.startsWith("_");
            if (has(def.meta(), "private") && !needsNoMention) {
                form.note(Note.Kind.DEFINES_PRIVATE, name.span(), name.text);
            }
        }
    }

    /** Returns the var's name in the definition that the user wrote, or null if a macro made the name up. */
    static @Nullable Written nameOf(Inspection form, Expr.Def def) {
        Written place = form.outline.at(def.span());
        Written name = place == null ? null : place.child(1);
        boolean isDefinition = place != null && place.head().startsWith("def") && place.topLevel() == place;
        return isDefinition && name != null && name.is(String.valueOf(def.var().sym)) ? name : null;
    }

    /** {@code (def x nil)} is a way to declare a var, or to let {@code defmulti} start afresh. */
    private static boolean givesValue(Expr.Def def) {
        return def.init() != null && !(def.init() instanceof Expr.Constant constant && constant.value() == null);
    }

    private static boolean has(Expr meta, String key) {
        Keyword wanted = Keyword.intern(null, key);
        if (meta instanceof Expr.Collection map) {
            for (int i = 0; i < map.items().size(); i += 2) {
                if (map.items().get(i) instanceof Expr.Constant name && name.value() == wanted) {
                    return !(map.items().get(i + 1) instanceof Expr.Constant flag) || RT.booleanCast(flag.value());
                }
            }
        }
        return meta instanceof Expr.Constant constant && RT.booleanCast(RT.get(constant.value(), wanted));
    }

    @Override
    public void conclude(FileFacts file) {
        Map<String, Written> earlier = new HashMap<>();
        for (Fact fact : file.facts(Note.Kind.DEFINES)) {
            Written first = earlier.put(fact.namespace() + "/" + fact.name(), fact.place());
            if (first != null && !buildsOnEarlier(file, fact.place())) {
                String problem = "`" + fact.name() + "` is defined again, after line "
                        + first.span().line();
                file.warn(WarningKind.DEFINED_TWICE, fact.place(), problem, "remove or rename one of them", null);
            }
        }
        for (Fact fact : file.facts(Note.Kind.DEFINES_PRIVATE)) {
            Written definition = fact.place().topLevel();
            if (!file.mentions(fact.namespace(), fact.name(), definition)
                    && !file.mentions(fact.namespace(), fact.namespace() + "/" + fact.name(), definition)
                    && file.knowsAllOf(fact.namespace())
                    && !file.project.hasQualified(fact.name())) {
                String problem = "`" + fact.name() + "` is private, and never used";
                file.warn(WarningKind.UNUSED_PRIVATE, fact.place(), problem, "remove it", null);
            }
        }
    }

    /** As {@code (def fib (memoize fib))} does. */
    private static boolean buildsOnEarlier(FileFacts file, Written name) {
        Written definition = name.topLevel();
        return definition.head().equals("def")
                && file.outline().mentionsOf(name.text).stream()
                        .anyMatch(mention -> mention != name && definition.contains(mention));
    }
}
