package org.meetpass.formats.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.internal.Midnight;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Edits an .xlsx workbook as a spreadsheet would: formulas, comments and formats follow their rows, and those that depend on an edit are worked out again. */
final class XlsxEditor {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,12}(\\.\\d{1,12})?");

    private final XSSFWorkbook book;
    private final Map<String, CellStyle> restyled = new HashMap<>();

    private XlsxEditor(XSSFWorkbook book) {
        this.book = book;
    }

    /** The edits are by sheet name. With none, it just gives each formula that has no value one, where it can. */
    static Workbooks.Edited apply(Map<String, byte[]> given, Map<String, SheetEdit> edits, String source)
            throws IOException, XMLStreamException {
        RowMoves moves = new RowMoves(edits);
        Map<String, byte[]> parts = moves.any() ? XlsxRows.moved(unshared(given, source), moves, source) : given;
        try (XSSFWorkbook book = open(parts)) {
            XlsxEditor editor = new XlsxEditor(book);
            editor.unshareFormulas();
            edits.forEach(editor::apply);
            List<XSSFCell> frozen = editor.formulas().stream()
                    .filter(cell -> isBroken(cell) && cell.getCachedFormulaResultType() != CellType.ERROR)
                    .toList();
            frozen.forEach(Cell::removeFormula);
            Recalculation worked = editor.calculate(edits);
            return new Workbooks.Edited(written(book)::writeTo, frozen.size(), worked, moves);
        }
    }

    private static Map<String, byte[]> unshared(Map<String, byte[]> parts, String source) throws IOException {
        try (XSSFWorkbook book = open(parts)) {
            new XlsxEditor(book).unshareFormulas();
            return Archives.unpack(written(book).toByteArray(), Workbooks.MOST_UNPACKED_BYTES, source);
        }
    }

    private static XSSFWorkbook open(Map<String, byte[]> parts) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Transitional.of(parts)));
    }

    private static ByteArrayOutputStream written(XSSFWorkbook book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes;
    }

    private static boolean isBroken(Cell cell) {
        return cell.getCellFormula().contains(RowMoves.BROKEN);
    }

    /** A filled-down formula is stored once, in its first cell, and would be lost with that. */
    private void unshareFormulas() {
        Map<XSSFCell, String> own = new HashMap<>();
        formulas().stream()
                .filter(cell ->
                        cell.getCTCell().isSetF() && cell.getCTCell().getF().getT() == STCellFormulaType.SHARED)
                .forEach(cell -> own.put(cell, cell.getCellFormula()));
        own.forEach((cell, formula) -> {
            cell.getCTCell().unsetF();
            cell.getCTCell().addNewF().setStringValue(formula);
        });
    }

    private List<XSSFCell> formulas() {
        List<XSSFCell> cells = new ArrayList<>();
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                cells.add((XSSFCell) cell);
            }
        })));
        return cells;
    }

    /** A formula that is unsure keeps its old value, if it has one, and a spreadsheet program is asked to work it out. */
    private Recalculation calculate(Map<String, SheetEdit> edits) {
        Recalculation formulas = new Recalculation();
        Set<Recalculation.Cell> open = new HashSet<>();
        boolean hasPlaceholders = book.getForceFormulaRecalculation();
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(any -> {
            XSSFCell cell = (XSSFCell) any;
            Recalculation.Cell at =
                    new Recalculation.Cell(sheet.getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
            value(cell).ifPresent(value -> formulas.values.put(at, value));
            if (cell.getCellType() == CellType.FORMULA) {
                formulas.formulas.put(at, (cell.isPartOfArrayFormulaGroup() ? "{" : "") + cell.getCellFormula());
                if (XlsxReader.hasNoValue(
                        cell.getRawValue(), cell.getCachedFormulaResultType() == CellType.STRING, hasPlaceholders)) {
                    open.add(at);
                }
            }
        })));
        addNames(formulas.names);
        formulas.run(edits, open, edits.isEmpty() ? Recalculation.WRONG : Recalculation.UNSURE);
        formulas.results.forEach((at, value) -> Recalculation.set(Recalculation.at(book, at), value));
        open.stream()
                .filter(formulas.unsure::contains)
                .map(at -> Recalculation.at(book, at).getCTCell())
                .filter(CTCell::isSetV)
                .forEach(CTCell::unsetV);
        book.setForceFormulaRecalculation(!edits.isEmpty() && (hasPlaceholders || !formulas.unsure.isEmpty()));
        return formulas;
    }

    private static Optional<Object> value(XSSFCell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> Optional.of(cell.getNumericCellValue());
            case STRING -> Optional.of(cell.getStringCellValue());
            case BOOLEAN -> Optional.of(cell.getBooleanCellValue());
            default -> Optional.empty();
        };
    }

    private void addNames(Map<String, String> names) {
        book.getAllNames().stream()
                .filter(name -> name.getRefersToFormula() != null)
                .forEach(name -> names.put(name.getNameName(), "(" + name.getRefersToFormula() + ")"));
        book.forEach(sheet -> ((XSSFSheet) sheet).getTables().forEach(table -> {
            for (int i = 0; i < table.getColumns().size(); i++) {
                int column = table.getStartColIndex() + i;
                names.put(
                        table.getName() + "[" + table.getColumns().get(i).getName() + "]",
                        new CellRangeAddress(
                                        table.getStartRowIndex() + table.getHeaderRowCount(),
                                        table.getEndRowIndex() - table.getTotalsRowCount(),
                                        column,
                                        column)
                                .formatAsString(sheet.getSheetName(), true));
            }
        }));
    }

    private void apply(String name, SheetEdit edit) {
        XSSFSheet sheet = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
        sheet.removeMergedRegions(
                IntStream.range(0, sheet.getNumMergedRegions()).boxed().toList());

        edit.changes.forEach(change -> write(sheet, change));
        edit.merges.forEach(merge -> sheet.addMergedRegionUnsafe(
                new CellRangeAddress(merge.firstRow(), merge.lastRow(), merge.firstColumn(), merge.lastColumn())));
    }

    /** A new cell takes the format of the one above. A format is replaced only if it would not show the value as typed. */
    private void write(XSSFSheet sheet, SheetEdit.Change change) {
        XSSFRow row = sheet.getRow(change.row()) == null ? sheet.createRow(change.row()) : sheet.getRow(change.row());
        XSSFCell cell = row.getCell(change.column());
        if (cell == null) {
            cell = row.createCell(change.column());
            XSSFRow above = change.row() > 1 ? sheet.getRow(change.row() - 1) : null;
            if (above != null && above.getCell(change.column()) != null) {
                cell.setCellStyle(above.getCell(change.column()).getCellStyle());
            }
        }
        cell.setBlank();
        String format = Objects.requireNonNullElse(
                cell.getCellStyle().getDataFormatString(),
                XlsxReader.builtIn(cell.getCellStyle().getDataFormat()));
        Matcher number = NUMBER.matcher(change.text());
        if (change.typed() instanceof WorkbookWriter.Time time) {
            BigDecimal days = BigDecimal.valueOf((double) time.seconds() / Midnight.DAY);
            cell.setCellValue(days.doubleValue());
            if (!CellText.number(days, format, book.isDate1904()).matches("\\d+:[\\d:]+")) {
                restyle(cell, time.showSeconds() ? "[hh]:mm:ss" : "[hh]:mm");
            }
        } else if (!format.matches("General|@")
                && number.find()
                && CellText.number(new BigDecimal(number.group()), format, false)
                        .equals(change.text())) {
            cell.setCellValue(Double.parseDouble(number.group()));
        } else if (change.typed() instanceof BigDecimal value) {
            cell.setCellValue(value.doubleValue());
            restyle(cell, "General");
        } else if (!change.text().isEmpty()) {
            cell.setCellValue(WorkbookWriter.escaped(change.text().replaceAll("[\\p{Cc}&&[^\\n]]", " ")));
            if (!CellText.text(change.text(), format).equals(change.text())) {
                restyle(cell, "@");
            }
        }
    }

    private void restyle(XSSFCell cell, String format) {
        CellStyle old = cell.getCellStyle();
        if (!format.equals(old.getDataFormatString())) {
            cell.setCellStyle(restyled.computeIfAbsent(old.getIndex() + format, key -> {
                CellStyle style = book.createCellStyle();
                style.cloneStyleFrom(old);
                style.setDataFormat(book.createDataFormat().getFormat(format));
                return style;
            }));
        }
    }
}
