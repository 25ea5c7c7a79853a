package cress.compiler.inputs;

import cress.compiler.classloading.GeneratedLoader;
import cress.compiler.graph.Input;
import cress.compiler.graph.Node;
import cress.compiler.image.Hashes;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.LoadedFiles;
import cress.lang.Var;
import cress.runtime.environment.Classes;
import cress.runtime.link.Definition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hashes what a function does: its form, and all the forms that the graph leads to from there. A direct call reports
 * nothing as it runs, so this is what a macro depends on. Whatever is called through its var reports itself.
 */
final class CodeHashes {
    /** @param undefined the vars that it has met without a function, which a later {@code def} may give them */
    private record Known(long hash, long redefinitions, List<Var> undefined) {}

    private final LoadedFiles files;
    private final Map<Node, Known> known = new IdentityHashMap<>();

    CodeHashes(LoadedFiles files) {
        this.files = files;
    }

    synchronized long of(Var var) {
        Definition definition = Definition.of(var);
        if (definition == null || !definition.isActive() || !(definition.form() instanceof Node form)) {
            return Input.UNKNOWN;
        }
        Known closure = known.get(form);
        if (closure == null || !isCurrent(closure)) {
            List<Var> undefined = new ArrayList<>();
            closure = new Known(walk(form, undefined), files.redefinitionCount(), undefined);
            known.put(form, closure);
        }
        return closure.hash();
    }

    private boolean isCurrent(Known closure) {
        for (Var var : closure.undefined()) {
            if (Definition.of(var) != null) {
                return false;
            }
        }
        return closure.redefinitions() == files.redefinitionCount();
    }

    private static long walk(Node start, List<Var> undefined) {
        long hash = start.hash;
        Set<String> seen = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(start.uses());
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (!seen.add(name)) {
                continue;
            }
            Object code = name.indexOf('/') < 0 ? codeOfType(name) : codeOfVar(name, undefined);
            long part = code instanceof Node form
                    ? form.hash
                    : code instanceof LoadedFile file ? file.codeHash() : (Long) code;
            if (part == Input.UNKNOWN) {
                return Input.UNKNOWN;
            }
            hash = Hashes.mix(hash, part);
            if (code instanceof Node form) {
                pending.addAll(form.uses());
            }
        }
        return hash;
    }

    /** Returns the form that has the code, or else its file, or else a hash. */
    private static Object codeOfVar(String name, List<Var> undefined) {
        if (!(World.mapping(name) instanceof Var var)) {
            return Input.UNKNOWN;
        }
        Definition definition = Definition.of(var);
        if (definition == null) {
            undefined.add(var);
        } else if (definition.isActive() && definition.unit().origin() instanceof LoadedFile file) {
            Object form = definition.form();
            return form != null
                    ? form
                    : file.isBundled() || file.mode() == LoadedFile.Mode.UNTRACKED ? (Object) 0L : file;
        }
        return Input.ABSENT;
    }

    private static Object codeOfType(String name) {
        if (!(Classes.definerOf(name) instanceof GeneratedLoader loader)) {
            return Input.ABSENT;
        }
        LoadedFile file = loader.origin();
        List<Node> forms = file == null ? List.of() : file.nodes();
        for (int i = forms.size() - 1; i >= 0; i--) {
            if (forms.get(i).types().contains(name)) {
                return forms.get(i);
            }
        }
        return Input.UNKNOWN;
    }
}
