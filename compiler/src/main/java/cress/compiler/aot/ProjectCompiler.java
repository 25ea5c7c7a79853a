package cress.compiler.aot;

import cress.compiler.loader.AotOutput;
import cress.compiler.loader.Libraries;
import cress.compiler.loader.ProgramBindings;
import cress.compiler.loader.Session;
import cress.compiler.source.SourceTree;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.process.StandardStreams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Compiles a project's namespaces, and all that they load, to class files. */
public final class ProjectCompiler {
    private ProjectCompiler() {}

    /**
     * Compiles the named namespaces, or if none is named, all those in the session's source folders. Nothing is written
     * unless all of them compile.
     *
     * @param progress gets the name of each namespace as its compilation starts
     */
    public static void compile(List<String> namespaces, Path folder, Consumer<String> progress) throws IOException {
        AotOutput output = new AotOutput(false, progress);
        Session.start();
        Session.current().compileInto(output);
        ProgramBindings.push();
        Var.pushThreadBindings(
                new Var[] {CoreVars.COMPILE_FILES, CoreVars.COMPILE_PATH}, new Object[] {true, folder.toString()});
        try {
            for (String namespace : namespaces.isEmpty()
                    ? SourceTree.namespacesIn(Session.current().roots())
                    : namespaces) {
                Libraries.require(RT.list(Symbol.intern(null, namespace)));
            }
            for (String note : output.writeTo(folder)) {
                CoreVars.warn("note: " + note);
            }
        } finally {
            Var.popThreadBindings();
            Var.popThreadBindings();
            Session.current().compileInto(null);
            StandardStreams.flush();
        }
    }
}
