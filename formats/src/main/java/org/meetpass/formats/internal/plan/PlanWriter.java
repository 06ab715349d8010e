package org.meetpass.formats.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.formats.internal.workbook.Workbooks;
import org.meetpass.plan.Times;

/** Writes a new plan, as a folder of CSV files or as a workbook. */
public final class PlanWriter {

    private static final Set<String> NUMBER_COLUMNS = Set.of(
            "km",
            "miles",
            "metres",
            "loop_length",
            "entry_gap",
            "length",
            "braking",
            "starting",
            "time",
            "slower",
            "tracks",
            "line_tracks",
            "line_speed",
            "lat",
            "lon",
            "speed",
            "priority",
            "weight",
            "dwell",
            "run",
            "turnaround",
            "every");

    private PlanWriter() {}

    /** Refuses to replace a plan, unless forced to. */
    public static void requireVacant(Path target, boolean force) {
        boolean workbook = PlanStore.isWorkbook(target);
        if (InputFiles.ending(target).equals("xlsm")
                || (!workbook
                        && (Files.isRegularFile(target)
                                || InputFiles.ending(target).matches("csv|xls|zip|json")))) {
            throw new InputException(
                    target.toString(), "a plan is a folder, or an .xlsx or .ods file; name one of those");
        }
        if (!force
                && (workbook ? Files.exists(target) : !PlanStore.files(target).isEmpty())) {
            throw new InputException(
                    target.toString(), "a plan is there already; choose another name, or give --force to replace it");
        }
    }

    public static void write(Path target, Map<String, Sheet> sheets, boolean force) {
        requireVacant(target, force);
        Path folder = PlanStore.isWorkbook(target) ? target.toAbsolutePath().getParent() : target;
        try {
            Files.createDirectories(requireNonNull(folder).toAbsolutePath().normalize());
        } catch (IOException e) {
            if (!Files.isDirectory(folder)) {
                throw InputException.cannot("write", target, e);
            }
        }
        if (PlanStore.isWorkbook(target)) {
            OutputFiles.write(
                    target,
                    InputFiles.ending(target).equals("ods")
                            ? Workbooks.edit(Workbooks.emptyOds(), target.toString(), rows(sheets))
                                    .content()
                            : workbook(sheets));
            return;
        }
        Map<String, Path> existing = PlanStore.files(target);
        Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
        // Empty the old plan's tables, so that none that the new plan lacks is read with it.
        PlanTables.ALL.stream()
                .filter(schema -> existing.containsKey(schema.name()))
                .forEach(schema -> files.put(
                        requireNonNull(existing.get(schema.name())), csv(Sheet.of("", List.of(schema.columns())))));
        sheets.forEach(
                (name, sheet) -> files.put(existing.getOrDefault(name, target.resolve(name + ".csv")), csv(sheet)));
        OutputFiles.writeAll(files);
    }

    /** With a byte-order mark where Excel needs one to read the names right. */
    public static OutputFiles.Content csv(Sheet sheet) {
        byte[] text = Csv.write(sheet.rows(), sheet.delimiter() == Sheet.NO_DELIMITER ? ',' : sheet.delimiter())
                .bytes();
        boolean ascii = IntStream.range(0, text.length).allMatch(i -> text[i] >= 0);
        return out -> {
            out.write((ascii ? "" : "\uFEFF").getBytes(UTF_8));
            out.write(text);
        };
    }

    public static OutputFiles.Content workbook(Map<String, Sheet> sheets) {
        List<WorkbookWriter.Tab> tabs = new ArrayList<>();
        sheets.forEach(
                (name, sheet) -> tabs.add(tab(name, sheet.lines().isEmpty() ? List.of(List.of("")) : sheet.rows())));
        return WorkbookWriter.write(tabs);
    }

    /** Tables as the rows of a workbook's sheets, with real times and numbers under the headers that call for them. */
    static Map<String, Workbooks.Rows> rows(Map<String, Sheet> sheets) {
        Map<String, Workbooks.Rows> rows = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            Sheet sheet = sheets.get(schema.name());
            if (sheet != null) {
                int at = Table.headerIndex(sheet, schema);
                Sheet.Line header =
                        at < 0 ? new Sheet.Line(0, List.of()) : sheet.lines().get(at);
                rows.put(
                        schema.name(),
                        new Workbooks.Rows(
                                sheet.grid(), (column, text) -> cell(Cells.keyword(header.cell(column)), text)));
            }
        }
        return rows;
    }

    /** A sheet with real time and number cells in the columns that hold them. */
    public static WorkbookWriter.Tab tab(String name, Iterable<List<String>> rows) {
        List<String> header = rows.iterator().next();
        List<List<Object>> typed = new ArrayList<>();
        for (List<String> row : rows) {
            typed.add(IntStream.range(0, row.size())
                    .mapToObj(i -> cell(i < header.size() ? Cells.keyword(header.get(i)) : "", row.get(i)))
                    .toList());
        }
        return new WorkbookWriter.Tab(name, 1, typed);
    }

    /** A cell of the column with this header as a number, a time or text. */
    private static Object cell(String column, String text) {
        if (PlanTables.CLOCK_COLUMNS.contains(column) && text.matches("\\d{1,4}:[0-5]\\d(:[0-5]\\d)?")) {
            long time = Times.clock(text);
            return new WorkbookWriter.Time(time, text.length() > 6, false);
        }
        return NUMBER_COLUMNS.contains(column) && text.matches("-?\\d{1,7}(\\.\\d{1,8})?")
                ? new BigDecimal(text)
                : text;
    }
}
