package org.meetpass.formats.internal.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Works out the formulas that depend on some cells, and no others. It holds a workbook of either format, with its formulas spelled as in
 * .xlsx. A formula that it cannot be sure of gets no result, and nor do those that depend on it.
 */
final class Recalculation {
    /** Rows and columns count from 0. */
    record Cell(String sheet, int row, int column) {
        @Override
        public String toString() {
            return sheet + " " + new CellReference(row, column).formatAsString();
        }
    }

    /** The library rounds times wrongly with these. */
    static final Pattern WRONG = Pattern.compile("(?i)\\b(FLOOR|CEILING|MROUND)[\\w.]*\\(");

    /** Those, and the formulas that depend on the user's language, the time or chance, or that use arrays or hidden references. */
    static final Pattern UNSURE = Pattern.compile(WRONG.pattern()
            + "|\\b(TEXT|(TIME|DATE|NUMBER)?VALUE|NOW|TODAY|RAND\\w*|INDIRECT|OFFSET|CELL|INFO)\\(|[{\\[]");

    /** What such a formula reads cannot be told from its text. */
    private static final Pattern OPAQUE = Pattern.compile("(?i)\\b(INDIRECT|OFFSET)\\(|\\[(?!\\d)");

    private static final Pattern STRING = Pattern.compile("\"[^\"]*\"");
    private static final Pattern NAME =
            Pattern.compile("\"[^\"]*\"|'[^']*'|[\\p{L}_][\\p{L}\\w.]*+(\\[[^\\[\\]]*\\])?+(?![(!])");

