package org.meetpass.formats.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Changes cells inside an OpenDocument spreadsheet, and leaves the rest as it is. Formulas follow the rows that they name. */
final class OdsEditor {
    private static final String URN = "urn:oasis:names:tc:opendocument:xmlns:";
    static final String OFFICE = URN + "office:1.0";
    static final String TABLE = URN + "table:1.0";
    private static final String TEXT = URN + "text:1.0";
    private static final String TYPE = "application/vnd.oasis.opendocument.spreadsheet";
    static final String ROWS_REPEATED = "number-rows-repeated";
    static final String COLUMNS_REPEATED = "number-columns-repeated";
    static final String CELL = "(covered-)?table-cell";

    private final Map<String, byte[]> parts;
    private final String source;
    private final Element document;
    private final Element spreadsheet;
    private int frozen;

    OdsEditor(Map<String, byte[]> parts, String source) {
        this.parts = parts;
        this.source = source;
        document = parse(OdsReader.CONTENT);
        spreadsheet = Xml.children(document, "body", "spreadsheet").get(0);
    }

    static byte[] empty() {
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        files.put("mimetype", OutputFiles.Content.of(TYPE));
        files.put("META-INF/manifest.xml", OutputFiles.Content.of("""
                <?xml version="1.0" encoding="UTF-8"?>
                <manifest:manifest xmlns:manifest="%smanifest:1.0" manifest:version="1.2">
                <manifest:file-entry manifest:full-path="/" manifest:media-type="%s"/>
                <manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/>
                </manifest:manifest>""".formatted(URN, TYPE)));
        files.put(OdsReader.CONTENT, OutputFiles.Content.of("""
                <office:document-content xmlns:office="%s" xmlns:table="%s" xmlns:text="%s" office:version="1.2">\
                <office:body><office:spreadsheet/></office:body></office:document-content>""".formatted(OFFICE, TABLE, TEXT)));
        return Archives.pack(files).bytes();
    }

    /** The edits are by sheet name. */
    Workbooks.Edited apply(Map<String, SheetEdit> edits) {
        RowMoves moves = new RowMoves(edits);
        edits.forEach((name, edit) -> apply(table(name), edit));
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        parts.forEach((name, bytes) -> files.put(name, out -> out.write(bytes)));
        if (moves.any()) {
            for (Element table : Xml.children(spreadsheet, "table")) {
                rows(table).stream()
                        .flatMap(row -> Xml.children(row, CELL).stream())
                        .filter(cell -> cell.hasAttributeNS(TABLE, "formula"))
                        .forEach(cell -> follow(cell, table.getAttributeNS(TABLE, "name"), moves));
            }
            OdsReferences.follow(document, moves);
            // Each chart is a document of its own.
            parts.keySet().stream()
                    .filter(name -> name.endsWith("/" + OdsReader.CONTENT))
                    .forEach(name -> {
                        Element chart = parse(name);
                        OdsReferences.follow(chart, moves);
                        files.put(name, Xml.content(chart));
                    });
        }
        Recalculation formulas = OdsFormulas.workOut(spreadsheet, edits);
        files.put(OdsReader.CONTENT, Xml.content(document));
        return new Workbooks.Edited(Archives.pack(files), frozen, formulas, moves);
    }

    private Element parse(String part) {
        return Xml.parse(new Decoder(null, new Notes()).decode(requireNonNull(parts.get(part)), source), source);
    }

    private Element table(String name) {
        List<Element> tables = Xml.children(spreadsheet, "table");
        for (Element table : tables) {
            if (table.getAttributeNS(TABLE, "name").equals(name)) {
                return table;
            }
        }
        Element table = create(TABLE, "table:table");
        table.setAttributeNS(TABLE, "table:name", name);
        table.appendChild(create(TABLE, "table:table-column"));
        table.appendChild(newRow());
        spreadsheet.insertBefore(
                table, tables.isEmpty() ? null : tables.get(tables.size() - 1).getNextSibling());
        return table;
    }

