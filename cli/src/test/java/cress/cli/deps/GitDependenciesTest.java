package cress.cli.deps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GitDependenciesTest extends InDepsProject {
    private String git(String... arguments) {
        List<String> command = new ArrayList<>(
                List.of("git", "-C", "up stream", "-c", "user.name=test", "-c", "user.email=test@localhost"));
        command.addAll(List.of(arguments));
        return workspace.run(command).assertSuccess().out().strip();
    }

    /** Commits a library whose one path is named after its version, and returns the SHA. */
    private String commit(String version) {
        workspace.write("up stream/deps.edn", "{:paths [\"" + version + "\"]}");
        workspace.write("up stream/" + version + "/lib.clj", "(ns lib) (def version :" + version + ")");
        git("init", "--quiet");
        git("add", ".");
        git("commit", "--quiet", "-m", version);
        return git("rev-parse", "HEAD");
    }

    private String needs(String sha, String more) {
        return ":deps {my/lib {:git/url \"" + workspace.path("up stream").toUri() + "\" :git/sha \"" + sha + "\" "
                + more + "}}";
    }

    @Test
    void aToolIsInstalledByItsTagAndUpdatedToTheNewestRelease() {
        project.declare("");
        for (String version : List.of("1.9", "1.10", "2.0-rc1")) {
            commit("v" + version.replace('.', '_'));
            git("tag", "v" + version);
        }
        String coordinate = "{:git/url \"" + workspace.path("up stream").toUri() + "\" :git/tag \"v1.9\"}";
        workspace
                .cress("-Ttools", "install", "my/lib", coordinate, ":as", "mine")
                .assertPrinted("mine: Installed my/lib v1.9\n");
        workspace.cress("-Ttools", "install-latest").assertPrinted("mine: Installed my/lib v1.10\n");
        workspace.cress("-Ttools", "list").assertPrinted("TOOL  LIB     TYPE  VERSION\nmine  my/lib  :git  v1.10\n");
        assertTrue(workspace.cress("-Spath", "-Tmine").assertSuccess().out().contains("v1_10"));
        workspace.cress("-Ttools", "remove", ":tool", "mine").assertPrinted("Tool removed\n");
    }

    @Test
    void aCommitIsCheckedOutOnceAndLaterOnesAreFetched() {
        project.declare(needs(commit("one"), ""));
        workspace.cress("eval", "(require 'lib) lib/version").assertPrinted(":one\n");

        project.declare(needs(commit("two"), ""));
        assertEquals(List.of("src", "two"), project.names());
        workspace.delete("up stream");
        assertEquals(List.of("src", "two"), project.names("--no-cache"));
    }

    @Test
    void theDescendantWinsAmongTransitiveCommits() {
        workspace.write("a/deps.edn", "{:paths [] " + needs(commit("one"), "") + "}");
        workspace.write("b/deps.edn", "{:paths [] " + needs(commit("two"), "") + "}");
        project.declare(":deps {my/a {:local/root \"a\"} my/b {:local/root \"b\"}}");
        assertEquals(List.of("src", "two"), project.names());

        workspace.write("a/deps.edn", "{:deps {my/lib {:local/root \"../up stream\"}}}");
        project.resolve().assertFailed(1, "my/lib", "neither is newer");
    }

    @Test
    void aTagMustMatchItsShortSha() {
        String first = commit("one");
        git("tag", "-m", "annotated", "v1");
        String second = commit("two");
        for (String sha : List.of(first, git("rev-parse", "v1"))) {
            project.declare(needs(sha.substring(0, 7), ":git/tag \"v1\""));
            assertEquals(List.of("src", "one"), project.names());
        }
        project.declare(needs(second.substring(0, 7), ":git/tag \"v1\""));
        project.resolve().assertFailed(1, "the tag v1", first);
    }

    @Test
    void aMissingRepositoryOrCommitIsNamed() {
        project.declare(needs("a".repeat(40), ""));
        project.resolve().assertFailed(1, "cannot get my/lib", "up%20stream");
        commit("one");
        project.resolve().assertFailed(1, "my/lib", "has no commit aaaa");
    }
}
