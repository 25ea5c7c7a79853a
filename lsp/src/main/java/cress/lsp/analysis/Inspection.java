package cress.lsp.analysis;

import cress.compiler.analyzer.Analyzer;
import cress.compiler.analyzer.Environment;
import cress.compiler.analyzer.Inspector;
import cress.compiler.analyzer.Review;
import cress.compiler.analyzer.Witness;
import cress.compiler.ast.Expr;
import cress.compiler.ast.TypeSpec;
import cress.compiler.classloading.StubLoader;
import cress.compiler.diagnostic.CompileError;
import cress.compiler.diagnostic.Span;
import cress.compiler.reader.SourceReader;
import cress.lang.IFn;
import cress.lang.IPersistentMap;
import cress.lang.ISeq;
import cress.lang.Namespace;
import cress.lang.Symbol;
import cress.lang.Var;
import cress.runtime.environment.CoreVars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Analyzes forms only for what their names mean. Macros run, but nothing is compiled or reported, and no new var stays. */
final class Inspection implements Environment, AutoCloseable {
    private final Sightings sightings;
    private final String file;
    private final Review review = new Review(false, false, environment -> new NoLints());
    private final List<Var> newVars = new ArrayList<>();

    Inspection(Sightings sightings, String file) {
        this.sightings = sightings;
        this.file = file;
    }

    /** Analyzes the top-level form at this offset in the text of the sightings. */
    void analyzeAt(int offset, Namespace ns) {
        within(ns, () -> {
            SourceReader reader = new SourceReader(sightings.text.content(), "<form>", true);
            reader.seek(offset);
            Object form = reader.read();
            sightings.read(reader.spans());
            analyze(form, null, ns);
        });
    }

    void analyze(@Nullable Object form, @Nullable IPersistentMap locals, Namespace ns) {
        within(ns, () -> new Analyzer(this, false).inspect(form, locals, Span.at(file, 1, 1)));
    }

    private static void within(Namespace ns, Runnable analysis) {
        Var.pushThreadBindings(new Var[] {CoreVars.NS}, new Object[] {ns});
        try {
            analysis.run();
        } catch (RuntimeException | StackOverflowError | LinkageError notCode) {
            // It need not be sound code, and what was seen of it so far stands.
        } finally {
            Var.popThreadBindings();
        }
    }

    @Override
    public void close() {
        for (Var var : newVars) {
            Objects.requireNonNull(var.ns).unmap(Objects.requireNonNull(var.sym));
        }
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public @Nullable Span spanOf(Object form) {
        return null;
    }

    @Override
    public @Nullable Object expand(Var owner, IFn expander, @Nullable ISeq args) {
        return expander.applyTo(args);
    }

    @Override
    public void useVar(Var var) {}

    @Override
    public void useValue(Var var) {}

    @Override
    public void useClass(Class<?> type) {}

    @Override
    public void interned(Var var) {
        if (!var.hasRoot() && var.meta().valAt(Locations.LINE) == null) {
            newVars.add(var);
        }
    }

    @Override
    public void warn(CompileError warning) {}

    /** With one, the analyzer goes on past an error. */
    @Override
    public Review review() {
        return review;
    }

    @Override
    public Witness witness() {
        return sightings;
    }

    @Override
    public String newClassName(String kind) {
        return "inspected$" + kind;
    }

    @Override
    public Class<?> stubFor(TypeSpec spec) {
        return new StubLoader(spec).define();
    }

    @Override
    public boolean isDependency() {
        return false;
    }

    @Override
    public boolean isTrusted() {
        return false;
    }

    private static final class NoLints implements Inspector {
        @Override
        public void named(Symbol symbol, Var var) {}

        @Override
        public void namedClass(String name) {}

        @Override
        public void analyzed(@Nullable Object form, Expr expr) {}

        @Override
        public void finished(Expr root, boolean hasErrors) {}
    }
}
