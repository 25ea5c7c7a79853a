package cress.cli.deps;

import static cress.cli.deps.DepsProject.coordinates;
import static cress.cli.deps.DepsProject.fileOf;
import static cress.cli.deps.DepsProject.needs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import cress.testing.Jars;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MavenDependenciesTest extends InDepsProject {
    private static final String NEEDS_ALPHA = ":deps {test/alpha {:mvn/version \"1\"}}";

    @Test
    void theClassPathHoldsWhatIsNeededAtRunTime() throws IOException {
        project.publish(
                "alpha",
                "1",
                needs("common", "1.9"),
                needs("excluded", "1"),
                needs("for-tests", "1", "<scope>test</scope>"),
                needs("optional", "1", "<optional>true</optional>"),
                "<dependency>" + coordinates("org.clojure", "clojure", "1.12.7") + "</dependency>");
        project.publishPom(
                "bundle",
                "1",
                "<packaging>pom</packaging><dependencies>" + needs("common", "1.10") + "</dependencies>");
        project.publish("common", "1.9");
        project.publish("common", "1.10");
        project.declare("""
                :deps {test/alpha {:mvn/version "1" :exclusions [test/excluded]}
                       test/bundle {:mvn/version "1"}
                       org.clojure/clojure {:mvn/version "1.12.7"}}
                :aliases {:old {:override-deps {test/common {:mvn/version "1.9"}}}}""");

        project.resolve().assertErrorContains("Downloading test/alpha/1/alpha-1.jar from ours");
        assertEquals(List.of("src", "alpha-1.jar", "common-1.10.jar"), project.names());
        workspace.cress("eval", "-A:old", "(require 'common) common/version").assertPrinted("\"1.9\"\n");
    }

    @Test
    void aWarmRunNeedsNoRepositoryAndLoadsNoResolver() throws IOException {
        project.publish("alpha", "1");
        project.declare(NEEDS_ALPHA);
        String cold = project.resolve().assertSuccess().out();
        workspace.delete("repository");
        workspace.javaOption("-Xlog:class+load:file=classes.log");

        assertEquals("", project.resolve().assertPrinted(cold).err());
        assertFalse(Pattern.compile("aether|maven|EdnReader")
                .matcher(workspace.read("classes.log"))
                .find());
    }

    @Test
    void aDeletedJarIsFetchedAgain() throws IOException {
        project.publish("alpha", "1");
        project.declare(NEEDS_ALPHA);
        project.resolve().assertSuccess();
        project.resolve("--offline", "-Sforce").assertSuccess();
        workspace.delete("home/.m2");
        project.resolve("--offline").assertFailed(1, "test/alpha 1", "offline");
        project.resolve().assertSuccess();
        assertTrue(Files.exists(workspace.path("home/.m2/" + fileOf("alpha", "1", "jar"))));
    }

    @Test
    void aRangeTakesItsNewestVersion() throws IOException {
        project.publish("alpha", "1.5");
        String metadata = "<metadata><versioning><versions><version>1</version><version>1.5</version>"
                + "<version>2</version></versions></versioning></metadata>";
        project.publishFile("repository/test/alpha/maven-metadata.xml", metadata.getBytes(StandardCharsets.UTF_8));
        project.declare(":deps {test/alpha {:mvn/version \"[1,2)\"}}");
        assertEquals(List.of("src", "alpha-1.5.jar"), project.names());
    }

    @Test
    void aLocalJarOrMavenProjectBringsItsDependencies() throws IOException {
        project.publish("alpha", "1");
        project.publish("beta", "1");
        String jarPom = DepsProject.pom("packed", "1", "<dependencies>" + needs("alpha", "1") + "</dependencies>");
        Jars.write(workspace.path("packed.jar"), Map.of("META-INF/maven/test/packed/pom.xml", jarPom));
        workspace.write(
                "java/pom.xml",
                DepsProject.pom("java", "1", "<dependencies>" + needs("beta", "1") + "</dependencies>"));
        workspace.write("java/target/classes/built.txt", "");
        project.declare(":deps {test/packed {:local/root \"packed.jar\"} test/java {:local/root \"java\"}}");
        assertEquals(
                List.of("src", "java", "clojure", "resources", "classes", "packed.jar", "beta-1.jar", "alpha-1.jar"),
                project.names());
    }

    @Test
    void aMissingArtifactIsNamedWithItsRepositoryAndLookedForAgain() throws IOException {
        project.publish("other", "1");
        project.declare(NEEDS_ALPHA);
        project.resolve().assertFailed(1, "test/alpha 1", "ours");
        project.publish("alpha", "1");
        project.resolve().assertSuccess();
    }

    @Test
    void aWrongChecksumIsAFailureAndAMissingOneAWarning() throws IOException {
        project.publish("alpha", "1");
        project.declare(NEEDS_ALPHA);
        workspace.write(fileOf("alpha", "1", "jar.sha1"), "0".repeat(40));
        project.resolve().assertFailed(1, "test/alpha 1", "ours", "Checksum");
        assertFalse(Files.exists(workspace.path("home/.m2/" + fileOf("alpha", "1", "jar"))));

        workspace.delete(fileOf("alpha", "1", "jar.sha1"));
        project.resolve().assertSuccess().assertErrorContains("no checksum");
    }

    @Test
    void theSettingsGiveMirrorsCredentialsAndTheLocalRepository() throws IOException {
        project.publish("alpha", "1");
        HttpServer server = serve("Authorization", 401, "WWW-Authenticate");
        try {
            project.declare(
                    NEEDS_ALPHA,
                    workspace.path("replaced-by-the-mirror").toUri().toString());
            workspace.write(
                    "home/.m2/settings.xml", """
                    <settings>
                      <localRepository>${user.home}/elsewhere</localRepository>
                      <mirrors><mirror><id>inside</id><mirrorOf>*</mirrorOf><url>http://127.0.0.1:%d/</url></mirror></mirrors>
                      <servers><server><id>inside</id><username>user</username><password>secret</password></server></servers>
                    </settings>""".formatted(server.getAddress().getPort()));
            String classPath = project.resolve()
                    .assertErrorContains("from inside")
                    .assertSuccess()
                    .out();
            assertTrue(classPath.contains(workspace.path("home/elsewhere").toString()), classPath);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theSettingsGiveProxies() throws IOException {
        project.publish("alpha", "1");
        HttpServer proxy = serve("Proxy-Authorization", 407, "Proxy-Authenticate");
        try {
            // Without the proxy's credentials, the same server refuses.
            project.declare(
                    NEEDS_ALPHA, "http://127.0.0.1:" + proxy.getAddress().getPort() + "/");
            project.resolve().assertFailed(1, "\"ours\" is at http://127.0.0.1", "use https");
            workspace.env("CLOJURE_CLI_ALLOW_HTTP_REPO", "true");
            project.resolve().assertFailed(1, "407");
            workspace.write(
                    "maven/conf/settings.xml", """
                    <settings><proxies><proxy>
                      <host>127.0.0.1</host><port>%d</port><username>user</username><password>secret</password>
                    </proxy></proxies></settings>""".formatted(proxy.getAddress().getPort()));
            assertEquals(List.of("src", "alpha-1.jar"), project.names());
        } finally {
            proxy.stop(0);
        }
    }

    /** Serves the repository on the loopback address, to requests that log in through the given header. */
    private HttpServer serve(String header, int refusal, String challenge) throws IOException {
        String login = "Basic " + Base64.getEncoder().encodeToString("user:secret".getBytes(StandardCharsets.UTF_8));
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            Path file = workspace.path("repository" + exchange.getRequestURI().getPath());
            if (!login.equals(exchange.getRequestHeaders().getFirst(header))) {
                exchange.getResponseHeaders().add(challenge, "Basic realm=\"test\"");
                exchange.sendResponseHeaders(refusal, -1);
            } else if (Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
            exchange.close();
        });
        server.start();
        return server;
    }
}
