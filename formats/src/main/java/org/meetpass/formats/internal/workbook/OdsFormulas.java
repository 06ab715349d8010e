package org.meetpass.formats.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.w3c.dom.Element;

/** Works out again the formulas of an OpenDocument spreadsheet that depend on an edit. A spreadsheet program would believe their old values. */
final class OdsFormulas {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,]*");

    private final Recalculation formulas = new Recalculation();
    private final Map<Recalculation.Cell, Element> cells = new HashMap<>();

    private OdsFormulas() {}

    static Recalculation workOut(Element spreadsheet, Map<String, SheetEdit> edits) {
        OdsFormulas book = new OdsFormulas();
        for (Element table : Xml.children(spreadsheet, "table")) {
            book.read(table);
        }
        for (Element name : Stream.of(
                        Xml.children(spreadsheet, "named-expressions", ".*"),
                        Xml.children(spreadsheet, "table", "named-expressions", ".*"))
                .flatMap(List::stream)
                .toList()) {
            String range = name.getAttributeNS(OdsEditor.TABLE, "cell-range-address");
            book.formulas.names.put(
                    name.getAttributeNS(OdsEditor.TABLE, "name"),
                    "("
                            + OdsReferences.inXlsx(
                                    range.isEmpty()
                                            ? name.getAttributeNS(OdsEditor.TABLE, "expression")
                                            : "[" + range + "]")
                            + ")");
        }
        book.formulas.run(edits, Set.of(), Recalculation.UNSURE);
        book.formulas.results.forEach(book::write);
        return book.formulas;
    }

    private void read(Element table) {
        String sheet = table.getAttributeNS(OdsEditor.TABLE, "name");
        int row = 0;
        for (Element rows : OdsEditor.rows(table)) {
            int height = OdsEditor.repeats(rows, OdsEditor.ROWS_REPEATED);
            int column = 0;
            for (Element cell : Xml.children(rows, OdsEditor.CELL)) {
                int width = OdsEditor.repeats(cell, OdsEditor.COLUMNS_REPEATED);
                Optional<Object> value = value(cell);
                for (int i = 0; value.isPresent() && i < height * width; i++) {
                    formulas.values.put(
                            new Recalculation.Cell(sheet, row + i / width, column + i % width), value.get());
                }
                if (cell.hasAttributeNS(OdsEditor.TABLE, "formula")) {
                    // A repeated or array formula has no room for each cell's result. The brace marks it as unsure.
                    boolean isSingle =
                            height * width == 1 && !cell.hasAttributeNS(OdsEditor.TABLE, "number-matrix-rows-spanned");
                    Recalculation.Cell at = new Recalculation.Cell(sheet, row, column);
                    formulas.formulas.put(
                            at,
                            (isSingle ? "" : "{")
                                    + OdsReferences.inXlsx(cell.getAttributeNS(OdsEditor.TABLE, "formula")));
                    cells.put(at, cell);
                }
                column += width;
            }
            row += height;
        }
    }

    private static Optional<Object> value(Element cell) {
        String type = cell.getAttributeNS(OdsEditor.OFFICE, "value-type");
        String value =
                cell.getAttributeNS(OdsEditor.OFFICE, type.matches("date|time|boolean") ? type + "-value" : "value");
        return switch (type) {
            case "" -> Optional.empty();
            case "string" -> Optional.of(text(cell));
            case "boolean" -> Optional.of(Boolean.valueOf(value));
            case "date", "time" -> Optional.of(CellText.days(value, false).doubleValue());
            default -> Optional.of(Double.valueOf(value));
        };
    }

    private static String text(Element cell) {
        return Xml.children(cell, "p").stream().map(Element::getTextContent).collect(Collectors.joining("\n"));
    }

    /** The cell keeps its kind, and the words of its format. A result of another kind would not show as it should. */
    private void write(Recalculation.Cell at, Object result) {
        Element cell = requireNonNull(cells.get(at));
        String type = cell.getAttributeNS(OdsEditor.OFFICE, "value-type");
        String text = text(cell);
        if (value(cell).equals(Optional.of(result))) {
            return;
        } else if (result instanceof Double days && type.equals("time") && days >= 0) {
            long seconds = Math.round(days * Midnight.DAY);
            cell.setAttributeNS(
                    OdsEditor.OFFICE,
                    "office:time-value",
                    Duration.ofSeconds(seconds).toString());
            text = Words.clock(seconds, seconds % 60 != 0 || text.matches(".*:.*:.*"));
        } else if (result instanceof Double number && type.equals("float")) {
            String plain = Words.number(BigDecimal.valueOf(number).round(MathContext.DECIMAL64));
            cell.setAttributeNS(OdsEditor.OFFICE, "office:value", plain);
            text = NUMBER.matcher(text).replaceFirst(plain);
        } else if (result instanceof String words && type.equals("string")) {
            cell.setAttributeNS(OdsEditor.OFFICE, "office:string-value", words);
            text = words;
        } else {
            formulas.unsure.add(at);
        }
        for (Element paragraph : Xml.children(cell, "p").stream().limit(1).toList()) {
            paragraph.setTextContent(text);
        }
    }
}
