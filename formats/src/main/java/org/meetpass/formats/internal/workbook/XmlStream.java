package org.meetpass.formats.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.meetpass.formats.internal.io.Unicode;

/** A large XML part, read element by element. Names are taken without their namespaces, which strict workbooks spell otherwise. */
final class XmlStream {
    private final XMLStreamReader reader;
    private int depth;

    XmlStream(byte[] bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Decoded here, as the parser would print its own complaint about a bad byte.
        Charset marked = Unicode.marked(bytes);
        int mark = marked == null || bytes[0] >= 0 ? 0 : marked.equals(UTF_8) ? 3 : 2;
        reader = factory.createXMLStreamReader(new InputStreamReader(
                new ByteArrayInputStream(bytes, mark, bytes.length), marked == null ? UTF_8 : marked));
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Goes to the next element within the one that was opened at this depth, or past its end. 0 is the whole part. */
    boolean nextWithin(int outer) throws XMLStreamException {
        return nextWithin(outer, text -> {});
    }

    /** The same, passing on the text on the way. */
    boolean nextWithin(int outer, Consumer<String> text) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.accept(reader.getText());
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** The empty string if there is none. */
    String attribute(String name) {
        return Objects.toString(reader.getAttributeValue(null, name), "");
    }

    int number(String attribute, int otherwise) {
        return attribute(attribute).isEmpty() ? otherwise : Integer.parseInt(attribute(attribute));
    }

    /** Reads to the end of the element in hand, and gives all its text. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        boolean more = true;
        while (more) {
            more = nextWithin(outer, text::append);
        }
        return text.toString();
    }
}
