package cress.lib.testing;

import cress.lib.testing.Results.Case;
import cress.lib.testing.Results.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes results in the format that CI servers read: a suite for each namespace, and a case for each test. */
final class JunitXml {
    private final XMLStreamWriter xml;

    private JunitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(List<Case> cases, Path file) throws IOException {
        StringWriter text = new StringWriter();
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).writeDocument(cases);
        } catch (XMLStreamException error) {
            throw new IOException("cannot write " + file + ": " + error.getMessage(), error);
        }
        Files.createDirectories(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
        Files.writeString(file, text.toString());
    }

    private void writeDocument(List<Case> cases) throws XMLStreamException {
        Map<String, List<Case>> suites =
                cases.stream().collect(Collectors.groupingBy(Case::namespace, LinkedHashMap::new, Collectors.toList()));
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        writeTotals(cases);
        for (Map.Entry<String, List<Case>> suite : suites.entrySet()) {
            open(1, "testsuite");
            attribute("name", suite.getKey());
            writeTotals(suite.getValue());
            for (Case test : suite.getValue()) {
                writeCase(test);
            }
            close(1);
        }
        close(0);
        newLine(0);
        xml.close();
    }

    private void writeTotals(List<Case> cases) throws XMLStreamException {
        attribute("tests", cases.size());
        attribute("failures", cases.stream().filter(Case::hasOnlyFailures).count());
        attribute("errors", cases.stream().filter(Case::hasError).count());
        attribute("time", seconds(cases.stream().mapToLong(Case::nanos).sum()));
    }

    /** Many readers take only one outcome from a case, so all its problems go into one element. */
    private void writeCase(Case test) throws XMLStreamException {
        open(2, "testcase");
        attribute("classname", test.namespace());
        attribute("name", test.name());
        attribute("time", seconds(test.nanos()));
        if (test.problems().isEmpty()) {
            xml.writeEndElement();
            return;
        }
        Problem worst = test.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElse(test.problems().get(0));
        open(3, worst.isError() ? "error" : "failure");
        attribute("message", worst.summary());
        xml.writeCharacters(legal(test.problems().stream()
                .map(Problem::report)
                .collect(Collectors.joining())
                .strip()));
        xml.writeEndElement();
        close(2);
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(TimeUnit.NANOSECONDS.toMillis(nanos), 3).toPlainString();
    }

    private void open(int depth, String element) throws XMLStreamException {
        newLine(depth);
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        newLine(depth);
        xml.writeEndElement();
    }

    private void newLine(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value.toString()));
    }

    /** XML 1.0 has no way to hold most control characters or half a surrogate pair, so they are spelled out. */
    private static String legal(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(code -> {
            boolean isControl = code < ' ' && code != '\t' && code != '\n' && code != '\r';
            if (isControl || Character.getType(code) == Character.SURROGATE || code == 0xFFFE || code == 0xFFFF) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", code));
            } else {
                safe.appendCodePoint(code);
            }
        });
        return safe.toString();
    }
}
