package org.meetpass.formats.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.WorkbookReader;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.internal.Midnight;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Changes cells inside an .xlsx file and leaves the rest as it is: other sheets byte for byte, and the formats and formulas
 * of untouched cells. The workbook library can only write a file anew, which would lose those.
 */
final class WorkbookEditor {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String BOOK = "xl/workbook.xml";
    private static final String LINKS = "xl/_rels/workbook.xml.rels";
    private static final String TYPES = "[Content_Types].xml";

    private static final Pattern FORMULA = Pattern.compile("<(\\w+:)?f[ >/]");

    private final Map<String, byte[]> parts;
    private final Map<String, Element> opened = new HashMap<>();
    /** By column of the sheet in hand, the style of its real time cells. */
    private final Map<Integer, String> timeStyles = new HashMap<>();

    private final String source;
    private boolean movedRows;

    WorkbookEditor(byte[] workbook, String source) {
        this.source = source;
        parts = Archives.unpack(workbook, WorkbookReader.MOST_UNPACKED_BYTES, source);
    }

    /** Both lists have one entry for each row from the first, and {@code before} is what the sheet holds now. */
    void replace(String table, List<List<String>> before, List<List<String>> after, int header) {
        Element data = Xml.children(part(sheetPart(table)), "sheetData").get(0);
        Map<Integer, Element> oldRows =
                byPosition(Xml.children(data, "row"), reference -> Integer.parseInt(reference) - 1);
        oldRows.values().forEach(data::removeChild);
        int[] origins = RowMatching.of(before, after);
        timeStyles.clear();
        oldRows.forEach((row, element) -> noteTimeStyles(element, row < before.size() ? before.get(row) : List.of()));
        for (int row = 0; row < after.size(); row++) {
            int from = origins[row];
            movedRows |= from != RowMatching.NEW && from != row;
            Element old = oldRows.get(from);
            Element element = old == null ? add(data, "row") : (Element) data.appendChild(old.cloneNode(true));
            element.setAttribute("r", Integer.toString(row + 1));
            element.removeAttribute("spans");
            fill(
                    element,
                    from == RowMatching.NEW ? List.of() : before.get(from),
                    after.get(row),
                    after.get(header),
                    from != row);
        }
        dropOrphanedFormulas(data);
        Xml.children((Element) data.getParentNode(), "dimension").forEach(WorkbookEditor::remove);
    }

    /** Whether rows have moved away from formulas or comments that may point at them. */
    boolean upsetsReferences() {
        return movedRows && (hasFormulas() || parts.keySet().stream().anyMatch(name -> name.contains("comments")));
    }

    boolean hasFormulas() {
        return parts.entrySet().stream()
                .anyMatch(part -> part.getKey().startsWith("xl/worksheets/")
                        && FORMULA.matcher(new String(part.getValue(), StandardCharsets.ISO_8859_1))
                                .find());
    }

    OutputFiles.Content content() {
        // The list of formula cells is only a cache, and a stale one makes Excel offer a repair.
        parts.remove("xl/calcChain.xml");
        Stream.concat(Xml.children(part(LINKS), ".*").stream(), Xml.children(part(TYPES), ".*").stream())
                .filter(entry ->
                        (entry.getAttribute("Target") + entry.getAttribute("PartName")).endsWith("calcChain.xml"))
                .forEach(WorkbookEditor::remove);
        Xml.children(part(BOOK), "calcPr").forEach(settings -> settings.setAttribute("fullCalcOnLoad", "1"));
        Map<String, OutputFiles.Content> entries = new LinkedHashMap<>();
        parts.forEach((name, bytes) ->
                entries.put(name, out -> out.write(opened.containsKey(name) ? serialised(part(name)) : bytes)));
        return Archives.pack(entries);
    }

    private void noteTimeStyles(Element row, List<String> texts) {
        byPosition(Xml.children(row, "c"), WorkbookEditor::column).forEach((column, cell) -> {
            if (column < texts.size()
                    && texts.get(column).contains(":")
                    && cell.hasAttribute("s")
                    && cell.getAttribute("t").matches("n?")) {
                timeStyles.putIfAbsent(column, cell.getAttribute("s"));
            }
        });
    }

    private void fill(Element row, List<String> before, List<String> after, List<String> header, boolean moved) {
        Map<Integer, Element> cells = byPosition(Xml.children(row, "c"), WorkbookEditor::column);
        cells.values().forEach(row::removeChild);
        for (int column = 0; column < Math.max(before.size(), after.size()); column++) {
            String text = column < after.size() ? after.get(column) : "";
            if (!text.equals(column < before.size() ? before.get(column) : "")) {
                cells.put(
                        column,
                        cell(
                                row,
                                cells.get(column),
                                timeStyles.get(column),
                                PlanWriter.cell(column < header.size() ? Cells.keyword(header.get(column)) : "", text),
                                text));
            }
        }
        cells.forEach((column, cell) -> {
            cell.setAttribute("r", letters(column) + row.getAttribute("r"));
            // A formula would point at the wrong rows from its new place, so only its value moves.
            Xml.children(cell, moved ? "f" : "").forEach(WorkbookEditor::remove);
            row.appendChild(cell);
        });
    }

