package cress.lib.xml;

import cress.runtime.base.Describe;
import cress.runtime.environment.Effects;
import cress.runtime.environment.InputKind;
import cress.runtime.process.Sandbox;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.parsers.SAXParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Configures and starts SAX parsers. */
public final class Parsers {
    private Parsers() {}

    public static void disableExternalEntities(SAXParser parser) throws SAXException {
        XMLReader reader = parser.getXMLReader();
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
        reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    }

    /** Parses with a parser that may follow references to any file or URL, except in the sandbox. */
    public static void parseTrusted(SAXParser parser, @Nullable Object source, DefaultHandler handler)
            throws IOException, SAXException {
        Effects.read(InputKind.OUTSIDE, "parses XML that may load external entities");
        parse(parser, source, handler);
    }

    public static void parse(SAXParser parser, @Nullable Object source, DefaultHandler handler)
            throws IOException, SAXException {
        if (Sandbox.isActive()) {
            disableExternalEntities(parser);
        }
        if (source instanceof InputStream stream) {
            parser.parse(stream, handler);
        } else if (source instanceof File file) {
            Sandbox.require(Sandbox.Capability.FS_READ, "read " + file);
            Effects.readFile(file.toPath());
            parser.parse(file, handler);
        } else if (source instanceof String uri) {
            parse(parser, new InputSource(uri), handler);
        } else if (source instanceof InputSource input) {
            if (input.getByteStream() == null && input.getCharacterStream() == null) {
                checkLocation(String.valueOf(input.getSystemId()));
            }
            parser.parse(input, handler);
        } else {
            throw new IllegalArgumentException("Cannot parse XML from "
                    + (source == null ? "nil" : "a " + Describe.type(source))
                    + ": pass a File, an InputStream, an InputSource or a URI as a string");
        }
    }

    private static void checkLocation(String uri) {
        boolean isLocal = uri.matches("(file:(///|/(?!/))|[A-Za-z]:[/\\\\]|(?!//))[^:]*");
        if (!isLocal) {
            Sandbox.require(Sandbox.Capability.NETWORK, "read " + uri);
        }
        if (!uri.startsWith("http:") && !uri.startsWith("https:")) {
            Sandbox.require(Sandbox.Capability.FS_READ, "read " + uri);
        }
        Effects.read(InputKind.OUTSIDE, "parses XML from " + uri);
    }
}
