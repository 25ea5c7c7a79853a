package cress.compiler.check;

import cress.compiler.analyzer.Resolver;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.loader.LoadedLibraries;
import cress.compiler.loader.Session;
import cress.compiler.macros.LibSpec;
import cress.compiler.report.ErrorReport;
import cress.compiler.source.LoadedFile;
import cress.lang.ISeq;
import cress.lang.Keyword;
import cress.lang.Namespace;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.lang.VarInternals;
import cress.runtime.base.Deferred;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the forms that failed have left undone, by which an error that only follows from theirs is known. */
final class Damage {
    /** The root of a var whose definition failed. Whatever reads the var gets this thrown at it. */
    private static final class Lost extends Error implements Deferred {
        private static final long serialVersionUID = 1L;

        Lost(Var var) {
            super("the definition of " + var + " has an error", null, false, false);
        }

        @Override
        public @Nullable Object force() {
            throw this;
        }
    }

    private static final String UNRESOLVED =
            "(?:Unable to resolve (?:symbol|var|classname)|No such (?:var|namespace)): ([^\\s,]+)";

    /** Namespaces that may lack any of their vars. */
    private final Set<Namespace> incomplete = ConcurrentHashMap.newKeySet();

    /** Namespaces that may lack any of the names that they refer. */
    private final Set<Namespace> lackingReferrals = ConcurrentHashMap.newKeySet();

    /** Names that a namespace did not get to refer or import, as {@code namespace/name}. */
    private final Set<String> lostNames = ConcurrentHashMap.newKeySet();

    /** The full names of types. */
    private final Set<String> lostTypes = ConcurrentHashMap.newKeySet();

    /** How the errors begin that come of a method which was not added. */
    private final Set<String> lostMethods = ConcurrentHashMap.newKeySet();

    void lostNamespace(@Nullable String name) {
        if (name != null) {
            incomplete.add(Namespace.findOrCreate(Symbol.intern(null, name)));
        }
    }

    void lostLibrary(LibSpec spec, boolean refersAll) {
        Namespace current = CoreVars.currentNamespace();
        Namespace library = Namespace.find(spec.name());
        // One that is loaded has only been asked for a name that it lacks, unless it is waiting for this file.
        if (library == null || !isLoaded(spec.name())) {
            library = Namespace.findOrCreate(spec.name());
            incomplete.add(library);
        }
        if (spec.option("as") instanceof Symbol alias && current.lookupAlias(alias) == null) {
            current.addAlias(alias, library);
        }
        Object names = spec.referredNames();
        if (names instanceof Keyword || names == null && refersAll || spec.has("rename")) {
            lackingReferrals.add(current);
        }
        for (ISeq rest = names instanceof Keyword ? null : RT.seq(names); rest != null; rest = rest.next()) {
            lostNames.add(current + "/" + rest.first());
        }
    }

    private static boolean isLoaded(Symbol library) {
        LoadedFile file = Session.current().fileWithKey(Names.pathOf(library.getName()));
        return file != null && file.isFinished() && RT.booleanCast(RT.contains(LoadedLibraries.sorted(), library));
    }

    /** Stands in for all that this text, which did not load, would have defined in the current namespace. */
    void lostDefinitions(String text) {
        Namespace current = CoreVars.currentNamespace();
        for (FormText.Definition definition : FormText.definitionsIn(text)) {
            String name = definition.name();
            switch (definition.definer()) {
                case "defmethod" ->
                    lostMethods.add("No method in multimethod '" + name.substring(name.indexOf('/') + 1) + "'");
                case "extend", "extend-type", "extend-protocol" -> lostMethods.add("No implementation of method");
                case "defrecord", "deftype", "definterface", "defprotocol" -> lostType(definition, current);
                case ":as" -> lostNames.add(current + "/" + name);
                case "def", "defn", "defn-", "defonce", "defmulti" -> lostVar(name, false);
                case "defmacro" -> lostVar(name, true);
                default -> {
                    if (Character.isUpperCase(name.charAt(0))) {
                        lostType(definition, current);
                    } else {
                        lostVar(name, false);
                    }
                }
            }
        }
        // A macro's definitions cannot be seen in the text, but the analyzer has interned those that it came to.
        for (ISeq rest = RT.vals(current.getMappings()); rest != null; rest = rest.next()) {
            if (rest.first() instanceof Var var && var.ns == current && isUndefined(var)) {
                VarInternals.deferRoot(var, new Lost(var));
            }
        }
    }

