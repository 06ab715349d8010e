package org.meetpass.formats.internal.workbook;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the references of a workbook follow its rows, and notes those that cannot. */
final class RowMoves {
    /** In an .xlsx formula: a string, something in brackets, or cells with their sheet. */
    static final Pattern REFERENCE = Pattern.compile(
            "\"[^\"]*\"|\\[[^\\]]*\\](?:[\\p{L}\\w.]*![$A-Z\\d:]+)?|(?<![\\p{L}\\w.$])(?:(?<sheet>'(?:[^']|'')++'|[\\p{L}\\w.]++)!)?"
                    + "(?<cells>\\$?[A-Z]{1,3}\\$?\\d{1,7}(?::\\$?[A-Z]{1,3}\\$?\\d{1,7})?|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7})(?![\\p{L}\\w(\\[])");

    static final String BROKEN = "#REF!";

    private static final Pattern ROW_NUMBER = Pattern.compile("(?<=^|[A-Z$:.])\\d{1,7}(?=:|$)");

    /** The ranges that now take in a row which they did not. */
    final Set<String> mixedRanges = new LinkedHashSet<>();

    private final Map<String, SheetEdit> edits = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The edits are by sheet name. */
    RowMoves(Map<String, SheetEdit> all) {
        all.forEach((name, edit) -> {
            if (edit.movesRows()) {
                edits.put(name, edit);
            }
        });
    }

    boolean any() {
        return !edits.isEmpty();
    }

    Optional<SheetEdit> of(String sheet) {
        return Optional.ofNullable(edits.get(sheet));
    }

    static String unquoted(String sheet) {
        return sheet.replaceAll("^\\$?'|'$|^\\$", "").replace("''", "'");
    }

    /** A cell or a range in the spelling of either format, with its new rows. Empty if all of them have gone. */
    Optional<String> follow(String sheet, String cells) {
        int[] rows = ROW_NUMBER
                .matcher(cells)
                .results()
                .mapToInt(row -> Math.max(0, Integer.parseInt(row.group()) - 1))
                .sorted()
                .toArray();
        SheetEdit edit = edits.get(sheet);
        if (edit == null || rows.length == 0) {
            return Optional.of(cells);
        }
        return edit.destination(rows[0], rows[rows.length - 1]).map(range -> {
            if (!range.isWhole()) {
                mixedRanges.add(sheet + " " + cells.replaceAll("\\$|(?<=^|:)[^:]*\\.", ""));
            }
            Iterator<Integer> ends = List.of(range.first(), range.last()).iterator();
            return ROW_NUMBER
                    .matcher(cells)
                    .replaceAll(row -> Integer.toString(
                            Math.min(Tab.MOST_ROWS, 1 + (ends.hasNext() ? ends.next() : range.last()))));
        });
    }

    /** An .xlsx formula that stands on a sheet. */
    String inFormula(String formula, String ownSheet) {
        return replace(formula, ownSheet, (sheet, cells) -> follow(sheet, cells).orElse(BROKEN));
    }

    /** Gives each reference of an .xlsx formula other cells, from its sheet and its cells. */
    static String replace(String formula, String ownSheet, BinaryOperator<String> change) {
        StringBuilder text = new StringBuilder();
        Matcher reference = REFERENCE.matcher(formula);
        while (reference.find()) {
            String sheet = reference.group("sheet");
            String cells = reference.group("cells");
            reference.appendReplacement(
                    text,
                    Matcher.quoteReplacement(
                            cells == null
                                    ? reference.group()
                                    : (sheet == null ? "" : sheet + "!")
                                            + change.apply(sheet == null ? ownSheet : unquoted(sheet), cells)));
        }
        return reference.appendTail(text).toString();
    }
}
