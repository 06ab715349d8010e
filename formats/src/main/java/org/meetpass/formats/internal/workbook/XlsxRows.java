package org.meetpass.formats.internal.workbook;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.Xml;
import org.w3c.dom.Element;

/** Moves the rows of an .xlsx workbook in its XML, with all that names them: formulas, comments, filters, checks, tables and charts. */
final class XlsxRows {
    private static final Pattern NOTE_SHAPE = Pattern.compile("(?s)<(\\w+):shape\\b.*?</\\1:shape>");
    private static final Pattern NOTE_ROW = Pattern.compile("(?<=:Row>)\\d+");

    private final Map<String, byte[]> parts;
    private final RowMoves moves;
    private final String source;

    private XlsxRows(Map<String, byte[]> parts, RowMoves moves, String source) {
        this.parts = new LinkedHashMap<>(parts);
        this.moves = moves;
        this.source = source;
    }

    /** The formulas must not be shared among cells. */
    static Map<String, byte[]> moved(Map<String, byte[]> parts, RowMoves moves, String source)
            throws XMLStreamException {
        XlsxRows book = new XlsxRows(parts, moves, source);
        XlsxReader reader = new XlsxReader(parts, source);
        for (Map.Entry<String, String> sheet : reader.sheetParts().entrySet()) {
            book.change(sheet.getValue(), root -> book.moveIn(root, sheet.getKey()));
            for (String part :
                    moves.of(sheet.getKey()).isEmpty() ? List.<String>of() : reader.partsOf(sheet.getValue())) {
                if (part.endsWith(".vml")) {
                    book.changeText(
                            part,
                            text -> moveNotes(text, moves.of(sheet.getKey()).orElseThrow()));
                } else if (part.matches("(?i).*(comment|table)[^/]*\\.xml")) {
                    book.change(part, root -> book.follow(root, sheet.getKey(), 0));
                }
            }
        }
        parts.keySet().stream()
                .filter(part -> part.matches("(?i).*(workbook|charts/chart[^/]*|pivotCacheDefinition[^/]*)\\.xml"))
                .forEach(part -> book.change(part, root -> book.follow(root, "", 0)));
        // The order in which formulas were last worked out names cells too. A spreadsheet program makes it anew.
        book.parts.keySet().removeIf(part -> part.endsWith("calcChain.xml"));
        parts.keySet().stream()
                .filter(part -> part.matches("\\[Content_Types].xml|.*workbook.xml.rels"))
                .forEach(part -> book.changeText(part, text -> text.replaceAll("<[^<>]*calcChain[^<>]*/>", "")));
        return book.parts;
    }

    private void moveIn(Element sheet, String name) {
        moves.of(name).ifPresent(edit -> Xml.children(sheet, "sheetData").forEach(data -> moveRows(data, edit)));
        follow(sheet, name, 0);
    }

    private static void moveRows(Element data, SheetEdit edit) {
        Map<Integer, Element> rows = new TreeMap<>();
        int old = -1;
        for (Element row : Xml.children(data, "row")) {
            old = row.hasAttribute("r") ? Integer.parseInt(row.getAttribute("r")) - 1 : old + 1;
            data.removeChild(row);
            int now = edit.destination(old);
            if (now >= 0 && now < Tab.MOST_ROWS) {
                rows.put(now, row);
                row.setAttribute("r", Integer.toString(now + 1));
                Xml.children(row, "c").stream()
                        .filter(cell -> cell.hasAttribute("r"))
                        .forEach(cell -> cell.setAttribute(
                                "r", cell.getAttribute("r").replaceFirst("\\d+", Integer.toString(now + 1))));
            }
        }
        rows.values().forEach(data::appendChild);
    }

    /** A rule for a range names cells as seen from its first one. {@code shift} is how far that has moved. */
    private void follow(Element element, String ownSheet, int shift) {
        String sheet = element.getLocalName().equals("worksheetSource") ? element.getAttribute("sheet") : ownSheet;
        int inner = shift;
        for (String attribute : List.of("ref", "sqref")) {
            // Merges are made anew later, and the dimension and the selection are only hints.
            if (element.hasAttribute(attribute) && !element.getLocalName().matches("mergeCell|dimension|selection")) {
                String now = ranges(element.getAttribute(attribute), sheet);
                if (now.isEmpty()
                        && element.getLocalName()
                                .matches("(threadedC|c)omment|hyperlink|dataValidation|conditionalFormatting")) {
                    remove(element);
                    return;
                }
                inner = now.isEmpty() ? shift : firstRow(now) - firstRow(element.getAttribute(attribute));
                element.setAttribute(attribute, now.isEmpty() ? element.getAttribute(attribute) : now);
            }
        }
        String text = Xml.children(element, ".*").isEmpty() ? element.getTextContent() : "";
        if (element.getLocalName().matches("f|definedName") && !text.isEmpty()) {
            element.setTextContent(moves.inFormula(text, sheet));
        } else if (element.getLocalName().matches("formula[12]?")) {
            element.setTextContent(RowMoves.replace(
                    text,
                    sheet,
                    (named, cells) -> cells.matches(".*\\$\\d+")
                            ? moves.follow(named, cells).orElse(RowMoves.BROKEN)
                            : Pattern.compile("(?<=[A-Z])\\d+")
                                    .matcher(cells)
                                    .replaceAll(row ->
                                            Integer.toString(Math.max(1, Integer.parseInt(row.group()) + shift)))));
        } else if (element.getLocalName().equals("sqref")
                && !ranges(text, sheet).isEmpty()) {
            element.setTextContent(ranges(text, sheet));
        }
        for (Element child : Xml.children(element, ".*")) {
            follow(child, sheet, inner);
        }
    }

    /** A list that is left empty makes a damaged workbook, so it goes too. */
    private static void remove(Element element) {
        Element list = (Element) element.getParentNode();
        list.removeChild(element);
        if (list.getLocalName().matches("hyperlinks|dataValidations")
                && Xml.children(list, ".*").isEmpty()) {
            list.getParentNode().removeChild(list);
        }
    }

    private String ranges(String list, String sheet) {
        return Stream.of(list.split(" ", -1))
                .flatMap(range -> moves.follow(sheet, range).stream())
                .collect(Collectors.joining(" "));
    }

    private static int firstRow(String ranges) {
        return Pattern.compile("\\d{1,7}")
                .matcher(ranges)
                .results()
                .mapToInt(row -> Integer.parseInt(row.group()))
                .findFirst()
                .orElse(0);
    }

    /** A comment's box is kept in an older format, which need not be well-formed XML. */
    private static String moveNotes(String drawing, SheetEdit edit) {
        return NOTE_SHAPE.matcher(drawing).replaceAll(shape -> {
            Matcher row = NOTE_ROW.matcher(shape.group());
            int now = row.find() ? edit.destination(Integer.parseInt(row.group())) : 0;
            return Matcher.quoteReplacement(now < 0 ? "" : row.replaceFirst(Integer.toString(now)));
        });
    }

    private void change(String part, Consumer<Element> change) {
        parts.computeIfPresent(part, (name, bytes) -> {
            Element root = Xml.parse(new Decoder(null, new Notes()).decode(bytes, source), source);
            change.accept(root);
            return Xml.content(root).bytes();
        });
    }

    private void changeText(String part, UnaryOperator<String> change) {
        parts.computeIfPresent(
                part,
                (name, bytes) -> change.apply(new String(bytes, StandardCharsets.ISO_8859_1))
                        .getBytes(StandardCharsets.ISO_8859_1));
    }
}
