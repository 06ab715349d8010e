package org.meetpass.formats.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.internal.Midnight;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Edits an .xlsx workbook as a spreadsheet would: formulas, comments and formats follow their rows, and are worked out again. */
final class XlsxEditor {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,12}(\\.\\d{1,12})?");

    private final XSSFWorkbook book;
    private final Map<String, CellStyle> restyled = new HashMap<>();

    private XlsxEditor(XSSFWorkbook book) {
        this.book = book;
    }

    /** The edits are by sheet name. */
    static Workbooks.Edited apply(Map<String, byte[]> parts, Map<String, SheetEdit> edits) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Transitional.of(parts)))) {
            XlsxEditor editor = new XlsxEditor(book);
            editor.unshareFormulas();
            edits.forEach(editor::apply);
            List<XSSFCell> frozen = editor.formulas().stream()
                    .filter(cell -> isBroken(cell) && cell.getCachedFormulaResultType() != CellType.ERROR)
                    .toList();
            frozen.forEach(Cell::removeFormula);
            boolean stale = !editor.calculate();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return new Workbooks.Edited(bytes::writeTo, frozen.size(), stale);
        }
    }

    private static boolean isBroken(Cell cell) {
        return cell.getCellFormula().contains("#REF!");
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

    /** False if a formula uses a function that only a spreadsheet program has. It then keeps its old value. */
    private boolean calculate() {
        FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
        boolean all = true;
        for (XSSFCell cell : formulas()) {
            try {
                evaluator.evaluateFormulaCell(cell);
            } catch (RuntimeException | NoClassDefFoundError | StackOverflowError e) {
                all = false;
                book.setForceFormulaRecalculation(true);
            }
        }
        return all;
    }

    private void apply(String name, SheetEdit edit) {
        XSSFSheet sheet = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
        sheet.removeMergedRegions(
                IntStream.range(0, sheet.getNumMergedRegions()).boxed().toList());
        for (SheetEdit.Span gone : edit.deletions()) {
            int end = gone.first() + gone.count();
            IntStream.range(gone.first(), end)
                    .mapToObj(sheet::getRow)
                    .filter(Objects::nonNull)
                    .forEach(sheet::removeRow);
            sheet.shiftRows(end, Math.max(end + gone.count(), sheet.getLastRowNum()), -gone.count(), true, false);
        }
        for (SheetEdit.Span added : edit.insertions()) {
            if (added.first() <= sheet.getLastRowNum()) {
                sheet.shiftRows(added.first(), sheet.getLastRowNum(), added.count(), true, false);
            }
        }
        edit.changes.forEach(change -> write(sheet, change));
        edit.merges.forEach(merge -> sheet.addMergedRegionUnsafe(
                new CellRangeAddress(merge.firstRow(), merge.lastRow(), merge.firstColumn(), merge.lastColumn())));
    }

    /** The cell keeps its format, or takes that of the one above, if that shows the new value as it was typed. */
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
            if (!Shown.number(days, format, book.isDate1904()).matches("\\d+:[\\d:]+")) {
                restyle(cell, time.showSeconds() ? "[hh]:mm:ss" : "[hh]:mm");
            }
        } else if (!format.matches("General|@")
                && number.find()
                && Shown.number(new BigDecimal(number.group()), format, false).equals(change.text())) {
            cell.setCellValue(Double.parseDouble(number.group()));
        } else if (change.typed() instanceof BigDecimal value) {
            cell.setCellValue(value.doubleValue());
            restyle(cell, "General");
        } else if (!change.text().isEmpty()) {
            cell.setCellValue(WorkbookWriter.escaped(change.text().replaceAll("[\\p{Cc}&&[^\\n]]", " ")));
            if (!Shown.text(change.text(), format).equals(change.text())) {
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
