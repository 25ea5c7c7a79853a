package cress.cli.deps;

import cress.cli.CommandFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The {@code :aliases} of a project.clj, each of which comes to a series of Leiningen's tasks. */
public final class TaskAliases {
    /**
     * A task that runs no other.
     *
     * @param profiles those to add, and after a minus sign those to leave out
     */
    public record Task(String name, List<String> arguments, List<String> profiles) {}

    private final Map<String, List<?>> aliases;

    private TaskAliases(Map<String, List<?>> aliases) {
        this.aliases = aliases;
    }

    public static TaskAliases of(Basis.Defaults project) {
        Map<String, List<?>> aliases = new HashMap<>();
        for (EdnValue.Entry alias :
                EdnValue.parse(project.taskAliases(), LeiningenProject.NAME).entries()) {
            aliases.put(alias.key().text(), alias.value().as(List.class, "a vector"));
        }
        return new TaskAliases(aliases);
    }

    public Set<String> names() {
        return new TreeSet<>(aliases.keySet());
    }

    /** Takes what would follow {@code lein}. */
    public List<Task> expand(List<String> words) {
        List<Task> tasks = new ArrayList<>();
        expand(words, List.of(), tasks);
        return tasks;
    }

    private void expand(List<?> words, List<String> profiles, List<Task> tasks) {
        if (words.isEmpty()) {
            throw new CommandFailure("an alias of project.clj ends where it should name a task");
        }
        String name = String.valueOf(words.get(0));
        List<?> rest = words.subList(1, words.size());
        List<?> meaning = words.get(0) instanceof List<?> nested ? nested : aliases.get(name);
        if (meaning != null) {
            // Within an alias, its own name means the task that it hides.
            Map<String, List<?>> others = new HashMap<>(aliases);
            others.remove(name);
            new TaskAliases(others).expand(joined(meaning, rest), profiles, tasks);
            return;
        }
        switch (name) {
            case "do" -> groups(rest).forEach(group -> expand(group, profiles, tasks));
            case "trampoline" -> expand(rest, profiles, tasks);
            case "with-profile", "with-profiles" -> expandWithProfiles(rest, profiles, tasks);
            default ->
                tasks.add(new Task(name, rest.stream().map(String::valueOf).toList(), profiles));
        }
    }

    /** The task runs once for each of the sets that colons divide. A set without signs replaces the profiles so far. */
    private void expandWithProfiles(List<?> words, List<String> outer, List<Task> tasks) {
        if (words.isEmpty()) {
            throw new CommandFailure("an alias of project.clj gives with-profile no profile");
        }
        for (String set : String.valueOf(words.get(0)).split(":")) {
            boolean amends = set.startsWith("+") || set.startsWith("-");
            List<String> profiles = new ArrayList<>(amends ? outer : List.of("-default"));
            for (String profile : set.split(",")) {
                String name = profile.startsWith("+") ? profile.substring(1) : profile;
                profiles.remove("-" + name);
                profiles.add(name);
            }
            expand(words.subList(1, words.size()), profiles, tasks);
        }
    }

    /** Divides the arguments of {@code do}. A vector is a task, and so are the words up to one that ends in a comma. */
    private static List<List<?>> groups(List<?> words) {
        List<List<?>> groups = new ArrayList<>();
        List<Object> open = new ArrayList<>();
        for (Object word : words) {
            if (word instanceof List<?> task) {
                groups.addAll(List.of(open, task));
                open = new ArrayList<>();
            } else if (String.valueOf(word).endsWith(",")) {
                open.add(String.valueOf(word).replaceFirst(",$", ""));
                open.remove("");
                groups.add(open);
                open = new ArrayList<>();
            } else {
                open.add(word);
            }
        }
        groups.add(open);
        groups.removeIf(List::isEmpty);
        return groups;
    }

    private static List<Object> joined(List<?> first, List<?> second) {
        List<Object> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