    private static Element cell(
            Element row, @Nullable Element old, @Nullable String timeStyle, Object typed, String text) {
        Element cell = (Element) row.removeChild(add(row, "c"));
        if (typed instanceof BigDecimal number) {
            // No old style, which might show the number as a time.
            add(cell, "v").setTextContent(number.toPlainString());
            return cell;
        }
        if (typed instanceof WorkbookWriter.Time time && timeStyle != null) {
            cell.setAttribute("s", timeStyle);
            add(cell, "v").setTextContent(Double.toString((double) time.seconds() / Midnight.DAY));
            return cell;
        }
        if (old != null && old.hasAttribute("s")) {
            cell.setAttribute("s", old.getAttribute("s"));
        }
        if (!text.isEmpty()) {
            cell.setAttribute("t", "inlineStr");
            add(add(cell, "is"), "t").setTextContent(text.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
        }
        return cell;
    }

    /** Cells that share a formula keep just their values once the cell that held it has lost it. */
    private static void dropOrphanedFormulas(Element data) {
        List<Element> shared = Xml.children(data, "row", "c", "f").stream()
                .filter(formula -> formula.hasAttribute("si"))
                .toList();
        Set<String> held = shared.stream()
                .filter(formula -> formula.hasAttribute("ref"))
                .map(formula -> formula.getAttribute("si"))
                .collect(Collectors.toSet());
        shared.stream()
                .filter(formula -> !held.contains(formula.getAttribute("si")))
                .forEach(WorkbookEditor::remove);
    }

    private String sheetPart(String table) {
        for (Element sheet : Xml.children(part(BOOK), "sheets", "sheet")) {
            for (Element link : Xml.children(part(LINKS), "Relationship")) {
                if (Cells.keyword(sheet.getAttribute("name")).equals(table)
                        && link.getAttribute("Id").equals(sheet.getAttributeNS(RELATIONS, "id"))) {
                    String target = link.getAttribute("Target");
                    return target.startsWith("/") ? target.substring(1) : "xl/" + target;
                }
            }
        }
        return addSheet(table);
    }

    private String addSheet(String table) {
        String id = "meetpass-" + table;
        String name = "xl/worksheets/" + id + ".xml";
        parts.put(
                name,
                ("<worksheet xmlns=\"" + Xml.escape(part(BOOK).getNamespaceURI()) + "\"><sheetData/></worksheet>")
                        .getBytes(UTF_8));
        Element sheets = Xml.children(part(BOOK), "sheets").get(0);
        long lastId = Xml.children(sheets, "sheet").stream()
                .map(sheet -> sheet.getAttribute("sheetId"))
                .filter(number -> number.matches("\\d{1,9}"))
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
        add(sheets, "sheet", "name", table, "sheetId", Long.toString(lastId + 1))
                .setAttributeNS(RELATIONS, "r:id", id);
        add(
                part(LINKS),
                "Relationship",
                "Id",
                id,
                "Type",
                RELATIONS + "/worksheet",
                "Target",
                name.substring("xl/".length()));
        add(
                part(TYPES),
                "Override",
                "PartName",
                "/" + name,
                "ContentType",
                "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml");
        return name;
    }

    private Element part(String name) {
        byte[] bytes = parts.get(name);
        if (bytes == null) {
            throw new InputException(
                    source, "this workbook is laid out in a way that cannot be edited; download the plan instead");
        }
        return opened.computeIfAbsent(
                name, key -> Xml.parse(new Decoder(null, new Notes()).decode(bytes, source), source));
    }

    /** Rows and cells may leave out their reference, and then follow the one before. */
    private static Map<Integer, Element> byPosition(List<Element> elements, ToIntFunction<String> position) {
        NavigableMap<Integer, Element> found = new TreeMap<>();
        for (Element element : elements) {
            found.put(
                    element.hasAttribute("r")
                            ? position.applyAsInt(element.getAttribute("r"))
                            : found.isEmpty() ? 0 : found.lastKey() + 1,
                    element);
        }
        return found;
    }

    private static int column(String reference) {
        return reference.chars().filter(Character::isLetter).reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                - 1;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static Element add(Element parent, String name, String... attributes) {
        Element child = parent.getOwnerDocument()
                .createElementNS(
                        parent.getNamespaceURI(), (parent.getPrefix() == null ? "" : parent.getPrefix() + ":") + name);
        for (int i = 0; i < attributes.length; i += 2) {
            child.setAttribute(attributes[i], attributes[i + 1]);
        }
        return (Element) parent.appendChild(child);
    }

    private static void remove(Node node) {
        node.getParentNode().removeChild(node);
    }

    private static byte[] serialised(Element root) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e);
        }
        return out.toByteArray();
    }
}
