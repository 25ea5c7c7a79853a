package cress.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the job to a cluster on the loopback address: a master, two workers, and two executors in their own JVMs. */
class SparkReportTest {
    private static final Path EXAMPLES = TestEnvironment.root().resolve("examples");
    private static final String SPARK_HOME = System.getProperty("spark.home");
    private static final String SPARK_JARS = SPARK_HOME + "/jars/*";
    private static final String HEADER = "date,region,product,units,price\n";
    private static final List<String> PRODUCTS = List.of("Basil", "\"Cress, garden\"", "Mâche", "\"Two\nlines\"");
    private static final int FILES = 6;
    private static final int ROWS_PER_FILE = 5000;

    private static final List<String> SETTINGS = List.of(
            "spark.ui.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.driver.bindAddress=127.0.0.1",
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
            "spark.task.maxFailures=1",
            // No task starts until both executors are there, so that each gets some.
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=300s",
            "spark.cores.max=2");

    private static Workspace workspace;

    @BeforeAll
    static void packTheJob(@TempDir Path folder) {
        workspace = new Workspace(folder)
                .env("SPARK_HOME", SPARK_HOME)
                .env("SPARK_SCALA_VERSION", "2.13")
                .env("SPARK_LOCAL_IP", "127.0.0.1")
                .env("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
        new Workspace(EXAMPLES.resolve("spark-report"))
                .env("CRESS_CACHE_DIR", workspace.cacheFolder().toString())
                .cress("jar", "--provided", SPARK_JARS, "-m", "sales.spark", "-o", folder + "/job.jar")
                .assertSuccess();
    }

    private static Outcome submit(String source, String sink) {
        List<String> arguments = new ArrayList<>(List.of("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"));
        arguments.addAll(List.of("-cp", SPARK_JARS, "org.apache.spark.deploy.SparkSubmit"));
        arguments.addAll(List.of("--master", "local-cluster[2,1,512]"));
        for (String setting : SETTINGS) {
            arguments.addAll(List.of("--conf", setting));
        }
        arguments.addAll(List.of("job.jar", source, sink));
        return workspace.java(arguments.toArray(String[]::new));
    }

    private static String randomSales(Random random) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < ROWS_PER_FILE; i++) {
            rows.append(String.format(
                    Locale.ROOT,
                    "%s,Region %d,%s,%d,%d.%02d\n",
                    LocalDate.of(2025, 1, 1).plusDays(random.nextInt(365)),
                    random.nextInt(40),
                    PRODUCTS.get(random.nextInt(PRODUCTS.size())),
                    random.nextInt(-5, 200),
                    random.nextInt(20),
                    random.nextInt(100)));
        }
        return rows.toString();
    }

    @Test
    void theClusterWritesWhatOneProcessDoes() {
        Random random = new Random(1);
        StringBuilder whole = new StringBuilder(HEADER);
        for (int file = 0; file < FILES; file++) {
            String rows = randomSales(random);
            workspace.write("sales/" + file + ".csv", HEADER + rows);
            whole.append(rows);
        }
        workspace.write("whole.csv", whole.toString());
        String sources = EXAMPLES.resolve("sales-report/src").toString();
        workspace
                .cress("run", "-cp", sources, "-m", "sales.main", "whole.csv", "single.json")
                .assertSuccess();

        Outcome job = submit("sales", "cluster.json").assertSuccess();

        assertEquals(workspace.read("single.json"), workspace.read("cluster.json"));
        // Stage 0 only hands out the files.
        Set<String> executors = Pattern.compile("Finished task \\S+ in stage 1.*\\(executor (\\w+)\\)")
                .matcher(job.err())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
        assertEquals(Set.of("0", "1"), executors, job::toString);
    }

    @Test
    void aBadCellOnAnExecutorIsNamedOnTheDriver() {
        workspace.write("bad/march.csv", HEADER + "01/03/2025,North,Basil,4,2.50\n");
        Outcome job = submit("bad", "bad.json");
        assertEquals(1, job.status(), job::toString);
        job.assertErrorContains("march.csv: data row 1: date must be a date such as 2025-01-31");
        assertFalse(Files.exists(workspace.path("bad.json")));
    }

    @Test
    void sparkStaysOutOfTheJar() throws IOException {
        try (JarFile jar = new JarFile(workspace.path("job.jar").toFile())) {
            assertFalse(jar.stream().anyMatch(entry -> entry.getName().startsWith("org/apache/")));
        }
    }
}
