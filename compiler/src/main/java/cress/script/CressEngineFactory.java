package cress.script;

import cress.compiler.cache.BuildId;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Describes the engine to {@code javax.script}. Listing engines starts nothing. */
public final class CressEngineFactory implements ScriptEngineFactory {
    @Override
    public String getEngineName() {
        return "Cress";
    }

    @Override
    public String getEngineVersion() {
        return BuildId.version();
    }

    @Override
    public List<String> getExtensions() {
        return List.of("clj", "cljc");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-clojure", "application/x-clojure");
    }

    @Override
    public List<String> getNames() {
        return List.of("cress", "Cress");
    }

    @Override
    public String getLanguageName() {
        return "Clojure";
    }

    @Override
    public String getLanguageVersion() {
        return "1.12";
    }

    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.NAME -> getNames().get(0);
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String target, String method, String... args) {
        return "(." + method + " " + target + (args.length == 0 ? "" : " ") + String.join(" ", args) + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        return "(println \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements);
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return new CressEngine(this);
    }
}
