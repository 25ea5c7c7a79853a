package cress.conformance.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cress.testing.Outcome;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SalesReportTest {
    private static final Path EXAMPLE = TestEnvironment.root().resolve("examples/sales-report");

    @TempDir
    Path temporary;

    private Outcome report(Path sales) {
        return new Workspace(temporary)
                .cress("run", "-cp", EXAMPLE.resolve("src").toString(), "-m", "sales.main", sales.toString());
    }

    @Test
    void totalsTheSample() {
        String json = report(EXAMPLE.resolve("sales.csv")).assertSuccess().out();
        assertEquals("""
                {"total":{"units":527,"revenue":"911.80"},\
                "by-region":{"North":{"units":195,"revenue":"422.50"},"South":{"units":332,"revenue":"489.30"}},\
                "by-month":{"2025-01":{"units":275,"revenue":"456.50"},"2025-02":{"units":252,"revenue":"455.30"}},\
                "by-product":{"Basil":{"units":112,"revenue":"275.00"},\
                "Cress,garden":{"units":355,"revenue":"410.00"},"Mâche":{"units":60,"revenue":"226.80"}}}""", json.replaceAll("\\s", ""));
    }

    @Test
    void readsAFileSavedByASpreadsheet() throws IOException {
        Path clean = Files.writeString(
                temporary.resolve("clean.csv"), "date,region,product,units,price\n2025-01-06,North,Mâche,4,2.50\n");
        Path saved = Files.writeString(
                temporary.resolve("saved.csv"),
                "Sales;;;;\r\n;;;;\r\nProduct;Date;Region;Units;Price\r\nMâche ;2025-01-06;North;4;2.50\r\n;;;;\r\n",
                Charset.forName("windows-1252"));
        report(saved).assertPrinted(report(clean).assertSuccess().out());
    }

    @Test
    void takesEachSpellingThatHasOneMeaning() throws IOException {
        Path sales = Files.writeString(temporary.resolve("sales.csv"), """
                date,region,product,units,price
                2025/01/06,North,Basil,40.0,2.50E+00
                6 Jan 2025,NORTH,basil,1E1,2.5
                "January 6, 2025",north,BASIL,1,2.5000
                06-JAN-2025 00:00:00,North,Basil,-1,3
                """);
        String total = "{\"units\":50,\"revenue\":\"124.50\"}";
        assertEquals(
                "{\"total\":%1$s,\"by-region\":{\"North\":%1$s},\"by-month\":{\"2025-01\":%1$s},\"by-product\":{\"Basil\":%1$s}}"
                        .formatted(total),
                report(sales).assertSuccess().out().replaceAll("\\s", ""));
    }

    @Test
    void refusesACountThatIsNotWholeOrCouldBeThousands() throws IOException {
        for (String units : new String[] {"40.5", "1.000"}) {
            Path sales = Files.writeString(
                    temporary.resolve("sales.csv"),
                    "date,region,product,units,price\n2025-01-06,North,Basil," + units + ",2\n");
            report(sales).assertFailed(1, "units must be a whole number, but is \"" + units + "\"");
        }
    }

    @Test
    void refusesAFileWithoutSales() throws IOException {
        report(Files.writeString(temporary.resolve("empty.csv"), "")).assertFailed(1, "empty.csv has no sales");
    }

    @Test
    void namesTheRowAndValueOfAnAmbiguousDate() throws IOException {
        Path sales = Files.writeString(
                temporary.resolve("sales.csv"), "date,region,product,units,price\n01/02/2025,North,Basil,4,2.50\n");
        report(sales).assertFailed(1, "data row 1: date must be a date such as 2025-01-31, but is \"01/02/2025\"");
    }
}
