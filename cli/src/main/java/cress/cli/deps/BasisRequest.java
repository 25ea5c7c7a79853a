package cress.cli.deps;

import java.io.File;
import java.util.List;

/**
 * What a command asks of the project in the working directory.
 *
 * @param aliases names without their colons; for a project.clj they name profiles too
 * @param tool the name of an installed tool, or the empty string
 * @param extra the text or path of a last deps.edn, or the empty string
 * @param readsUserFiles whether the user's own deps.edn and Leiningen profiles count
 * @param runsProjectCode whether a project.clj, which is a program, may be run
 * @param prefersLeiningen whether the project.clj counts even if there is a deps.edn
 */
public record BasisRequest(
        Purpose purpose,
        List<String> aliases,
        String tool,
        String extra,
        boolean readsUserFiles,
        boolean runsProjectCode,
        boolean prefersLeiningen) {

    /** Decides which alias or profiles apply unasked. */
    public enum Purpose {
        RUN,
        TEST,
        REPL,
        /** Leaves out the project's own paths and dependencies. */
        TOOL,
        /** What a jar is compiled against. */
        JAR,
        /** What goes into a jar. */
        JAR_CONTENTS
    }

    public BasisRequest with(Purpose otherPurpose, List<String> otherAliases) {
        return new BasisRequest(
                otherPurpose, otherAliases, tool, extra, readsUserFiles, runsProjectCode, prefersLeiningen);
    }

    /** Whether this is {@code -Ttools}, the tool that installs the others, and which is part of Cress. */
    public boolean managesTools() {
        return tool.equals("tools");
    }

    /** Tells whether there is any manifest to read, or anything to look for in one. */
    public boolean needsResolution() {
        return purpose == Purpose.TOOL
                || !aliases.isEmpty()
                || !extra.isEmpty()
                || prefersLeiningen
                || new File(DepsFile.NAME).exists()
                || runsProjectCode && new File(LeiningenProject.NAME).exists()
                || readsUserFiles && new File(userFolder(), DepsFile.NAME).exists();
    }

    /** Returns the folder in which the Clojure CLI keeps the user's deps.edn and tools. */
    public static File userFolder() {
        String chosen = System.getenv("CLJ_CONFIG");
        if (chosen != null && !chosen.isEmpty()) {
            return new File(chosen);
        }
        String shared = System.getenv("XDG_CONFIG_HOME");
        return shared != null && !shared.isEmpty()
                ? new File(shared, "clojure")
                : new File(System.getProperty("user.home"), ".clojure");
    }

    /** Returns a text that differs between any two requests that could have different answers. */
    String key() {
        return String.join(
                "\n",
                purpose.name(),
                String.join(":", aliases),
                tool,
                readsUserFiles ? userFolder().getPath() : "",
                Boolean.toString(runsProjectCode),
                Boolean.toString(prefersLeiningen),
                extra);
    }
}