    private void apply(Element table, SheetEdit edit) {
        int lastMerged = Stream.concat(edit.oldMerges.stream(), edit.merges.stream())
                .mapToInt(Merge::lastRow)
                .max()
                .orElse(0);
        List<Element> old =
                unrepeated(rows(table), Math.max(lastMerged + 1, edit.oldRows()) + 1, ROWS_REPEATED, this::newRow);
        edit.oldMerges.forEach(merge -> span(old, merge, false));
        List<Element> rows = arranged(old, edit);
        BitSet styled = styledColumns(table);
        edit.changes.forEach(
                change -> write(cell(rows.get(change.row()), change.column()), change, styled.get(change.column())));
        edit.merges.forEach(merge -> span(rows, merge, true));
        // Drop the spare empty rows that were added at the end.
        for (int row = rows.size() - 1; row > 0 && rows.get(row).isEqualNode(newRow()); row--) {
            rows.get(row).getParentNode().removeChild(rows.get(row));
        }
    }

    /**
     * Puts the rows in their new order, from the bottom up. One that is in its place stays in its group. A new one
     * takes its neighbour's validation rules.
     */
    private List<Element> arranged(List<Element> old, SheetEdit edit) {
        int[] origins = edit.origins();
        Deque<Element> rows = new ArrayDeque<>(old.subList(edit.oldRows(), old.size()));
        for (int row = origins.length - 1, highest = edit.oldRows(); row >= 0; row--) {
            Element element = origins[row] == RowMatching.NEW
                    ? rowValidatedLike(old.get(Math.max(0, Math.min(row, edit.oldRows() - 1))))
                    : old.get(origins[row]);
            if (origins[row] == RowMatching.NEW || origins[row] > highest) {
                rows.element().getParentNode().insertBefore(element, rows.element());
            } else {
                highest = origins[row];
            }
            rows.addFirst(element);
        }
        IntStream.range(0, edit.oldRows())
                .filter(row -> edit.destination(row) < 0)
                .mapToObj(old::get)
                .forEach(row -> row.getParentNode().removeChild(row));
        return new ArrayList<>(rows);
    }

    private Element rowValidatedLike(Element neighbour) {
        Element row = newRow();
        int column = 0;
        for (Element cell : Xml.children(neighbour, CELL)) {
            String check = cell.getAttributeNS(TABLE, "content-validation-name");
            int end = Math.min(Tab.MOST_COLUMNS, column + repeats(cell, COLUMNS_REPEATED));
            IntStream.range(column, check.isEmpty() ? column : end)
                    .forEach(at -> cell(row, at).setAttributeNS(TABLE, "table:content-validation-name", check));
            column = end;
        }
        return row;
    }

    /** A cell with no style of its own has that of its column. */
    private static BitSet styledColumns(Element table) {
        BitSet styled = new BitSet();
        NodeList columns = table.getElementsByTagNameNS(TABLE, "table-column");
        for (int i = 0, first = 0, count = columns.getLength(); i < count; i++) {
            Element column = (Element) columns.item(i);
            int end = first + repeats(column, COLUMNS_REPEATED);
            styled.set(
                    first,
                    end,
                    !column.getAttributeNS(TABLE, "default-cell-style-name").matches("|Default"));
            first = end;
        }
        return styled;
    }

    private void span(List<Element> rows, Merge merge, boolean merged) {
        for (int row = merge.firstRow(); row <= merge.lastRow(); row++) {
            for (int column = merge.firstColumn(); column <= merge.lastColumn(); column++) {
                Element cell = cell(rows.get(row), column);
                boolean first = row == merge.firstRow() && column == merge.firstColumn();
                cell.getOwnerDocument()
                        .renameNode(cell, TABLE, merged && !first ? "table:covered-table-cell" : "table:table-cell");
                cell.removeAttributeNS(TABLE, "number-rows-spanned");
                cell.removeAttributeNS(TABLE, "number-columns-spanned");
                if (merged && first) {
                    cell.setAttributeNS(TABLE, "table:number-rows-spanned", Integer.toString(merge.height()));
                    cell.setAttributeNS(TABLE, "table:number-columns-spanned", Integer.toString(merge.width()));
                } else if (!merged && !first) {
                    clear(cell);
                }
            }
        }
    }

