package cress.cli;

import cress.cli.deps.Bases;
import cress.cli.deps.Basis;
import cress.cli.deps.BasisRequest;
import cress.cli.deps.BasisRequest.Purpose;
import cress.cli.launch.Launch;
import cress.cli.launch.Rehearsal;
import cress.compiler.cache.CacheStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that decide a program's class path and JVM options. */
final class ProjectOptions {
    private final List<String> aliases = new ArrayList<>();
    private final List<String> jvmOptions = new ArrayList<>();
    private Purpose purpose;
    private String tool = "";
    private String extra = "";
    private @Nullable String explicitClassPath;
    private @Nullable String replacementClassPath;
    private boolean reproducible;
    private boolean prefersLeiningen;
    private boolean force;
    private boolean offline;

    ProjectOptions(Purpose purpose) {
        this.purpose = purpose;
    }

    /** Takes the option that comes next, if it is one of these. */
    boolean take(Arguments arguments) {
        String word = arguments.peek();
        if (word.startsWith("-A")) {
            addAliases("-A", arguments.take("-A").substring(2));
        } else if (word.startsWith("-J")) {
            addJvmOption(arguments.take("-J").substring(2));
        } else if (arguments.takeFlag("-cp")) {
            String paths = arguments.take("a value after -cp");
            explicitClassPath = explicitClassPath == null ? paths : explicitClassPath + File.pathSeparator + paths;
        } else if (arguments.takeFlag("-Scp")) {
            replacementClassPath = arguments.take("a class path after -Scp");
        } else if (arguments.takeFlag("-Sdeps")) {
            extra = arguments.take("a map or a file after -Sdeps");
        } else if (arguments.takeFlag("-Srepro")) {
            reproducible = true;
        } else if (arguments.takeFlag("-Slein")) {
            prefersLeiningen = true;
        } else if (arguments.takeFlag("-Sforce")) {
            force = true;
        } else if (arguments.takeFlag("--offline")) {
            offline = true;
        } else {
            return false;
        }
        return true;
    }

    /**
     * Adds the aliases of {@code :first:second}, which followed {@code flag}. Many projects omit the first colon, and a
     * script's {@code :test:$MORE} may leave a name empty.
     */
    void addAliases(String flag, String names) {
        if (names.isEmpty()) {
            throw new UsageError("write aliases as " + flag + ":name or " + flag + ":first:second, with no space");
        }
        for (String name : names.split(":")) {
            if (!name.isEmpty()) {
                aliases.add(name);
            }
        }
    }

    private void addJvmOption(String option) {
        if (option.isEmpty()) {
            throw new UsageError("a JVM option follows -J without a space, as in -J-Xmx1g");
        }
        jvmOptions.add(option);
    }

    void setPurpose(Purpose purpose) {
        this.purpose = purpose;
    }

    void setTool(String name) {
        tool = name;
    }

    boolean hasAlias(String name) {
        return aliases.contains(name);
    }

    boolean hasExplicitClassPath() {
        return explicitClassPath != null;
    }

    boolean isForced() {
        return force;
    }

    /** Returns the options of {@code -J}. */
    List<String> jvmOptions() {
        return jvmOptions;
    }

    BasisRequest request(boolean sandboxed) {
        return new BasisRequest(purpose, aliases, tool, extra, !reproducible, !sandboxed, prefersLeiningen);
    }

    Bases bases(boolean useCache, boolean verbose) {
        // What a planner has just resolved, and told of, is not resolved again.
        boolean planned = Launch.wasPlanned();
        Bases.CacheUse use = Bases.CacheUse.READ_AND_WRITE;
        if (!useCache) {
            use = Bases.CacheUse.NONE;
        } else if (!planned && Rehearsal.isUnderWay()) {
            use = Bases.CacheUse.SHARE;
        } else if (!planned && force) {
            use = Bases.CacheUse.WRITE;
        }
        return new Bases(CacheStore.open().directory(), use, offline, verbose && !planned);
    }

    /** Returns the basis of {@code -cp}, else that of the manifests, else that of the folder {@code src}. */
    Basis basis(Bases bases, BasisRequest request) throws IOException {
        if (explicitClassPath != null) {
            if (!aliases.isEmpty() || !extra.isEmpty()) {
                throw new UsageError(
                        "-cp replaces deps.edn, so it cannot be combined with -A, another alias or -Sdeps");
            }
            return Basis.of(ClassPathOption.parse(explicitClassPath));
        }
        if (replacementClassPath != null) {
            List<Path> classPath = ClassPathOption.parse(replacementClassPath);
            return request.needsResolution() ? bases.withClassPath(request, classPath) : Basis.of(classPath);
        }
        return request.needsResolution() ? bases.of(request) : Basis.of(List.of(Path.of("src")));
    }
}
