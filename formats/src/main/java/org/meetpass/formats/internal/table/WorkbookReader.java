package org.meetpass.formats.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.internal.Words;
import org.meetpass.plan.Times;

/** Reads sheets of an .xlsx workbook, with each cell as the text that a person would have typed for it. */
public final class WorkbookReader {
    public static final int MOST_UNPACKED_BYTES = 300_000_000;

    private static final int MOST_COLUMNS = 500;
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
    /** A time cell past this many days is a date in the calendar, not a count of hours. */
    private static final int LONGEST_TIME = 3650;

    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm|;.*");
    private static final Pattern ZEROS = Pattern.compile("(0+)(?:\\.(0+))?");

    private WorkbookReader() {}

    /** The sheets that have one of these names, in any letter case, by that name. */
    public static Map<String, Sheet> read(byte[] bytes, String source, Collection<String> wanted) {
        if (!Archives.isZip(bytes)) {
            throw new InputException(
                    source, "this is not an .xlsx workbook, or it has a password; save it as .xlsx without one");
        }
        Archives.unpack(bytes, MOST_UNPACKED_BYTES, source);
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (var tab : book.getSheets().toList()) {
                String name = Cells.keyword(tab.getName());
                if (wanted.contains(name)) {
                    try (var rows = tab.openStream()) {
                        List<Sheet.Line> lines = rows.map(WorkbookReader::line).toList();
                        if (sheets.put(name, new Sheet(source + ", sheet " + tab.getName(), Sheet.NO_DELIMITER, lines))
                                != null) {
                            throw new InputException(source, "two sheets are named " + name + "; rename one");
                        }
                    }
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library signals a damaged file in many ways.
            throw new InputException(source, "this workbook is damaged or not .xlsx; save it again as .xlsx");
        }
        return sheets;
    }

    private static Sheet.Line line(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < Math.min(MOST_COLUMNS, row.getCellCount()); column++) {
            cells.add(row.getOptionalCell(column).map(WorkbookReader::text).orElse(""));
        }
        return new Sheet.Line(row.getRowNum(), cells);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell.getDataFormatString(), cell.getDataFormatId());
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            // A formula that was never worked out must not pass for a blank.
            return "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#ERROR") : cell.getText();
    }

    private static String number(BigDecimal stored, @Nullable String format, @Nullable Integer formatId) {
        if (Math.abs(stored.scale()) > 400) {
            return stored.toString();
        }
        // Spreadsheets keep 15 digits, and write 17.
        BigDecimal value = stored.round(new MathContext(15)).stripTrailingZeros();
        String shape = DECORATION
                .matcher(Objects.toString(format, "").toLowerCase(Locale.ROOT))
                .replaceAll("");
        // These built-in formats are the times of East Asian spreadsheets.
        boolean time =
                shape.contains("h") || shape.contains("s") || (formatId != null && formatId >= 32 && formatId <= 35);
        if (time && value.signum() >= 0 && value.compareTo(BigDecimal.valueOf(LONGEST_TIME)) < 0) {
            long seconds = value.multiply(DAY).setScale(0, RoundingMode.HALF_UP).longValue();
            return shape.contains("s") ? Times.format(seconds) : Words.clock(seconds);
        }
        if ((time || shape.contains("d") || shape.contains("y"))
                && value.abs().compareTo(BigDecimal.valueOf(3_000_000)) < 0) {
            LocalDate date = LocalDate.of(1899, 12, 30).plusDays(value.longValue());
            long seconds = value.remainder(BigDecimal.ONE)
                    .abs()
                    .multiply(DAY)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValue();
            return date + (seconds == 0 ? "" : " " + Words.clock(seconds));
        }
        Matcher zeros = ZEROS.matcher(shape);
        if (!zeros.matches() || value.signum() < 0) {
            return value.toPlainString();
        }
        // The format 000 shows train 007, and 0.00 shows the time 8.50.
        String shown = value.setScale(Math.max(
                        value.scale(),
                        zeros.group(2) == null ? 0 : zeros.group(2).length()))
                .toPlainString();
        int digits = shown.contains(".") ? shown.indexOf('.') : shown.length();
        return "0".repeat(Math.max(0, zeros.group(1).length() - digits)) + shown;
    }
}