    /** A number goes only where it will show plainly, and a time only where the cell held one: elsewhere it would show as a fraction. */
    private void write(Element cell, SheetEdit.Change change, boolean inAStyledColumn) {
        String was = cell.getAttributeNS(OFFICE, "value-type");
        boolean plain = !cell.hasAttributeNS(TABLE, "style-name") && !inAStyledColumn && was.isEmpty();
        boolean plainNumber =
                was.equals("float") && cell.getTextContent().strip().matches("-?[\\d.,]+");
        clear(cell);
        if (change.text().isEmpty()) {
            return;
        }
        String type = "string";
        if (change.typed() instanceof BigDecimal number && (plain || plainNumber)) {
            type = "float";
            cell.setAttributeNS(OFFICE, "office:value", number.toPlainString());
        } else if (change.typed() instanceof WorkbookWriter.Time time && was.equals("time")) {
            type = "time";
            cell.setAttributeNS(
                    OFFICE,
                    "office:time-value",
                    Duration.ofSeconds(time.seconds()).toString());
        }
        cell.setAttributeNS(OFFICE, "office:value-type", type);
        cell.appendChild(create(TEXT, "text:p")).setTextContent(change.text().replaceAll("\\p{Cc}", " "));
    }

    private static void clear(Element cell) {
        Xml.children(cell, "p").forEach(cell::removeChild);
        for (int i = cell.getAttributes().getLength() - 1; i >= 0; i--) {
            Attr attribute = (Attr) cell.getAttributes().item(i);
            if (attribute.getName().matches(".*[:-](value|value-type|formula|currency)")) {
                cell.removeAttributeNode(attribute);
            }
        }
    }

    /** A formula that names a row which has gone keeps just its value. */
    private void follow(Element cell, String ownSheet, RowMoves moves) {
        OdsReferences.inFormula(cell.getAttributeNS(TABLE, "formula"), ownSheet, moves)
                .ifPresentOrElse(formula -> cell.setAttributeNS(TABLE, "table:formula", formula), () -> {
                    cell.removeAttributeNS(TABLE, "formula");
                    frozen++;
                });
    }

    static int repeats(Element element, String attribute) {
        return element.hasAttributeNS(TABLE, attribute)
                ? Integer.parseInt(element.getAttributeNS(TABLE, attribute))
                : 1;
    }

    static List<Element> rows(Element parent) {
        return Xml.children(parent, "table-(row|rows|header-rows|row-group)").stream()
                .flatMap(child -> child.getLocalName().equals("table-row") ? Stream.of(child) : rows(child).stream())
                .toList();
    }

    private Element cell(Element row, int column) {
        if (Xml.children(row, CELL).isEmpty()) {
            row.appendChild(newCell());
        }
        return unrepeated(Xml.children(row, CELL), column + 1, COLUMNS_REPEATED, this::newCell)
                .get(column);
    }

    /** The first {@code count} rows or cells, each as an element of its own. The file may store equal ones as one element that repeats. */
    private static List<Element> unrepeated(
            List<Element> elements, int count, String repeated, Supplier<Element> blank) {
        List<Element> singles = new ArrayList<>();
        for (int i = 0; singles.size() < count; i++) {
            Element element = i < elements.size() ? elements.get(i) : blank.get();
            if (i >= elements.size()) {
                Element last = singles.get(singles.size() - 1);
                last.getParentNode().insertBefore(element, last.getNextSibling());
            }
            int left = repeats(element, repeated);
            element.removeAttributeNS(TABLE, repeated);
            for (; left > 1 && singles.size() < count; left--) {
                singles.add((Element) element.getParentNode().insertBefore(element.cloneNode(true), element));
            }
            if (singles.size() < count) {
                singles.add(element);
            } else {
                element.setAttributeNS(TABLE, "table:" + repeated, Integer.toString(left));
            }
        }
        return singles;
    }

    private Element newRow() {
        Element row = create(TABLE, "table:table-row");
        row.appendChild(newCell());
        return row;
    }

    private Element newCell() {
        return create(TABLE, "table:table-cell");
    }

    private Element create(String namespace, String name) {
        return document.getOwnerDocument().createElementNS(namespace, name);
    }
}
