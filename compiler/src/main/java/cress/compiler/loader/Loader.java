package cress.compiler.loader;

import cress.compiler.analyzer.Analyzer;
import cress.compiler.analyzer.MacroLocals;
import cress.compiler.analyzer.Resolver;
import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Phase;
import cress.compiler.diagnostic.Span;
import cress.compiler.image.Image;
import cress.compiler.reader.SourceReader;
import cress.compiler.report.ErrorReport;
import cress.compiler.source.InitClass;
import cress.compiler.source.LoadedFile;
import cress.compiler.source.Precompiled;
import cress.compiler.source.Source;
import cress.compiler.source.SourcePath;
import cress.lang.ArityException;
import cress.lang.RT;
import cress.lang.Symbol;
import cress.lang.Util;
import cress.lang.Var;
import cress.runtime.base.Names;
import cress.runtime.environment.CoreVars;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.environment.LoadContext;
import cress.runtime.process.Sandbox;
import cress.runtime.values.Kinds;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The ways into the compiler: evaluating a form, and loading a file by any of its names. */
public final class Loader {
    private Loader() {}

    public static @Nullable Object eval(@Nullable Object form) {
        return new Compilation().evaluate(form);
    }

    public static @Nullable Object macroexpand1(@Nullable Object form) {
        if (!Kinds.isSeq(form) || !Resolver.mayExpand(CoreVars.currentNamespace(), RT.first(form))) {
            return form;
        }
        try {
            return inspector().expandOnce(form, MacroLocals.currentUnobserved(), unknownPosition());
        } catch (CompileError e) {
            // Clojure lets this one through as it is.
            throw e.getCause() instanceof ArityException arity && e.phase() == Phase.COMPILE_SYNTAX_CHECK ? arity : e;
        }
    }

    /** Analyzes a form among the locals of the running macro, and neither compiles nor runs it. */
    public static Expr inspect(@Nullable Object form) {
        return inspector().inspect(form, MacroLocals.current(), unknownPosition());
    }

    private static Analyzer inspector() {
        return new Analyzer(Compilation.forInspection(), false);
    }

    private static Span unknownPosition() {
        return Span.at(String.valueOf(CoreVars.FILE.deref()), 0, 0);
    }

