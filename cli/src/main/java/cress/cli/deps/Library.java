package cress.cli.deps;

/**
 * The name of a library, apart from any version of it.
 *
 * @param classifier Maven's classifier, or the empty string
 */
public record Library(String group, String artifact, String classifier) {
    private static final String ANY = "*";

    /** Tells whether this library, named in a list of exclusions, keeps out {@code other}. */
    boolean excludes(Library other) {
        return (group.equals(ANY) || group.equals(other.group))
                && (artifact.equals(ANY) || artifact.equals(other.artifact))
                && (classifier.isEmpty() || classifier.equals(other.classifier));
    }

    @Override
    public String toString() {
        return group + "/" + artifact + (classifier.isEmpty() ? "" : "$" + classifier);
    }
}
