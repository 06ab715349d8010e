package org.meetpass.formats.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;

/** Opens a workbook of either kind, which it tells by the content. */
public final class Workbooks {
    static final int MOST_UNPACKED_BYTES = 300_000_000;
    private static final int MOST_BYTES_TO_EDIT = 60_000_000;

    private Workbooks() {}

    /** The sheets that have one of these names, in any letter case, by that name. */
    public static Map<String, Sheet> read(byte[] bytes, String source, Collection<String> wanted) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (Tab tab : tabs(bytes, source, name -> wanted.contains(Cells.keyword(name)))) {
            if (sheets.put(Cells.keyword(tab.name), tab.shown()) != null) {
                throw new InputException(source, "two sheets are named " + Cells.keyword(tab.name) + "; rename one");
            }
        }
        return sheets;
    }

    /** Every sheet, by its name as typed. */
    public static Map<String, Sheet> readAll(byte[] bytes, String source) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        tabs(bytes, source, name -> true).forEach(tab -> sheets.put(tab.name, tab.shown()));
        return sheets;
    }

    /** An .ods workbook with no sheets yet. */
    public static byte[] emptyOds() {
        return OdsEditor.empty();
    }

    /** A workbook in which some sheets show other rows. */
    public static final class Edited {
        private static final int MOST_NAMED = 5;

        private final OutputFiles.Content content;
        private final List<String> doubts = new ArrayList<>();
        private final Set<Recalculation.Cell> reworked;

        Edited(OutputFiles.Content content, int frozenFormulas, Recalculation formulas, RowMoves moves) {
            this.content = content;
            reworked = formulas.results.keySet().stream()
                    .map(cell -> new Recalculation.Cell(Cells.keyword(cell.sheet()), cell.row(), cell.column()))
                    .collect(Collectors.toSet());
            if (frozenFormulas > 0) {
                doubts.add("The workbook has " + Words.count(frozenFormulas, "formula")
                        + " that a deleted row is part of. Each will become the value that it shows now.");
            }
            if (!formulas.unsure.isEmpty()) {
                doubts.add("Meetpass cannot be sure of " + Words.count(formulas.unsure.size(), "formula")
                        + " that the change has a part in: " + Words.some(formulas.unsure, MOST_NAMED)
                        + ". Each keeps its old value until a spreadsheet program works it out again.");
            }
            if (!moves.mixedRanges.isEmpty()) {
                doubts.add("A row has moved into or out of " + Words.some(moves.mixedRanges, MOST_NAMED)
                        + ", so the formulas, charts or rules that use it now take in other rows too.");
            }
        }

        public OutputFiles.Content content() {
            return content;
        }

        /** What the change may spoil, in sentences. */
        public List<String> doubts() {
            return doubts;
        }

        /** Whether a cell of a table has a formula that was worked out again. */
        public boolean isReworked(String table, int row, int column) {
            return reworked.contains(new Recalculation.Cell(table, row, column));
        }
    }

    /** {@code typed} gives a sheet's cell as a string, a number or a {@link WorkbookWriter.Time}. */
    public record Rows(List<List<String>> texts, BiFunction<Integer, String, Object> typed) {}

    /** Changes only the cells that differ, in sheets that are named as for {@link #read}, and adds those that it lacks. */
    public static Edited edit(byte[] bytes, String source, Map<String, Rows> sheets) {
        Map<String, SheetEdit> edits = new LinkedHashMap<>();
        List<Tab> tabs = tabs(bytes, source, name -> sheets.containsKey(Cells.keyword(name)));
        sheets.forEach((name, rows) -> {
            Tab tab = tabs.stream()
                    .filter(one -> Cells.keyword(one.name).equals(name))
                    .findFirst()
                    .orElseGet(() -> new Tab(name, source));
            edits.put(tab.name, new SheetEdit(tab, rows));
        });
        Map<String, byte[]> parts = Archives.unpack(bytes, MOST_BYTES_TO_EDIT, source);
        try {
            return isOds(parts) ? new OdsEditor(parts, source).apply(edits) : XlsxEditor.apply(parts, edits, source);
        } catch (InputException e) {
            throw e;
        } catch (IOException
                | XMLStreamException
                | RuntimeException e) { // The library signals a file that it cannot follow in many ways.
            throw new InputException(
                    source,
                    "this workbook is laid out in a way that cannot be edited; save it again from a spreadsheet program");
        }
    }

    private static List<Tab> tabs(byte[] bytes, String source, Predicate<String> wanted) {
        if (!Archives.isZip(bytes)) {
            throw new InputException(
                    source,
                    "this is not an .xlsx or .ods workbook, or it has a password; save it as one, without a password");
        }
        Map<String, byte[]> parts = Archives.unpack(bytes, MOST_UNPACKED_BYTES, source);
        try {
            if (isOds(parts)) {
                return OdsReader.read(parts, source, wanted);
            }
            XlsxReader reader = new XlsxReader(parts, source);
            List<Tab> tabs = reader.read(wanted);
            boolean small =
                    parts.values().stream().mapToLong(part -> part.length).sum() < MOST_BYTES_TO_EDIT;
            return reader.foundUncalculated() && small
                    ? calculated(parts, source, wanted).orElse(tabs)
                    : tabs;
        } catch (InputException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException e) {
            throw new InputException(
                    source, "this workbook is damaged, or has a password; save it again as .xlsx or .ods, without one");
        }
    }

    /** A program may write formulas and leave them for the spreadsheet to work out. */
    private static Optional<List<Tab>> calculated(Map<String, byte[]> parts, String source, Predicate<String> wanted) {
        try {
            byte[] bytes = XlsxEditor.apply(parts, Map.of(), source).content().bytes();
            return Optional.of(
                    new XlsxReader(Archives.unpack(bytes, MOST_UNPACKED_BYTES, source), source).read(wanted));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static boolean isOds(Map<String, byte[]> parts) {
        return parts.containsKey(OdsReader.CONTENT);
    }
}
