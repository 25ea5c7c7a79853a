package cress.cli.deps;

import java.util.Set;

/** A request for a library. The exclusions apply to all that it brings in, at any depth. */
public record Dependency(Library library, Coordinate coordinate, Set<Library> exclusions) {}
