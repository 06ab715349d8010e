package org.meetpass.formats.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Changes cells inside an OpenDocument spreadsheet, and leaves the rest as it is. Formulas follow the rows that they name. */
final class OdsEditor {
    private static final String URN = "urn:oasis:names:tc:opendocument:xmlns:";
    private static final String OFFICE = URN + "office:1.0";
    private static final String TABLE = URN + "table:1.0";
    private static final String TEXT = URN + "text:1.0";
    private static final String TYPE = "application/vnd.oasis.opendocument.spreadsheet";
    private static final String ROWS_REPEATED = "number-rows-repeated";
    private static final String COLUMNS_REPEATED = "number-columns-repeated";
    private static final String CELL = "(covered-)?table-cell";
    private static final Pattern REFERENCE =
            Pattern.compile("\"[^\"]*\"|\\[\\$?('(?:[^']|'')*+'|[^.\\[\\]]*)(\\.[^\\]]*)\\]");
    private static final Pattern ROW_NUMBER = Pattern.compile("(?<=[A-Z$])\\d{1,7}(?=:|$)");

    private final Map<String, byte[]> parts;
    private final Element document;
    private final Element spreadsheet;
    private int frozen;

    OdsEditor(Map<String, byte[]> parts, String source) {
        this.parts = parts;
        document = Xml.parse(
                new Decoder(null, new Notes()).decode(requireNonNull(parts.get(OdsReader.CONTENT)), source), source);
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
        edits.forEach((name, edit) -> apply(table(name), edit));
        boolean formulas = false;
        for (Element table : Xml.children(spreadsheet, "table")) {
            for (Element cell : rows(table).stream()
                    .flatMap(row -> Xml.children(row, CELL).stream())
                    .toList()) {
                if (cell.hasAttributeNS(TABLE, "formula")) {
                    formulas = true;
                    follow(cell, table.getAttributeNS(TABLE, "name"), edits);
                }
            }
        }
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        parts.forEach((name, bytes) -> files.put(name, out -> out.write(bytes)));
        files.put(OdsReader.CONTENT, Xml.content(document));
        // LibreOffice works formulas out again only in a file that another program wrote.
        files.computeIfPresent(
                "meta.xml",
                (name, meta) -> OutputFiles.Content.of(
                        new String(meta.bytes(), UTF_8).replaceFirst("(<meta:generator>)[^<]*", "$1Meetpass")));
        return new Workbooks.Edited(Archives.pack(files), frozen, formulas);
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
        int used = Stream.of(
                        edit.deletions().stream().map(span -> span.first() + span.count()),
                        edit.insertions().stream().map(SheetEdit.Span::first),
                        edit.changes.stream().map(SheetEdit.Change::row),
                        Stream.concat(edit.oldMerges.stream(), edit.merges.stream())
                                .map(Merge::lastRow))
                .flatMap(rows -> rows)
                .reduce(0, Math::max);
        int gone = edit.deletions().stream().mapToInt(SheetEdit.Span::count).sum();
        List<Element> rows = singled(rows(table), used + gone + 1, ROWS_REPEATED, this::newRow);
        edit.oldMerges.forEach(merge -> span(rows, merge, false));
        for (SheetEdit.Span span : edit.deletions()) {
            List<Element> going = rows.subList(span.first(), span.first() + span.count());
            going.forEach(row -> row.getParentNode().removeChild(row));
            going.clear();
        }
        for (SheetEdit.Span span : edit.insertions()) {
            Element below = rows.get(span.first());
            List<Element> added =
                    Stream.generate(this::newRow).limit(span.count()).toList();
            added.forEach(row -> below.getParentNode().insertBefore(row, below));
            rows.addAll(span.first(), added);
        }
        edit.changes.forEach(change -> write(cell(rows.get(change.row()), change.column()), change));
        edit.merges.forEach(merge -> span(rows, merge, true));
        // Rows that were added only to be on the safe side.
        for (int row = rows.size() - 1; row > 0 && rows.get(row).isEqualNode(newRow()); row--) {
            rows.get(row).getParentNode().removeChild(rows.get(row));
        }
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
    private void write(Element cell, SheetEdit.Change change) {
        String was = cell.getAttributeNS(OFFICE, "value-type");
        boolean plain = !cell.hasAttributeNS(TABLE, "style-name") && was.isEmpty();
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
    private void follow(Element cell, String ownSheet, Map<String, SheetEdit> edits) {
        String formula = REFERENCE
                .matcher(cell.getAttributeNS(TABLE, "formula"))
                .replaceAll(reference -> {
                    String sheet = Objects.toString(reference.group(1), "\"")
                            .replaceAll("^'|'$", "")
                            .replace("''", "'");
                    SheetEdit edit = edits.get(sheet.isEmpty() ? ownSheet : sheet);
                    String whole = reference.group();
                    return Matcher.quoteReplacement(
                            edit == null
                                    ? whole
                                    : whole.substring(0, reference.start(2) - reference.start())
                                            + moved(reference.group(2), edit) + "]");
                });
        if (formula.contains("\0")) {
            cell.removeAttributeNS(TABLE, "formula");
            frozen++;
        } else {
            cell.setAttributeNS(TABLE, "table:formula", formula);
        }
    }

    private static String moved(String cells, SheetEdit edit) {
        return ROW_NUMBER.matcher(cells).replaceAll(row -> {
            int now = edit.destination(Math.max(0, Integer.parseInt(row.group()) - 1));
            return now < 0 ? "\0" : Integer.toString(Math.min(Tab.MOST_ROWS, now + 1));
        });
    }

    private static List<Element> rows(Element parent) {
        return Xml.children(parent, "table-(row|rows|header-rows|row-group)").stream()
                .flatMap(child -> child.getLocalName().equals("table-row") ? Stream.of(child) : rows(child).stream())
                .toList();
    }

    private Element cell(Element row, int column) {
        if (Xml.children(row, CELL).isEmpty()) {
            row.appendChild(newCell());
        }
        return singled(Xml.children(row, CELL), column + 1, COLUMNS_REPEATED, this::newCell)
                .get(column);
    }

    /** The first so many rows or cells, each an element of its own, where one may stand for many. */
    private static List<Element> singled(List<Element> elements, int count, String repeated, Supplier<Element> blank) {
        List<Element> singles = new ArrayList<>();
        for (int i = 0; singles.size() < count; i++) {
            Element element = i < elements.size() ? elements.get(i) : blank.get();
            if (i >= elements.size()) {
                Element last = singles.get(singles.size() - 1);
                last.getParentNode().insertBefore(element, last.getNextSibling());
            }
            int left = element.hasAttributeNS(TABLE, repeated)
                    ? Integer.parseInt(element.getAttributeNS(TABLE, repeated))
                    : 1;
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