    /**
     * Loads {@code my/app} from the first of: the namespaces that ship with Cress, a source in the program's folders and
     * jars, classes compiled ahead of time, a source among the JVM's resources, and classes that Clojure compiled.
     */
    public static void load(String path) {
        refuseEscape(path);
        Effects.untracked("loaded a file");
        Session session = Session.current();
        Effects.read(InputKind.SOURCE, path);
        try {
            AotOutput output = session.output();
            boolean isBeingBuilt = output != null && output.isBundled() && session.sources.find(path) != null;
            Image bundled = isBeingBuilt ? null : Precompiled.bundled(path);
            Source source = bundled == null ? session.sources.find(path) : null;
            Image image = bundled != null || source != null ? bundled : Precompiled.find(path);
            source = source != null || image != null ? source : session.standardSource(path);
            source = source != null || image != null ? source : SourcePath.findResource(path);
            InitClass classes = source != null || image != null ? null : InitClass.find(path);
            if (source == null && image == null && classes == null) {
                throw new FileNotFoundException(notFound(path, session.roots()));
            }
            loadAny(path, source, image, classes, false);
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    private static String notFound(String path, List<File> roots) {
        if (Precompiled.isForeign(path)) {
            return Precompiled.foreignBuild(path);
        }
        String where = roots.isEmpty() || roots.size() > 4 ? "" : " It has " + roots + ".";
        return "Could not locate " + path + "__init.class, " + path + ".clj or " + path + ".cljc on classpath." + where
                + (path.indexOf('_') >= 0 ? " A dash in a namespace's name is an underscore in its file's." : "");
    }

    /** The sandbox lets a program load its own sources, but not any file by a path that leaves their folders. */
    private static void refuseEscape(String path) {
        if (path.contains("..") || new File(path).isAbsolute()) {
            Sandbox.require(Sandbox.Capability.FS_READ, "loading " + path);
        }
    }

    /**
     * Tells whether Clojure would have this library as classes, which run only once. Loading it again would undo what others
     * have added to its protocols and vars.
     */
    static boolean comesCompiled(String path) {
        try {
            if (Precompiled.bundled(path) != null) {
                return true;
            }
            Source source = Session.current().sources.locate(path);
            ZipFile jar = source == null ? null : source.jar();
            return source == null
                    ? InitClass.find(path) != null
                    : jar != null && jar.getEntry(path + "__init.class") != null;
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    static boolean exists(String path) {
        refuseEscape(path);
        try {
            return Precompiled.find(path) != null
                    || Session.current().sources.locate(path) != null
                    || InitClass.find(path) != null;
        } catch (IOException e) {
            return false;
        }
    }

    public static @Nullable Object loadFile(String name) throws IOException {
        Sandbox.require(Sandbox.Capability.FS_READ, "loading " + name);
        Session.current().noteLooseFile(name);
        Effects.read(InputKind.FILE, name);
        Source source = Source.ofFile(name);
        return loadAny(source.key(), source, null, null, true);
    }

    /** Loads the script that the process was started for. */
    public static void loadScript(Source script) {
        loadAny(script.key(), script, null, null, false);
    }

    private static @Nullable Object loadAny(
            String key,
            @Nullable Source source,
            @Nullable Image image,
            @Nullable InitClass classes,
            boolean wantsValue) {
        Effects.changed(InputKind.LIBRARIES, Symbol.intern(null, key));
        Session session = Session.current();
        AotOutput output = session.output();
        LoadedFile file = source != null
                ? session.files.begin(source, output != null && output.isBundled())
                : classes != null
                        ? session.files.begin(classes)
                        : session.files.begin(key, Objects.requireNonNull(image));
        LoadContext context = LoadContext.enter();
        pushFileBindings(source != null ? source.resource() : file.display);
        Object result = null;
        LoadListener listener = session.listener;
        if (listener != null) {
            listener.fileBegins(file);
        }
        boolean succeeded = false;
        try {
            if (source != null) {
                result = new FileLoad(session, source, file).load(wantsValue);
            } else if (classes != null) {
                classes.run();
            } else {
                new UncheckedReplay(session, file, Objects.requireNonNull(image)).run();
            }
            boolean isLibrary =
                    Names.pathOf(CoreVars.currentNamespace().toString()).equals(key);
            file.definesIn(isLibrary ? CoreVars.currentNamespace() : null);
            succeeded = true;
        } finally {
            if (!succeeded) {
                file.setMode(LoadedFile.Mode.UNTRACKED);
            }
            if (listener != null) {
                listener.fileEnds(file, succeeded);
            }
            file.finish();
            Var.popThreadBindings();
            context.leave();
        }

        return result;
    }

    /** A file's changes to these end with the file. */
    static void pushFileBindings(String file) {
        Var[] vars = {
            CoreVars.FILE,
            CoreVars.READ_EVAL,
            CoreVars.NS,
            CoreVars.UNCHECKED_MATH,
            CoreVars.WARN_ON_REFLECTION,
            CoreVars.DATA_READERS
        };
        @Nullable Object[] values = {file, true, null, null, null, null};
        for (int i = 2; i < vars.length; i++) {
            values[i] = vars[i].deref();
        }
        Var.pushThreadBindings(vars, values);
    }

    public static @Nullable Object loadString(String text) {
        return loadText(text, "NO_SOURCE_PATH", null);
    }

    public static @Nullable Object loadReader(Reader reader) {
        return loadReader(reader, "NO_SOURCE_PATH");
    }

    public static @Nullable Object loadReader(Reader reader, String file) {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
        return loadText(text.toString(), file, null);
    }

    /** Loads text that is not cached, and returns the value of its last form. The consumer, if any, gets that of each. */
    public static @Nullable Object loadText(String text, String file, @Nullable Consumer<@Nullable Object> values) {
        pushFileBindings(file);
        try {
            return evalText(text, file, values);
        } finally {
            Var.popThreadBindings();
        }
    }

    /** As {@link #loadText}, but changes to {@code *ns*} and the compiler's flags last, as they must at a REPL. */
    public static @Nullable Object evalText(String text, String file, @Nullable Consumer<@Nullable Object> values) {
        return new Compilation().compileText(text, file, file, values);
    }

    /** Takes one step of a REPL: returns the value of the reader's next form, or {@link SourceReader#EOF}. */
    public static @Nullable Object evalNext(SourceReader reader, String file) {
        return new Compilation().compileNext(reader, file);
    }

    /** Compiles a file, and those that it loads, into the folder {@code *compile-path*}. */
    public static void compile(String path) {
        String folder = String.valueOf(Objects.requireNonNullElse(CoreVars.COMPILE_PATH.deref(), "classes"));
        Sandbox.require(Sandbox.Capability.FS_WRITE, "compiling into " + folder);
        AotOutput output = new AotOutput(false, name -> {});
        Session.current().compileInto(output);
        Var.pushThreadBindings(new Var[] {CoreVars.COMPILE_FILES}, new Object[] {true});
        try {
            load(path);
            output.writeTo(Path.of(folder));
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        } finally {
            Var.popThreadBindings();
            Session.current().compileInto(null);
        }
    }

    /** Tells the file being compiled, if any, that it has asked for a library, which may or may not be loaded yet. */
    public static void noteRequired(Symbol library) {
        LoadListener listener = Session.current().listener;
        if (listener != null) {
            listener.required(Names.pathOf(library.getName()));
        }
        Compilation current = Compilation.current();
        if (current != null) {
            current.noteRequired(library);
        }
    }

    static void showWarning(CompileError warning) {
        Examiner examiner = Session.current().examiner();
        Effects.Observer observer = Effects.observeWith(null);
        try {
            if (examiner != null) {
                examiner.warned(warning);
            } else {
                CoreVars.warn(ErrorReport.renderWarning(warning, ErrorReport.isColourWanted())
                        .stripTrailing());
            }
        } finally {
            Effects.observeWith(observer);
        }
    }
}
