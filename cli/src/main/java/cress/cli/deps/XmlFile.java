package cress.cli.deps;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML file that a person keeps. Its comments and layout survive an edit, and new elements are indented to match. */
final class XmlFile {
    private final Document document;
    private final String indentation;

    private XmlFile(Document document) {
        this.document = document;
        String leading = root().getFirstChild() instanceof Text text ? text.getData() : "";
        String last = leading.substring(leading.lastIndexOf('\n') + 1);
        this.indentation = !last.isEmpty() && last.isBlank() ? last : "  ";
    }

    static XmlFile read(Path file) throws IOException {
        return parse(new InputSource(file.toUri().toString()), file.toString());
    }

    static XmlFile parse(String text) throws IOException {
        return parse(new InputSource(new StringReader(text)), "XML");
    }

    private static XmlFile parse(InputSource source, String name) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new XmlFile(builder.parse(source));
        } catch (SAXException | ParserConfigurationException error) {
            String line = error instanceof SAXParseException located ? ":" + located.getLineNumber() : "";
            throw new IOException(name + line + ": " + error.getMessage(), error);
        }
    }

    Element root() {
        return document.getDocumentElement();
    }

    /** Adds an element at the end of its parent, on a line of its own. */
    Element add(Element parent, String name) {
        int depth = 0;
        for (Node above = parent.getParentNode(); above != document; above = above.getParentNode()) {
            depth++;
        }
        if (parent.getLastChild() instanceof Text last && last.getData().isBlank()) {
            parent.removeChild(last);
        }
        Element element = document.createElement(name);
        parent.appendChild(document.createTextNode("\n" + indentation.repeat(depth + 1)));
        parent.appendChild(element);
        parent.appendChild(document.createTextNode("\n" + indentation.repeat(depth)));
        return element;
    }

    void add(Element parent, String name, String text) {
        add(parent, name).setTextContent(text);
    }

    /** Returns the first child of this name, having added one if there was none. */
    Element child(Element parent, String name) {
        Element found = find(parent, name);
        return found != null ? found : add(parent, name);
    }

    /** As {@link #child}, without any content. */
    Element emptied(Element parent, String name) {
        Element element = child(parent, name);
        element.setTextContent("");
        return element;
    }

    void remove(Element parent, String name) {
        Element found = find(parent, name);
        if (found != null) {
            if (found.getPreviousSibling() instanceof Text before
                    && before.getData().isBlank()) {
                parent.removeChild(before);
            }
            parent.removeChild(found);
        }
    }

    private static @Nullable Element find(Element parent, String name) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals(name)) {
                return element;
            }
        }
        return null;
    }

    /** A failure leaves the file as it was. */
    void write(Path file) throws IOException {
        StringWriter text = new StringWriter().append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        try {
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            for (Node node = document.getFirstChild(); node != null; node = node.getNextSibling()) {
                printer.transform(new DOMSource(node), new StreamResult(text));
                text.append('\n');
            }
        } catch (TransformerException error) {
            throw new IOException("cannot write " + file + ": " + error.getMessage(), error);
        }
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path unfinished = target.resolveSibling("." + target.getFileName() + ".partial");
        try {
            Files.move(Files.writeString(unfinished, text.toString()), target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
