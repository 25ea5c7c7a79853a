package cress.compiler.loader;

import cress.compiler.reader.SourceReader;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.LoadedFiles;
import cress.compiler.source.Source;
import cress.lang.ISeq;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.LoadContext;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compiles {@code clojure.core}, whose topic files become one image and may call each other's functions in any order. */
public final class CoreBuild {
    private CoreBuild() {}

    public static void run(AotOutput output) throws IOException {
        Session.startWithoutCore();
        Source index = required(LoadedFiles.CORE);
        List<Source> parts = new ArrayList<>();
        for (ISeq form : topLevelForms(index)) {
            if (RT.second(form) instanceof String part) {
                parts.add(required("clojure/" + part));
            }
        }
        for (Source part : parts) {
            declareFunctions(part);
        }
        LoadedFile file = Session.current().files.begin(index, true);
        file.setMode(LoadedFile.Mode.COMPILED_AHEAD);
        LoadContext context = LoadContext.enter();
        try {
            Compilation compilation = Compilation.ofFile(Session.current(), file, null);
            for (Source part : parts) {
                Loader.pushFileBindings(part.resource());
                try {
                    compilation.compileText(part.text(), part.resource(), part.display(), null);
                } finally {
                    Var.popThreadBindings();
                }
            }
            output.add(file, compilation.endRecording(index).emit());
        } finally {
            context.leave();
        }
        file.finish();
    }

    private static Source required(String path) throws IOException {
        Source source = Session.current().sources.find(path);
        if (source == null) {
            throw new FileNotFoundException(path + ".clj");
        }
        return source;
    }

    /** Macros are left out, so that one used too early is an error rather than a call. */
    private static void declareFunctions(Source part) {
        for (ISeq form : topLevelForms(part)) {
            boolean defines = Set.of("def", "defn", "defn-").contains(String.valueOf(form.first()));
            if (defines && RT.second(form) instanceof Symbol name) {
                CoreVars.var(name.getName());
            }
        }
    }

    private static List<ISeq> topLevelForms(Source source) {
        List<ISeq> forms = new ArrayList<>();
        SourceReader reader = new SourceReader(source.text(), source.display());
        for (Object form = reader.read(); form != SourceReader.EOF; form = reader.read()) {
            if (form instanceof ISeq list) {
                forms.add(list);
            }
        }
        return forms;
    }
}