    private record Area(String sheet, int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    /** Numbers, strings and booleans. A formula has its last result here. */
    final Map<Cell, Object> values = new HashMap<>();

    final Map<Cell, String> formulas = new LinkedHashMap<>();

    /** What each named range, and each column of a table, stands for. */
    final Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    final Map<Cell, Object> results = new LinkedHashMap<>();
    final Set<Cell> unsure = new LinkedHashSet<>();

    private final Map<Cell, List<Area>> reads = new HashMap<>();

    /** The {@code open} formulas have no value yet. */
    void run(Map<String, SheetEdit> edits, Set<Cell> open, Pattern doubtful) {
        formulas.replaceAll((cell, formula) -> NAME.matcher(formula)
                .replaceAll(name -> Matcher.quoteReplacement(names.getOrDefault(name.group(), name.group()))));
        formulas.forEach((cell, formula) -> reads.put(cell, areas(formula, cell.sheet())));
        Set<Cell> changed = new HashSet<>(open);
        edits.forEach((sheet, edit) ->
                edit.changes.forEach(change -> changed.add(new Cell(sheet, change.row(), change.column()))));
        RowMoves moves = new RowMoves(edits);
        boolean any = edits.values().stream().anyMatch(edit -> edit.oldRows() > 0);
        formulas.forEach((cell, formula) -> {
            if ((any && has(OPAQUE, formula))
                    || (moves.of(cell.sheet()).isPresent()
                            && formula.toUpperCase(Locale.ROOT).contains("ROW("))
                    || areasOf(cell)
                            .anyMatch(area -> area.firstRow() < area.lastRow()
                                    && moves.of(area.sheet()).isPresent())) {
                changed.add(cell);
            }
        });
        Set<Cell> due = withDependents(changed);
        unsure.addAll(withDependents(due.stream()
                .filter(cell -> has(doubtful, formulas.getOrDefault(cell, "")))
                .collect(Collectors.toSet())));
        due.removeAll(unsure);
        if (!due.isEmpty()) {
            evaluate(due);
        }
        unsure.addAll(withDependents(unsure));
        results.keySet().removeAll(unsure);
    }

    private static boolean has(Pattern pattern, String formula) {
        return pattern.matcher(STRING.matcher(formula).replaceAll("")).find();
    }

    /** The formulas among some cells, and all that depend on any of those cells; in the workbook's order. */
    private Set<Cell> withDependents(Set<Cell> cells) {
        Map<String, NavigableMap<Integer, BitSet>> marked = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Set<Cell> all = new HashSet<>();
        Consumer<Cell> mark = cell -> {
            all.add(cell);
            marked.computeIfAbsent(cell.sheet(), sheet -> new TreeMap<>())
                    .computeIfAbsent(cell.row(), row -> new BitSet())
                    .set(cell.column());
        };
        cells.forEach(mark);
        Predicate<Area> isTouched = area -> marked
                .getOrDefault(area.sheet(), new TreeMap<>())
                .subMap(area.firstRow(), true, area.lastRow(), true)
                .values()
                .stream()
                .mapToInt(row -> row.nextSetBit(area.firstColumn()))
                .anyMatch(column -> column >= 0 && column <= area.lastColumn());
        for (int known = 0; known < all.size(); ) {
            known = all.size();
            formulas.keySet().stream()
                    .filter(cell -> !all.contains(cell) && areasOf(cell).anyMatch(isTouched))
                    .forEachOrdered(mark);
        }
        return formulas.keySet().stream().filter(all::contains).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Stream<Area> areasOf(Cell cell) {
        return reads.getOrDefault(cell, List.of()).stream();
    }

    private static List<Area> areas(String formula, String ownSheet) {
        List<Area> areas = new ArrayList<>();
        RowMoves.replace(formula, ownSheet, (sheet, cells) -> {
            CellRangeAddress range = CellRangeAddress.valueOf(cells.replace("$", ""));
            IntBinaryOperator last = (given, most) -> given < 0 ? most : given;
            areas.add(new Area(
                    sheet,
                    Math.max(0, Math.min(range.getFirstRow(), range.getLastRow())),
                    last.applyAsInt(Math.max(range.getFirstRow(), range.getLastRow()), Tab.MOST_ROWS),
                    Math.max(0, range.getFirstColumn()),
                    last.applyAsInt(range.getLastColumn(), Tab.MOST_COLUMNS)));
            return cells;
        });
        return areas;
    }

    /** In a scratch workbook, where every other formula is just its value. */
    private void evaluate(Set<Cell> due) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            Map<String, String> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            due.stream()
                    .flatMap(cell ->
                            Stream.concat(Stream.of(cell.sheet()), areasOf(cell).map(Area::sheet)))
                    .forEach(sheet -> sheets.computeIfAbsent(
                            sheet, name -> book.createSheet(name).getSheetName()));
            values.forEach((cell, value) -> {
                if (sheets.containsKey(cell.sheet()) && !due.contains(cell)) {
                    set(at(book, cell), value);
                }
            });
            due.forEach(cell -> attempt(cell, () -> at(book, cell).setCellFormula(formulas.get(cell))));
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            due.forEach(cell -> attempt(cell, () -> {
                CellValue value = evaluator.evaluate(at(book, cell));
                results.put(
                        cell,
                        switch (value.getCellType()) {
                            case NUMERIC -> value.getNumberValue();
                            case STRING -> value.getStringValue();
                            case BOOLEAN -> value.getBooleanValue();
                            default -> throw new IllegalArgumentException("the formula gives an error");
                        });
            }));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The library has many ways to say that it cannot follow a formula. */
    private void attempt(Cell cell, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | StackOverflowError e) {
            unsure.add(cell);
        }
    }

    static XSSFCell at(XSSFWorkbook book, Cell cell) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(cell.row(), book.getSheet(cell.sheet())), cell.column());
    }

    /** In a cell with a formula, this sets the last result. */
    static void set(XSSFCell cell, Object value) {
        if (value instanceof Double number) {
            cell.setCellValue(number);
        } else if (value instanceof Boolean truth) {
            cell.setCellValue(truth);
        } else {
            cell.setCellValue(value.toString());
        }
    }
}
