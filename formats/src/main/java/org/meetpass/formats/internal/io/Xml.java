package org.meetpass.formats.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML with document types refused, so that no entity can reach a file or the network; and escapes text for it. */
public final class Xml {
    private Xml() {}

    public static Element parse(String text, String source) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text.stripLeading())))
                    .getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new InputException(
                    source,
                    e instanceof SAXParseException at ? Math.max(0, at.getLineNumber()) : 0,
                    text.contains("<!DOCTYPE")
                            ? "a DOCTYPE is not allowed; remove it"
                            : "this is not well-formed XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The elements at the end of a path of names, where each step is a pattern. */
    public static List<Element> children(Element parent, String... path) {
        List<Element> level = List.of(parent);
        for (String name : path) {
            Pattern pattern = Pattern.compile(name);
            List<Element> next = new ArrayList<>();
            for (Element element : level) {
                for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
                    if (node instanceof Element child
                            && pattern.matcher(child.getLocalName()).matches()) {
                        next.add(child);
                    }
                }
            }
            level = next;
        }
        return level;
    }

    public static OutputFiles.Content content(Element root) {
        return out -> {
            try {
                TransformerFactory.newDefaultInstance()
                        .newTransformer()
                        .transform(new DOMSource(root), new StreamResult(out));
            } catch (TransformerException e) {
                throw new IOException(e);
            }
        };
    }

    /** A whole HTML page that needs no other file. The title is text, and the rest is markup. */
    public static String page(String title, String style, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>"
                + escape(title) + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n" + body
                + "</body>\n</html>\n";
    }

    /** Text as it can stand in an element or a quoted attribute, of XML or HTML. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
                escaped.append("&#").append(c).append(';');
            } else if (c == '\n' || (c >= ' ' && c != 0xfffe && c != 0xffff && (c < 0xd800 || c > 0xdfff))) {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