    private static boolean isUndefined(Var var) {
        return !var.hasRoot() && var.meta().valAt(Keyword.intern(null, "line")) == null;
    }

    private void lostType(FormText.Definition definition, Namespace current) {
        String name = definition.name();
        lostTypes.add(Names.packageOf(current.toString()) + "." + name);
        lostNames.add(current + "/" + name);
        List<String> vars = switch (definition.definer()) {
            case "deftype" -> List.of("->" + name);
            case "defprotocol" -> List.of(name);
            case "definterface" -> List.of();
            case "defrecord" -> List.of("->" + name, "map->" + name);
            // Another macro may have been about to define a type, or a var such as a schema.
            default -> List.of("->" + name, "map->" + name, name);
        };
        for (String var : vars) {
            lostVar(var, false);
        }
    }

    private static void lostVar(String name, boolean isMacro) {
        Namespace current = CoreVars.currentNamespace();
        Symbol symbol = Symbol.intern(null, name);
        Object known = current.getMapping(symbol);
        if (name.contains("/") || known != null && !(known instanceof Var own && own.ns == current && !own.hasRoot())) {
            return;
        }
        Var var = current.intern(symbol);
        VarInternals.deferRoot(var, new Lost(var));
        if (isMacro) {
            var.setMacro();
        } else if (name.startsWith("*") && name.endsWith("*")) {
            var.setDynamic();
        }
    }

    /** Whether the error only follows from an earlier one. If it leaves a class unimported, that is noted too. */
    boolean explains(Throwable error) {
        for (Throwable link : ErrorReport.chainOf(error)) {
            String message =
                    link instanceof CompileError located ? located.problem() : String.valueOf(link.getMessage());
            Matcher unresolved = Pattern.compile(UNRESOLVED).matcher(message);
            if (link instanceof Lost
                    || lostMethods.stream().anyMatch(message::startsWith)
                    || unresolved.lookingAt() && isLost(unresolved.group(1))) {
                return true;
            }
            if (link instanceof IllegalAccessError && message.contains(" does not exist in ")) {
                return isIncomplete(message.substring(message.lastIndexOf(' ') + 1));
            }
        }
        return lostImport(error);
    }

    private boolean lostImport(Throwable error) {
        if (error instanceof CompileError located
                && located.phase() == Phase.EXECUTION
                && error.getCause() instanceof ClassNotFoundException missing) {
            String name = String.valueOf(missing.getMessage());
            lostNames.add(CoreVars.currentNamespace() + "/" + name.substring(name.lastIndexOf('.') + 1));
            return isLostType(name);
        }
        return false;
    }

    private boolean isLost(String name) {
        Namespace current = CoreVars.currentNamespace();
        int slash = name.indexOf('/');
        if (slash > 0) {
            String qualifier = name.substring(0, slash);
            return isIncomplete(qualifier) || lostNames.contains(current + "/" + qualifier);
        }
        return lostNames.contains(current + "/" + name) || lackingReferrals.contains(current) || isLostType(name);
    }

    private boolean isLostType(String name) {
        String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        return lostTypes.contains(name) || !owner.isEmpty() && isIncomplete(owner.replace('_', '-'));
    }

    private boolean isIncomplete(String nameOrAlias) {
        Namespace namespace = Resolver.loadedNamespaceNamed(CoreVars.currentNamespace(), nameOrAlias);
        return namespace != null && incomplete.contains(namespace);
    }
}
