package cress.cli.deps;

import cress.cli.deps.Repository.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** {@code -Spom}: gives a POM the project's dependencies, source folder and repositories, and leaves the rest of it alone. */
final class PomFile {
    static final String NAME = "pom.xml";

    private static final String EMPTY = """
            <project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
            xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
              <modelVersion>4.0.0</modelVersion>
              <packaging>jar</packaging>
            </project>""";

    private final XmlFile xml;

    private PomFile(XmlFile xml) {
        this.xml = xml;
    }

    static void update(Path file, Project project) throws IOException {
        boolean exists = Files.exists(file);
        PomFile pom = new PomFile(exists ? XmlFile.read(file) : XmlFile.parse(EMPTY));
        if (!pom.xml.root().getTagName().equals("project")) {
            throw new IOException(file + " is not a POM: its root is not <project>");
        }
        if (!exists) {
            pom.name(String.valueOf(
                    file.toAbsolutePath().resolve("..").normalize().getFileName()));
        }
        pom.setDependencies(project);
        pom.setSourceFolder(project.paths());
        pom.setRepositories(project.deps().repositories());
        pom.xml.write(file);
    }

    private void name(String folder) {
        xml.add(xml.root(), "groupId", folder);
        xml.add(xml.root(), "artifactId", folder);
        xml.add(xml.root(), "version", "0.1.0");
        xml.add(xml.root(), "name", folder);
    }

    private void setDependencies(Project project) {
        Element list = xml.emptied(xml.root(), "dependencies");
        Set<Library> optional = project.optional();
        for (Dependency declared : project.topLevel()) {
            Library library = declared.library();
            Dependency dependency = project.overrides().getOrDefault(library, declared);
            if (library.equals(StandardLibraries.CLOJURE) && !(dependency.coordinate() instanceof Coordinate.Maven)) {
                dependency = StandardLibraries.CLOJURE_RELEASE;
            }
            if (dependency.coordinate() instanceof Coordinate.Maven release) {
                addDependency(xml.add(list, "dependency"), dependency, release, optional.contains(library));
            } else {
                Bases.warn("the POM leaves out " + library + ", which is not a Maven artifact");
            }
        }
    }

    private void addDependency(Element element, Dependency dependency, Coordinate.Maven release, boolean isOptional) {
        addName(element, dependency.library());
        xml.add(element, "version", release.version());
        if (!release.extension().equals(Coordinate.Maven.JAR)) {
            xml.add(element, "type", release.extension());
        }
        if (!dependency.library().classifier().isEmpty()) {
            xml.add(element, "classifier", dependency.library().classifier());
        }
        if (isOptional) {
            xml.add(element, "optional", "true");
        }
        if (!dependency.exclusions().isEmpty()) {
            Element exclusions = xml.add(element, "exclusions");
            dependency.exclusions().stream()
                    .sorted()
                    .forEach(library -> addName(xml.add(exclusions, "exclusion"), library));
        }
    }

    private void addName(Element element, Library library) {
        xml.add(element, "groupId", library.group());
        xml.add(element, "artifactId", library.artifact());
    }

    private void setSourceFolder(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        xml.emptied(xml.child(xml.root(), "build"), "sourceDirectory")
                .setTextContent(paths.get(0).toString());
        if (paths.size() > 1) {
            Bases.warn("a POM has one source folder, so it leaves out "
                    + paths.stream().skip(1).map(Path::toString).collect(Collectors.joining(", ")));
        }
    }

    /** Maven knows Central without being told. Credentials stay out. */
    private void setRepositories(List<Repository> declared) {
        List<Repository> repositories = new ArrayList<>(declared);
        if (declared.stream().noneMatch(repository -> repository.id().equals(Repository.CLOJARS.id()))) {
            repositories.add(Repository.CLOJARS);
        }
        repositories.removeIf(
                repository -> repository.url().isEmpty() || repository.id().equals("central"));
        if (repositories.isEmpty()) {
            xml.remove(xml.root(), "repositories");
            return;
        }
        Element list = xml.emptied(xml.root(), "repositories");
        for (Repository repository : repositories) {
            Element element = xml.add(list, "repository");
            xml.add(element, "id", repository.id());
            xml.add(element, "url", repository.url());
            addPolicy(element, "releases", repository.releases());
            addPolicy(element, "snapshots", repository.snapshots());
        }
    }

    private void addPolicy(Element repository, String kind, Policy policy) {
        if (!policy.enabled()) {
            xml.add(xml.child(repository, kind), "enabled", "false");
        }
        if (!policy.update().equals(Policy.USUAL.update())) {
            xml.add(xml.child(repository, kind), "updatePolicy", policy.update());
        }
        if (!policy.checksum().equals(Policy.USUAL.checksum())) {
            xml.add(xml.child(repository, kind), "checksumPolicy", policy.checksum());
        }
    }
}
